/* Verdict: WA. The first term's power repeats every p - 1, and not every p. */
#include "fast_io.h"
#include "series.h"

#define MOST_TERMS 500000

static uint32_t f[MOST_TERMS];

int main(void) {
	uint64_t n, exponent, term, i;
	if (!fast_read_u64(&n) || !fast_read_u64(&exponent) || n > MOST_TERMS) return 1;
	for (i = 0; i < n && fast_read_u64(&term); i++) f[i] = (uint32_t)term;

	if (!series_power(f, f, (size_t)n, exponent % 998244353)) return 1;
	for (i = 0; i < n; i++) fast_write_u64(f[i], i + 1 < n ? ' ' : '\n');
	return 0;
}
