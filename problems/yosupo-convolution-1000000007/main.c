/* yosupo-convolution-1000000007: Convolution Modulo 10^9 + 7.
 * Edit problems/yosupo-convolution-1000000007/main.c; `make solutions` bundles it into solution.c.
 */
#include "fast_array_io.h"
#include "series_mod_fast.h"

#define MODULUS 1000000007
#define MOST_TERMS 524288

static uint32_t terms[2 * MOST_TERMS];

int main(void) {
	uint64_t n, m;
	if (!fast_read_u64(&n) || !fast_read_u64(&m) || n > MOST_TERMS || m > MOST_TERMS) return 1;
	if (!fast_read_u32s(terms, (size_t)(n + m))) return 1;

	if (!series_mod_multiply(terms, terms, (size_t)n, terms + n, (size_t)m, MODULUS)) return 1;
	fast_write_u32s(terms, (size_t)(n + m - 1));
	return 0;
}
