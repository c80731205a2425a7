/* The least that running cases can cost: spawn_loop PROGRAM COUNT, with nothing checked. */
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>

extern char **environ;

int main(int argc, char **argv) {
	if (argc != 3) return 2;
	char *const command[] = {argv[1], NULL};
	for (long count = strtol(argv[2], NULL, 10); count > 0; count--) {
		pid_t child;
		if (posix_spawn(&child, command[0], NULL, NULL, command, environ) != 0) return 1;
		if (waitpid(child, NULL, 0) != child) return 1;
	}
	return 0;
}
