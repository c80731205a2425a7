/* Clocks and medians for the benchmarks. */
#ifndef TIMING_H
#define TIMING_H

#include <stdlib.h>
#include <time.h>

static inline double milliseconds_now(void) {
	struct timespec now;
	if (clock_gettime(CLOCK_MONOTONIC, &now) != 0) abort();
	return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static inline int by_size(const void *a, const void *b) {
	return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Sorts the times. */
static inline double median(double *times, int count) {
	qsort(times, (size_t)count, sizeof *times, by_size);
	return times[count / 2];
}

/* The time for one call, in a batch of at least `least` milliseconds. */
static inline double time_batch(void (*work)(void), double least) {
	const double start = milliseconds_now();
	long calls = 0;
	do {
		for (const long goal = 2 * calls + 1; calls < goal; calls++) work();
	} while (milliseconds_now() - start < least);
	return (milliseconds_now() - start) / (double)calls;
}

/* The median of 5 batches. */
static inline double time_calls(void (*work)(void), double least) {
	double times[5];
	for (int i = 0; i < 5; i++) times[i] = time_batch(work, least);
	return median(times, 5);
}

#endif
