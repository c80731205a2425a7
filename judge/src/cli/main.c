/* Picks the command. */
#include "cli.h"

#include <fcntl.h>
#include <signal.h>

#define RULE_FLAGS \
	"--cmd --time-limit --memory-limit --output-limit --compare --tolerance --checker " \
	"--checker-protocol --profile"

static const struct Command {
	const char *name;
	int (*run)(const Arguments *arguments);
	const char *valued_flags, *switches;
} commands[] = {
		{"test", command_test, RULE_FLAGS " --case -j --shard --json --junit --baseline",
				"--sanitize"},
		{"stress", command_stress, RULE_FLAGS " --gen --oracle --validator --runs --seed --save",
				"--sanitize"},
		{"bundle", command_bundle, "", ""},
		{"snippet", command_snippet, "", ""},
		{"list", command_list, "", ""},
		{"show", command_show, "", "--hints"},
		{"practice", command_practice, "", ""},
		{"new", command_new, "", ""},
		{"import", command_import, "--into --port", ""},
};

static const struct Command *find_command(const char *name) {
	List names = {0};
	for (size_t i = 0; i < COUNT(commands); i++) {
		if (same(commands[i].name, name)) return &commands[i];
		list_add(&names, commands[i].name);
	}
	fail("unknown command '%s'%s", name, suggestion(name, names));
}

/* A closed standard stream would lend its number to the next file opened, and an ignored SIGCHLD
 * would take the workers' endings from us. */
static void undo_inheritance(void) {
	for (int stream = 0; stream < 3; stream++)
		if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDWR) != stream)
			fail_system("open", "/dev/null");
	if (signal(SIGCHLD, SIG_DFL) == SIG_ERR) fail_system("handle", "signals");
}

static int dispatch(char **words) {
	if (is_one_of(words[1], "--version version")) {
		puts("judge (Tangent) " TANGENT_VERSION);
	} else if (is_one_of(words[1], "--help -h help")) {
		fputs(help_text(words[2] ? find_command(words[2])->name : NULL), stdout);
	} else {
		const struct Command *command = find_command(words[1]);
		const Arguments arguments = parse_arguments(
				words + 2, command->valued_flags, format("%s --help -h", command->switches));
		places_find(words[0]);
		if (!flag_text(&arguments, "--help") && !flag_text(&arguments, "-h"))
			return command->run(&arguments);
		fputs(help_text(command->name), stdout);
	}
	return EXIT_ACCEPTED;
}

int main(int argc, char **argv) {
	undo_inheritance();
	if (argc < 2) {
		fputs(help_text(NULL), stderr);
		return EXIT_FAULT;
	}
	const int status = dispatch(argv);
	finish_output();
	return status;
}
