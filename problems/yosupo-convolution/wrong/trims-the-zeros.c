/* Verdict: WA. All N + M - 1 terms are printed, even zeros on top. */
#include "fast_array_io.h"
#include "series.h"

#define MOST_TERMS 524288

static uint32_t terms[2 * MOST_TERMS];

int main(void) {
	uint64_t n, m;
	if (!fast_read_u64(&n) || !fast_read_u64(&m) || n > MOST_TERMS || m > MOST_TERMS) return 1;
	if (!fast_read_u32s(terms, (size_t)(n + m))) return 1;

	if (!series_multiply(terms, terms, (size_t)n, terms + n, (size_t)m)) return 1;
	while (n + m > 2 && terms[n + m - 2] == 0) n--;
	fast_write_u32s(terms, (size_t)(n + m - 1));
	return 0;
}
