/* judge list, show, practice and new. */
#include "cli.h"

static int by_difficulty(const void *a, const void *b) {
	const Problem *first = *(void *const *)a, *second = *(void *const *)b;
	const int order = first->difficulty - second->difficulty;
	return order ? order : natural_order(first->id, second->id);
}

int command_list(const Arguments *arguments) {
	const List ids = catalogue_ids(), progress = read_progress();
	List problems = {0};
	expect_words(arguments, 0, 0, "list");
	for (size_t i = 0; i < ids.count; i++)
		list_add(&problems, describe_problem(catalogue_folder(ids.items[i])));
	if (problems.count > 1) qsort(problems.items, problems.count, sizeof(void *), by_difficulty);
	printf("%s\n",
			styled(stdout, BOLD,
					format("%-19s %-12s %-10s %-7s %s", "PROBLEM", "TOPIC", "DIFFICULTY", "STATUS",
							"TITLE")));
	for (size_t i = 0; i < problems.count; i++) {
		const Problem *problem = problems.items[i];
		const char *state = progress_of(progress, problem->id);
		printf("%-19s %-12s %-10s %s %s\n", for_terminal(problem->id),
				for_terminal(problem->topic ? problem->topic : "-"),
				format("%d/5", problem->difficulty),
				styled(stdout,
						same(state, "solved") ? GREEN
								: state       ? YELLOW
											  : PLAIN,
						format("%-7s", state ? state : "-")),
				for_terminal(problem->title ? problem->title : ""));
	}
	return EXIT_ACCEPTED;
}

int command_show(const Arguments *arguments) {
	const bool here = arguments->words.count == 0 && holds_problem(".");
	const bool hints = flag_text(arguments, "--hints");
	if (!here) expect_words(arguments, 1, 1, "show");
	const Problem *problem = problems_named(here ? "." : arguments->words.items[0]).items[0];
	if (problem->practice) problem = catalogue_problem(problem->practice);
	print_indented(stdout, 0, statement_text(problem, hints));
	if (!hints && problem->in_catalogue)
		printf("\nStuck? %s show %s --hints\n", own_command(), for_terminal(problem->id));
	return EXIT_ACCEPTED;
}

static void print_next_step(const char *folder) {
	print_indented(
			stdout, 2, format("cd %s && %s test", for_shell(folder), own_command_anywhere()));
}

int command_practice(const Arguments *arguments) {
	expect_words(arguments, 1, 2, "practice");
	const Problem *problem = catalogue_problem(arguments->words.items[0]);
	const char *folder = arguments->words.count > 1 ? arguments->words.items[1] : problem->id;
	const char *starter = find_entry(problem->folder, "starter.c");
	List files = {0};
	add_text_file(&files, "README.md", statement_text(problem, false));
	add_text_file(&files, "main.c", starter ? read_text(starter, MIB) : starter_source);
	add_text_file(&files, "problem.conf",
			format("version = %d\npractice = %s\n", CONF_VERSION, problem->id));
	create_files(folder, files);
	print_indented(stdout, 0,
			format("The task is in %s. Write your solution in %s, then:",
					path_join(folder, "README.md"), path_join(folder, "main.c")));
	print_next_step(folder);
	return EXIT_ACCEPTED;
}

int command_new(const Arguments *arguments) {
	expect_words(arguments, 1, 1, "new");
	const char *folder = arguments->words.items[0];
	const List parts = split(folder, "/");
	const char *title = join(split_words(parts.count ? parts.items[parts.count - 1] : ""), " ");
	List files = {0};
	add_text_file(&files, "problem.conf",
			format("version = %d\ntitle = %s\ntime_limit = %d\nmemory_limit = %d\n"
				   "# compare = lines\n# tolerance = 1e-6\n# profile = codeforces\n",
					CONF_VERSION, title, USUAL_SECONDS, USUAL_MEMORY_MIB));
	add_text_file(&files, "README.md", format("# %s\n", title));
	add_text_file(&files, "main.c", starter_source);
	create_files(folder, files);
	make_folders(path_join(folder, "cases"));
	print_indented(stdout, 0,
			format("Put NAME.in and NAME.ans in %s, write %s, then:", path_join(folder, "cases"),
					path_join(folder, "main.c")));
	print_next_step(folder);
	return EXIT_ACCEPTED;
}
