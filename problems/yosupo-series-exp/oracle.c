/* Each term from g' = f' g. */
#include "../common/slow_series.h"

int main(void) {
	const int n = read_short_series(0, 0);
	g[0] = 1;
	for (int i = 1; i < n; i++) {
		f[i] = f[i] * (uint64_t)i % PRIME;
		g[i] = divided(convolved(f, g, i, 1, i), (uint64_t)i);
	}
	return print_series(n);
}
