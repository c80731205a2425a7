/* Points the standard streams at files, for the tests of buffered input and output. */
#include "check.h"

#include <unistd.h>

/* The runner gives each test a folder of its own. */
static __inline void read_input_from(const char *path) {
	CHECK(freopen(path, "rb", stdin) != NULL);
}

/* What `writer` prints goes to the file. */
static __inline void capture_output(void (*writer)(void), const char *path) {
	fflush(stdout);
	const int saved = dup(1);
	if (!CHECK(saved >= 0)) return;
	CHECK(freopen(path, "wb", stdout) != NULL);
	writer();
	fflush(stdout);
	CHECK(dup2(saved, 1) == 1);
	close(saved);
}
