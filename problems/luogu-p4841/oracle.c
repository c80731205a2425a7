/* All graphs, less those in which the first vertex's component has k < n vertices. */
#define PRIME 1004535809
#include "../common/slow_series.h"

int main(void) {
	const int n = read_int(1, 130000);
	uint64_t factorial = 1, connected = 0;

	/* g[i] is all graphs over i!, and f[i] the connected ones over (i - 1)!. */
	for (int i = 1; i <= n; i++) {
		const uint64_t all = power_mod(2, (uint64_t)i * (uint64_t)(i - 1) / 2);
		connected = (all + PRIME - convolved(f, g, i, 1, i - 1) * factorial % PRIME) % PRIME;
		f[i] = divided(connected, factorial);
		factorial = factorial * (uint64_t)i % PRIME;
		g[i] = divided(all, factorial);
	}
	printf("%" PRIu64 "\n", connected);
	return expect_end();
}
