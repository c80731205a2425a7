/* Verdict: WA. All N + M - 1 terms are printed, even zeros on top. */
#include "fast_io.h"
#include "series.h"

#define MOST_TERMS 524288

static uint32_t terms[2 * MOST_TERMS];

int main(void) {
	uint64_t n, m, term, i;
	if (!fast_read_u64(&n) || !fast_read_u64(&m) || n > MOST_TERMS || m > MOST_TERMS) return 1;
	for (i = 0; i < n + m && fast_read_u64(&term); i++) terms[i] = (uint32_t)term;

	if (!series_multiply(terms, terms, (size_t)n, terms + n, (size_t)m)) return 1;
	while (n + m > 2 && terms[n + m - 2] == 0) n--;
	for (i = 1; i < n + m; i++) fast_write_u64(terms[i - 1], i + 1 < n + m ? ' ' : '\n');
	return 0;
}
