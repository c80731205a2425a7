/* Times whole processes in turn: race RUNS INPUT OUTPUT COMMAND... [-- OUTPUT COMMAND...]
 * Prints, for each, the median in ms, the interquartile range as a percentage, and the peak MiB.
 * Every run writes OUTPUT afresh. The first is not timed, unless RUNS is 0 and it is the only one.
 */
#include "timing.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>

#define MOST_RUNS 99

extern char **environ;

static double run(char **command, const char *input, const char *output, long *peak) {
	posix_spawn_file_actions_t actions;
	struct rusage usage;
	pid_t child;
	int status;
	if (!output || !command[0]) exit(2);
	(void)remove(output);
	const double start = milliseconds_now();
	if (posix_spawn_file_actions_init(&actions) != 0 ||
			posix_spawn_file_actions_addopen(&actions, 0, input, O_RDONLY, 0) != 0 ||
			posix_spawn_file_actions_addopen(
					&actions, 1, output, O_WRONLY | O_CREAT | O_TRUNC, 0666) != 0 ||
			posix_spawn(&child, command[0], &actions, NULL, command, environ) != 0 ||
			wait4(child, &status, 0, &usage) != child || status != 0) {
		fprintf(stderr, "race: %s failed\n", command[0]);
		exit(1);
	}
	posix_spawn_file_actions_destroy(&actions);
	*peak = usage.ru_maxrss;
	return milliseconds_now() - start;
}

int main(int argc, char **argv) {
	const int asked = argc < 5 ? -1 : (int)strtol(argv[1], NULL, 10), runs = asked ? asked : 1;
	char **racers[2] = {argv + 3, NULL};
	double times[2][MOST_RUNS];
	long peaks[2];
	if (runs < 1 || runs > MOST_RUNS) return 2;
	for (int i = 4; i < argc && !racers[1]; i++)
		if (strcmp(argv[i], "--") == 0) argv[i] = NULL, racers[1] = argv + i + 1;
	for (int k = 0; asked && k < 2 && racers[k]; k++)
		run(racers[k] + 1, argv[2], racers[k][0], peaks + k);
	for (int i = 0; i < runs; i++)
		for (int k = 0; k < 2 && racers[k]; k++)
			times[k][i] = run(racers[k] + 1, argv[2], racers[k][0], peaks + k);
	for (int k = 0; k < 2 && racers[k]; k++) {
		const double middle = median(times[k], runs),
					 spread = times[k][runs * 3 / 4] - times[k][runs / 4];
		printf("%.3f %.0f %.1f ", middle, 100 * spread / middle, (double)peaks[k] / 1024);
	}
	return putchar('\n') == EOF;
}
