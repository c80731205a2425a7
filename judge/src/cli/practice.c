/* judge practice: a folder in which to solve one of our problems. */
#include "cli.h"

int command_practice(const Arguments *arguments) {
	expect_words(arguments, 1, 2, "practice");
	const Problem *problem = catalogue_problem(arguments->words.items[0]);
	const char *folder = arguments->words.count > 1 ? arguments->words.items[1] : problem->id;
	const char *starter = find_entry(problem->folder, "starter.c");
	List files = {0};
	add_text_file(&files, "README.md", statement_text(problem, false));
	add_text_file(&files, "main.c", starter ? read_text(starter, MIB) : plain_starter);
	add_text_file(&files, "problem.conf",
			format("version = %d\npractice = %s\n", CONF_VERSION, problem->id));
	create_files(folder, files);
	print_indented(stdout, 0,
			format("The task is in %s. Write your solution in %s, then:",
					path_join(folder, "README.md"), path_join(folder, "main.c")));
	print_next_step(folder);
	return EXIT_ACCEPTED;
}
