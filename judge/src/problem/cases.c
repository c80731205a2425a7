/* Pairs input files with their answers. */
#include "problem.h"

static char *stem_of(const char *name) {
	const char *dot = strrchr(name, '.');
	return trimmed(copy_bytes(name, dot ? (size_t)(dot - name) : strlen(name)));
}

/* Keyed by the stem and the extension in lower case. */
static Table answers_in(const char *folder) {
	const List names = folder_names(folder);
	Table answers = {0};
	for (size_t i = 0; i < names.count; i++) {
		const char *name = names.items[i], *extension = path_extension(name);
		if (is_one_of(extension, ".ans .out"))
			*table_at(&answers, format("%s%s", stem_of(name), extension)) = path_join(folder, name);
	}
	return answers;
}

/* Subfolders are followed unless depth is negative. A missing answer is left NULL. */
List find_cases(const char *folder, const char *answers_folder, const char *prefix, int depth) {
	const List names = list_folder(folder);
	const Table answers = answers_in(answers_folder);
	List cases = {0};
	if (depth > FOLDER_DEPTH_LIMIT)
		fail_at(folder, 0, "folders are nested deeper than the limit of %d: a link that loops?",
				FOLDER_DEPTH_LIMIT);
	for (size_t i = 0; i < names.count; i++) {
		const char *name = names.items[i], *path = path_join(folder, name);
		if (same(path_extension(name), ".in") && !is_folder(path)) {
			Case *test = allocate(sizeof *test);
			if (!is_file(path))
				fail_at(path, 0, "this input is a broken link, or not a plain file");
			test->name = format("%s%s", prefix, stem_of(name));
			test->input = path;
			test->answer = table_get(&answers, format("%s.ans", stem_of(name)));
			if (!test->answer) test->answer = table_get(&answers, format("%s.out", stem_of(name)));
			list_add(&cases, test);
		} else if (depth >= 0 && !is_one_of(path_extension(name), ".ans .out .files") &&
				is_folder(path)) {
			list_extend(&cases,
					find_cases(path, path_join(answers_folder, name), format("%s%s/", prefix, name),
							depth + 1));
		}
	}
	return cases;
}

bool has_input_file(const char *folder) {
	const List names = folder_names(folder);
	for (size_t i = 0; i < names.count; i++)
		if (same(path_extension(names.items[i]), ".in")) return true;
	return false;
}

/* Our own checkers may need no answer; a package's validator is promised one. */
void check_cases(const Problem *problem, bool has_checker) {
	Table seen = {0};
	for (size_t i = 0; i < problem->cases.count; i++) {
		Case *test = problem->cases.items[i];
		const char *where = test->input ? test->input : path_join(problem->folder, "problem.conf");
		void **earlier = table_at(&seen, test->name);
		if (*earlier) fail_at(where, 0, "there is another case named '%s'", test->name);
		*earlier = test;
		if (test->answer || has_checker) continue;
		if (test->input)
			fail_at(where, 0, "this input has no answer: expected %s.ans or %s.out",
					path_name(test->name), path_name(test->name));
		if (!test->digest && !problem->oracle)
			fail_at(where, 0,
					"the case '%s' has no answer: it needs a sha256 line, an oracle or a checker",
					test->name);
	}
}
