/* yosupo-polynomial-div: Division of Polynomials.
 * Edit problems/yosupo-polynomial-div/main.c; `make solutions` bundles it into solution.c. */
#include "fast_array_io.h"
#include "series.h"

#define MOST_TERMS 500000

static uint32_t f[MOST_TERMS], g[MOST_TERMS];

int main(void) {
	uint64_t sizes[2];
	if (!fast_read_u64(sizes) || !fast_read_u64(sizes + 1)) return 1;
	if (sizes[0] > MOST_TERMS || sizes[1] > MOST_TERMS) return 1;
	size_t n = (size_t)sizes[0], m = (size_t)sizes[1];
	if (!fast_read_u32s(f, n) || !fast_read_u32s(g, m)) return 1;

	if (!series_divide(f, g, f, &n, g, &m)) return 1;
	fast_write_u64(n, ' ');
	fast_write_u64(m, '\n');
	fast_write_u32s(f, n);
	fast_write_u32s(g, m);
	return 0;
}
