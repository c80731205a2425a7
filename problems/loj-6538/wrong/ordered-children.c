/* Verdict: WA. A = 1 + x A^3 counts trees whose children are in order. */
#include "series_mod.h"

#include <stdio.h>

#define MODULUS 998244353

static uint32_t counts[100001];

static void equation(uint32_t *value, uint32_t *slope, const uint32_t *a, size_t n, void *unused) {
	(void)unused;
	series_mod_multiply(slope + 1, a, n, a, n, MODULUS);
	series_mod_multiply(value + 1, a, n, slope + 1, n, MODULUS);
	value[0] = 1;
	for (size_t i = 0; i < n; i++) {
		value[i] += MODULUS - a[i];
		slope[i] = i > 0 ? 3 * slope[i] : MODULUS - 1;
	}
}

int main(void) {
	unsigned n;
	if (scanf("%u", &n) != 1) return 1;
	series_mod_solve(counts, equation, NULL, 1, n + 1, MODULUS);
	printf("%u\n", (unsigned)counts[n]);
	return 0;
}
