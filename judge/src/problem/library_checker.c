/* A Library Checker problem: in/, out/, info.toml and a testlib checker. */
#include "problem.h"

bool is_library_checker_problem(const char *folder) {
	return find_entry(folder, "info.toml") ||
			(find_entry(folder, "in") && find_entry(folder, "out"));
}

void load_library_checker_problem(Problem *problem) {
	const List info = read_settings(find_entry(problem->folder, "info.toml"), parse_toml);
	const Entry *limit = find_setting(info, "timelimit");
	const char *inputs = find_entry(problem->folder, "in"),
			   *answers = find_entry(problem->folder, "out");
	if (!inputs) fail_at(problem->folder, 0, "no in/ folder: generate this problem's cases first");
	if (limit) problem->rules.time_limit = entry_number(limit, 0.001, 3600, "seconds");
	problem->rules.memory_limit = 1024;
	problem->rules.output_limit = 256;
	problem->source = source_named(sources_in(path_join(problem->folder, "sol")), "correct");
	problem->cases = find_cases(inputs, answers ? answers : inputs, "", 0);
	problem->cases_folder = NULL;
	problem->validator = source_named(sources_in(problem->folder), "verifier");
	list_add(&problem->include_folders, path_join(path_absolute(problem->folder), "../../common"));
	check_cases(problem, false);
}
