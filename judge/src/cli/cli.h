/* The commands, and what only they share. Each returns the exit status. */
#ifndef CLI_H
#define CLI_H

#include "../report/report.h"

#define TANGENT_VERSION "1.0.0"
#define PAYLOAD_SIZE_LIMIT (16 * MIB)

/* arguments.c: a flag is an entry with no path, keyed by its name with the dashes. */
typedef struct {
	List words, flags;
} Arguments;

Arguments parse_arguments(char **texts, const char *valued_flags, const char *switches);
const char *flag_text(const Arguments *arguments, const char *name);
uint64_t flag_count(
		const Arguments *arguments, const char *name, uint64_t low, uint64_t high, uint64_t usual);
void expect_words(const Arguments *arguments, size_t least, size_t most, const char *command);
Job job_from_flags(const Arguments *arguments, const char **rerun_flags);
bool names_a_source(const char *word);

/* help.c: NULL for the overview. */
const char *help_text(const char *command);

int command_test(const Arguments *arguments);
int command_bundle(const Arguments *arguments);
int command_snippet(const Arguments *arguments);
int command_stress(const Arguments *arguments);
int command_list(const Arguments *arguments);
int command_show(const Arguments *arguments);
int command_practice(const Arguments *arguments);
int command_new(const Arguments *arguments);
int command_import(const Arguments *arguments);

/* selection.c */
List select_jobs(const Arguments *arguments, Job pattern);

/* progress.c: a problem's state is "solved", "tried" or NULL. */
List read_progress(void);
const char *progress_of(List progress, const char *id);
void record_progress(const char *id, bool solved);

/* statement.c */
char *statement_text(const Problem *problem, bool with_hints);

/* scaffold.c: files are pairs of a name and a Buffer. */
void add_file(List *files, const char *name, const char *bytes, size_t length);
void add_text_file(List *files, const char *name, const char *text);
void create_files(const char *folder, List files);
extern const char starter_source[];

/* shrink.c: `fails` says whether a smaller input is valid and still fails in the same way. */
char *shrink(const char *input, bool (*fails)(const char *input, void *context), void *context);

/* listener.c: `take` gets each body, fails if it is no good, and returns true after the last. */
void listen_for_posts(uint16_t port, bool (*take)(const char *body, void *context), void *context);

#endif
