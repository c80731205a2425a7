/* A term at a time: f holds the counts, and g their square. */
#include "../common/slow_series.h"

int main(void) {
	const int n = read_int(1, 100000);
	f[0] = 1;
	for (int below = 0; below < n; below++) {
		g[below] = convolved(f, f, below, 0, below);
		uint64_t fixed = convolved(f, g, below, 0, below);
		for (int twin = 0; 2 * twin <= below; twin++)
			fixed += 3 * f[twin] * f[below - 2 * twin] % PRIME;
		if (below % 3 == 0) fixed += 2 * f[below / 3];
		f[below + 1] = divided(fixed, 6);
	}
	printf("%" PRIu64 "\n", f[n]);
	return expect_end();
}
