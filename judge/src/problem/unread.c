/* Names the files that another judge would obey, and this one does not. */
#include "layouts.h"

static const struct {
	const char *name, *judge;
	bool is_icpc; /* And so read, in a package. */
} configs[] = {
		{"init.yml", "DMOJ", false},
		{"config.yaml", "Hydro", false},
		{"config.yml", "Luogu", false},
		{"data.yml", "LibreOJ", false},
		{"task.yaml", "CMS", false},
		{"problem.json", "another judge", false},
		{"config.json", "another judge", false},
		{"problem.yaml", "another judge", true},
		{"problem.cfg", "another judge", false},
		{"domjudge-problem.ini", "DOMjudge", true},
};

static const char checker_names[] = "check checker chk spj output_validator output_validators";

static bool is_like_checker(const char *folder, const char *name) {
	Arena *memory = arena_open("a file's name");
	const char *path = path_join(folder, name);
	const bool is_data = is_one_of(path_extension(path), ".in .ans .out .txt .md .h .exe");
	const bool is_like = !is_data && is_one_of(lower_case(path_stem(path)), checker_names) &&
			(is_file(path) || folder_names(path).count > 0);
	arena_close(memory);
	return is_like;
}

static const char *find_like_checker(const char *folder) {
	Arena *memory = arena_open("a folder's listing");
	const List names = list_folder(folder);
	const char *found = NULL;
	for (size_t i = 0; i < names.count && !found; i++)
		if (is_like_checker(folder, names.items[i])) found = path_join(folder, names.items[i]);
	return arena_close_keeping(memory, found);
}

static void look_in(Problem *problem, const char *folder) {
	const bool has_checker = problem->rules.checkers.count > 0 || problem->rules.interactor;
	if (!has_checker && !problem->unused_checker)
		problem->unused_checker = find_like_checker(folder);

	for (size_t i = 0; i < COUNT(configs); i++) {
		const char *path = path_join(folder, configs[i].name);
		if (is_file(path) && !(configs[i].is_icpc && problem->is_package))
			warn(problem, "%s (%s's) is not read: put its limits and checker in problem.conf",
					for_line(path), configs[i].judge);
	}
}

void warn_of_unread_files(Problem *problem) {
	look_in(problem, problem->folder);
	if (problem->cases_folder && !problem->is_package &&
			!same(problem->cases_folder, problem->folder))
		look_in(problem, problem->cases_folder);
}
