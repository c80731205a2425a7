/* Verdict: WA. The first term of the inverse is 1 / f[0], which need not be 1. */
#include "fast_io.h"
#include "series.h"

static uint32_t f[500000], g[500000];

int main(void) {
	uint64_t n, term, i;
	if (!fast_read_u64(&n) || n > 500000) return 1;
	for (i = 0; i < n && fast_read_u64(&term); i++) f[i] = (uint32_t)term;
	f[0] = 1;
	if (!series_inverse(g, f, (size_t)n)) return 1;
	for (i = 0; i < n; i++) fast_write_u64(g[i], i + 1 < n ? ' ' : '\n');
	return 0;
}
