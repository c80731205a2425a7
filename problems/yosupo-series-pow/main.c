/* yosupo-series-pow: Pow of Formal Power Series.
 * Edit problems/yosupo-series-pow/main.c; `make solutions` bundles it into solution.c. */
#include "fast_array_io.h"
#include "series.h"

#define MOST_TERMS 500000

static uint32_t f[MOST_TERMS];

int main(void) {
	uint64_t n, exponent;
	if (!fast_read_u64(&n) || !fast_read_u64(&exponent) || n > MOST_TERMS) return 1;
	if (!fast_read_u32s(f, (size_t)n)) return 1;

	if (!series_power(f, f, (size_t)n, exponent)) return 1;
	fast_write_u32s(f, (size_t)n);
	return 0;
}
