/* Runs a command on a pseudo-terminal, and copies what it shows to standard output. */
#define _XOPEN_SOURCE 700
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(int argc, char **argv) {
	const int master = posix_openpt(O_RDWR | O_NOCTTY);
	char bytes[4096];
	int status;
	if (argc < 2 || master < 0 || grantpt(master) != 0 || unlockpt(master) != 0) return 99;
	const int screen = open(ptsname(master), O_RDWR | O_NOCTTY);
	const pid_t child = screen < 0 ? -1 : fork();
	if (child == 0 && dup2(screen, 1) == 1 && dup2(screen, 2) == 2) execv(argv[1], argv + 1);
	if (child <= 0) return 99;
	close(screen);
	for (ssize_t count; (count = read(master, bytes, sizeof bytes)) > 0;)
		fwrite(bytes, 1, (size_t)count, stdout);
	return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : 99;
}
