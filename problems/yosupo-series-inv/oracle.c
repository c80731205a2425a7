/* Each term from f g = 1. */
#include "../common/slow_series.h"

int main(void) {
	const int n = read_short_series(1, PRIME - 1);
	g[0] = divided(1, f[0]);
	for (int i = 1; i < n; i++) g[i] = (PRIME - convolved(f, g, i, 1, i)) * g[0] % PRIME;
	return print_series(n);
}
