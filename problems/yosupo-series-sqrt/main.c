/* yosupo-series-sqrt: Sqrt of Formal Power Series.
 * Edit problems/yosupo-series-sqrt/main.c; `make solutions` bundles it into solution.c. */
#include "fast_array_io.h"
#include "series.h"

#define MOST_TERMS 500000

static uint32_t f[MOST_TERMS];

int main(void) {
	uint64_t n;
	if (!fast_read_u64(&n) || n > MOST_TERMS) return 1;
	if (!fast_read_u32s(f, (size_t)n)) return 1;

	if (!series_sqrt(f, f, (size_t)n)) return puts("-1") < 0;
	fast_write_u32s(f, (size_t)n);
	return 0;
}
