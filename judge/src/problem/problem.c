/* Finds problems, and tells their layouts apart. */
#include "problem.h"

#include "../bundle/bundle.h"

static const char *const case_folders[] = {"cases", "test", "tests"};

bool is_source_path(const char *path) {
	return is_cpp_path(path) || is_one_of(path_extension(path), ".c .py");
}

List sources_in(const char *folder) {
	const List names = folder_names(folder);
	List sources = {0};
	for (size_t i = 0; i < names.count; i++)
		if (is_source_path(names.items[i]) && is_file(path_join(folder, names.items[i])))
			list_add(&sources, path_join(folder, names.items[i]));
	list_sort(sources);
	return sources;
}

static char *lower_stem(const char *path) {
	const char *name = path_name(path);
	return lower_case(copy_bytes(name, (size_t)(strrchr(name, '.') - name)));
}

/* The source with this name, in any language; or NULL. */
const char *source_named(List sources, const char *stem) {
	for (size_t i = 0; i < sources.count; i++)
		if (same(lower_stem(sources.items[i]), stem)) return sources.items[i];
	return NULL;
}

const char *default_source(const Problem *problem) {
	const List all = sources_in(problem->folder);
	const char *usual = source_named(all, "solution");
	List sources = {0};
	if (problem->source) return problem->source;
	if (usual) return usual;
	for (size_t i = 0; i < all.count; i++)
		if (!is_one_of(lower_stem(all.items[i]), "gen oracle checker validator verifier driver") &&
				!list_has(problem->rules.checkers, all.items[i]))
			list_add(&sources, all.items[i]);
	if (sources.count == 1) return sources.items[0];
	if (sources.count == 0)
		fail_at(problem->folder, 0, "no source to judge here: name one, or use --cmd");
	fail_at(problem->folder, 0, "several sources here (%s): name one", join(sources, ", "));
}

static void add_plain_cases(Problem *problem) {
	const char *prefix = problem->practice ? "own/" : "";
	const size_t before = problem->cases.count;
	list_extend(&problem->cases, find_cases(problem->folder, problem->folder, prefix, -1));
	if (problem->cases.count > before) problem->cases_folder = problem->folder;
	for (size_t i = 0; i < COUNT(case_folders); i++) {
		const char *folder = find_entry(problem->folder, case_folders[i]);
		if (!folder) continue;
		if (problem->cases.count > before)
			prefix = format("%s%s/", problem->practice ? "own/" : "", path_name(folder));
		else if (is_folder(folder))
			problem->cases_folder = folder;
		list_extend(&problem->cases, find_cases(folder, folder, prefix, 0));
	}
}

/* Stored cases run first, then generated ones; the sample leads, as it is the easiest to read. */
static void order_cases(Problem *problem) {
	List ordered = {0};
	for (int rank = 0; rank < 3; rank++)
		for (size_t i = 0; i < problem->cases.count; i++) {
			const Case *test = problem->cases.items[i];
			if (rank == (!test->input ? 2 : starts_with(test->name, "sample") ? 0 : 1))
				list_add(&ordered, test);
		}
	problem->cases = ordered;
}

static Problem *read_problem(const char *folder, bool with_cases) {
	Problem *problem = allocate(sizeof *problem);
	const char *real = path_absolute(folder), *conf = find_entry(folder, "problem.conf");
	const List sources = sources_in(folder);
	const char *checker = source_named(sources, "checker");
	const bool icpc = is_icpc_package(folder),
			   library = !icpc && is_library_checker_problem(folder);
	problem->id = path_name(real), problem->folder = problem->argument = folder;
	problem->in_catalogue = same(path_folder(real), home_path("problems"));
	problem->cases_folder = path_join(folder, "cases");
	problem->generator = source_named(sources, "gen");
	problem->oracle = source_named(sources, "oracle");
	problem->validator = source_named(sources, "validator");
	problem->driver = conf ? find_entry(folder, "driver.c") : NULL;
	if (checker && !icpc) list_add(&problem->rules.checkers, checker);
	if (source_named(sources, "interactor"))
		fail_at(source_named(sources, "interactor"), 0, "interactive problems are not supported");
	if (icpc) load_icpc_package(problem);
	if (library) load_library_checker_problem(problem);
	read_problem_conf(problem, conf, with_cases);
	if (with_cases && !icpc && !library) add_plain_cases(problem);
	order_cases(problem);
	return problem;
}

Problem *load_problem(const char *folder) {
	return read_problem(folder, true);
}

/* Without looking for its cases. */
Problem *describe_problem(const char *folder) {
	return read_problem(folder, false);
}

bool holds_problem(const char *folder) {
	if (find_entry(folder, "problem.conf") || has_input_file(folder) || is_icpc_package(folder) ||
			is_library_checker_problem(folder))
		return true;
	for (size_t i = 0; i < COUNT(case_folders); i++) {
		const char *inner = find_entry(folder, case_folders[i]);
		const List groups = inner ? folder_names(inner) : (List){0};
		if (inner && has_input_file(inner)) return true;
		for (size_t j = 0; j < groups.count; j++)
			if (has_input_file(path_join(inner, groups.items[j]))) return true;
	}
	return false;
}

/* NULL if it is not one of ours. */
const char *catalogue_folder(const char *id) {
	const char *folder = path_join(home_path("problems"), lower_case(id));
	return !strchr(id, '/') && is_file(path_join(folder, "problem.conf")) ? folder : NULL;
}

List catalogue_ids(void) {
	const List names = list_folder(home_path("problems"));
	List ids = {0};
	for (size_t i = 0; i < names.count; i++)
		if (catalogue_folder(names.items[i])) list_add(&ids, names.items[i]);
	return ids;
}

Problem *catalogue_problem(const char *id) {
	if (!catalogue_folder(id))
		fail("there is no problem '%s'%s", id, suggestion(id, catalogue_ids()));
	Problem *problem = load_problem(catalogue_folder(id));
	problem->argument = problem->id;
	return problem;
}

/* A folder that holds a problem wins over one of ours. A folder of problems names them all. */
List problems_named(const char *argument) {
	List problems = {0};
	if (is_folder(argument) && holds_problem(argument)) {
		list_add(&problems, load_problem(argument));
	} else if (catalogue_folder(argument)) {
		list_add(&problems, catalogue_problem(argument));
	} else if (!is_folder(argument)) {
		fail("there is no problem, folder or source '%s'%s", argument,
				strpbrk(argument, "./") ? "" : suggestion(argument, catalogue_ids()));
	} else {
		const List names = list_folder(argument);
		for (size_t i = 0; i < names.count; i++) {
			const char *inner = path_join(argument, names.items[i]);
			if (is_folder(inner) && holds_problem(inner)) list_add(&problems, load_problem(inner));
		}
	}
	if (problems.count == 0)
		fail_at(argument, 0, "no cases here: expected NAME.in with NAME.ans or NAME.out");
	return problems;
}
