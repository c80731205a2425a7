/* For the series problems' generators. */
#ifndef RANDOM_SERIES_H
#define RANDOM_SERIES_H

#include "generator.h"

/* n terms: some zeros, then `first`, then the rest; the shape "largest" makes those all p - 1. */
static inline int print_random_series(int n, int zeros, int first) {
	const int most = !*shape && one_in(4) ? 1 : 998244352;
	printf("%d\n", n);
	for (int i = 0; i < n; i++)
		printf("%d%c",
				i < zeros                     ? 0
						: i == zeros          ? first
						: shape_is("largest") ? most
											  : between(0, most),
				i + 1 < n ? ' ' : '\n');
	return 0;
}

#endif
