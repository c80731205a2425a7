/* A Library Checker problem: in/, out/, info.toml and a testlib checker. */
#include "layouts.h"

#define LIBRARY_MEMORY_MIB 1024
#define LIBRARY_OUTPUT_MIB 256

static const char library_origin[] = "Library Checker's rules";

bool is_library_checker_problem(const char *folder) {
	return find_entry(folder, "info.toml") ||
			(find_entry(folder, "in") && find_entry(folder, "out"));
}

void load_library_checker_problem(Problem *problem) {
	const char *folder = problem->folder;
	const char *inputs = find_entry(folder, "in"), *answers = find_entry(folder, "out");
	const char *correct = source_named(sources_in(path_join(folder, "sol")), "correct");
	const char *verifier = source_named(sources_in(folder), "verifier");
	const List info = read_settings(find_entry(folder, "info.toml"), parse_toml);
	Rules *rules = &problem->rules;
	if (!inputs) fail_at(folder, 0, "no in/ folder: generate this problem's cases first");

	set_rule_as(rules, "time_limit", find_setting(info, "timelimit"));
	rules->memory_mib = LIBRARY_MEMORY_MIB;
	rules->output_mib = LIBRARY_OUTPUT_MIB;
	rules->origin[RULE_MEMORY] = rules->origin[RULE_OUTPUT] = library_origin;

	add_cases(problem, (Search){inputs, answers ? answers : inputs, "", .is_deep = true});
	problem->cases_folder = NULL;

	if (correct) add_claim(add_solution(problem, correct, "sol/correct"), VERDICT_BIT(AC), 0);
	if (verifier) problem->validators = list_of(verifier);
	list_add(&problem->include_folders, path_join(path_absolute(folder), "../../common"));
}
