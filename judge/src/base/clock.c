/* The time. */
#include "base.h"

#include <time.h>

double seconds_now(void) {
	struct timespec now;
	if (clock_gettime(CLOCK_MONOTONIC, &now) != 0) fail_system("read", "the clock");
	return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
