/* What the readers of the layouts share. */
#ifndef LAYOUTS_H
#define LAYOUTS_H

#include "problem.h"

#define NAMES_SHOWN 5 /* In one warning. */

/* cases.c */
typedef struct {
	const char *inputs, *answers; /* Two folders, or the same one. */
	const char *prefix;           /* Of the cases' names. */
	bool is_deep;                 /* Subfolders are followed. */
	bool is_strict;               /* Only NAME.in is an input. */
} Search;

size_t add_cases(Problem *problem, Search search);
bool has_cases(const char *inputs, const char *answers);
void check_case_names(const Problem *problem);

/* plain.c */
bool has_plain_cases(const char *folder);
void add_plain_cases(Problem *problem);

/* library_checker.c */
bool is_library_checker_problem(const char *folder);
void load_library_checker_problem(Problem *problem);

/* polygon.c */
bool is_polygon_package(const char *folder);
void load_polygon_package(Problem *problem);

/* icpc.c, icpc_groups.c, icpc_submissions.c */
bool is_icpc_package(const char *folder);
void load_icpc_package(Problem *problem);
void add_icpc_cases(Problem *problem, List settings);
void add_icpc_submissions(Problem *problem, bool is_legacy);

/* solutions.c */
Solution *add_solution(Problem *problem, const char *path, const char *name);
Claim *add_claim(Solution *solution, unsigned permitted, unsigned required);
unsigned verdict_set(const char *spaced_names);
void add_own_solutions(Problem *problem);

/* unread.c */
void warn_of_unread_files(Problem *problem);

#endif
