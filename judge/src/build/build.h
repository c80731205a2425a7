/* From a source to a command that runs it. */
#ifndef BUILD_H
#define BUILD_H

#include "../problem/problem.h"
#include "../process/process.h"

typedef struct {
	List command;
	const char *folder;    /* Where it runs; NULL for an empty scratch folder. */
	const char *key;       /* Changes whenever the program does. */
	const char *complaint; /* Why it could not be built; else NULL. */
	bool sanitized;
} Program;

/* build.c */
Program build_solution(Worker *worker, const char *source, const char *driver,
		const Profile *profile, bool sanitize);
Program build_helper(Worker *worker, const char *path, List include_folders);
Program shell_command(const char *command);

/* compiler.c */
typedef struct {
	bool is_cpp;
	List flags, texts;
} Compilation;

Program compile(Worker *worker, const Compilation *compilation);
bool compiler_accepts(Worker *worker, bool is_cpp, const char *flags);

/* cache.c: entries are named by a hash of all that went into them, and appear atomically. */
char *cache_path(const char *key, const char *extension);
bool cache_has(const char *path);
void cache_store(const char *from, const char *path);
char *file_stamp(const char *path);

#endif
