/* Each term from f' = g' f. */
#include "../common/slow_series.h"

int main(void) {
	static uint64_t slope[MOST_TERMS];
	const int n = read_short_series(1, 1);
	for (int i = 1; i < n; i++) {
		slope[i] = (f[i] * (uint64_t)i + PRIME - convolved(f, slope, i, 1, i)) % PRIME;
		g[i] = divided(slope[i], (uint64_t)i);
	}
	return print_series(n);
}
