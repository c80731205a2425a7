/* A problem as the judge sees it, whatever layout it came in. */
#ifndef PROBLEM_H
#define PROBLEM_H

#include "../formats/formats.h"

#define CONF_VERSION 1
#define FOLDER_DEPTH_LIMIT 32
#define USUAL_SECONDS 3
#define USUAL_MEMORY_MIB 256
#define USUAL_OUTPUT_MIB 64

typedef enum { LAYOUT_UNSET, LAYOUT_LINES, LAYOUT_EXACT, LAYOUT_TOKENS } Layout;
typedef enum { PROTOCOL_UNSET, PROTOCOL_TESTLIB, PROTOCOL_ICPC } Protocol;

typedef struct {
	Layout layout;
	bool ignore_case, has_tolerance;
	double absolute, relative;
} Comparison;

/* profile.c */
typedef struct {
	const char *name, *flags, *c_standard, *cpp_standard;
	size_t source_limit; /* Bytes; 0 if unknown. */
	double stack_mib;
	Comparison comparison;
	bool only_cpp, refuses_optimize_pragmas, includes_headers;
} Profile;

const Profile *find_profile(const char *name);
List profile_names(void);

/* What a problem, a profile or the command line asks for. Zero means that it does not say. */
typedef struct {
	double time_limit, memory_limit, output_limit;
	Comparison comparison;
	const Profile *profile;
	List checkers;
	Protocol protocol;
} Rules;

typedef struct {
	const char *name, *input, *answer;
	List generator_arguments; /* In place of an input. */
	const char *digest;       /* In place of an answer. */
	List checker_arguments;
	Comparison comparison; /* From a package's flags. */
} Case;

typedef struct {
	const char *id, *folder, *title, *url, *topic;
	int difficulty;
	const char *argument; /* How to name it in a command. */
	const char *practice; /* The problem whose progress a run here records. */
	bool in_catalogue;
	Rules rules;
	List cases;
	const char *cases_folder; /* Where a new case would go. */
	const char *source;       /* The one to judge when none is named, if the layout has one. */
	const char *driver, *generator, *oracle, *validator;
	List include_folders;
} Problem;

/* rules.c: `entry` is a setting or a flag; false if its key is not a rule. */
bool set_rule(Rules *rules, const Entry *entry);
extern const char rule_keys[];

/* problem.c */
Problem *load_problem(const char *folder);
Problem *describe_problem(const char *folder);
bool holds_problem(const char *folder);
List catalogue_ids(void);
const char *catalogue_folder(const char *id);
Problem *catalogue_problem(const char *id);
List problems_named(const char *argument);
const char *default_source(const Problem *problem);
bool is_source_path(const char *path);
List sources_in(const char *folder);
const char *source_named(List sources, const char *stem);

/* problem_conf.c */
void read_problem_conf(Problem *problem, const char *path, bool with_cases);

/* cases.c */
List find_cases(const char *folder, const char *answers, const char *prefix, int depth);
bool has_input_file(const char *folder);
void check_cases(const Problem *problem, bool has_checker);

/* package_icpc.c, package_library_checker.c */
bool is_icpc_package(const char *folder);
void load_icpc_package(Problem *problem);
bool is_library_checker_problem(const char *folder);
void load_library_checker_problem(Problem *problem);

#endif
