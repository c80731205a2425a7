/* loj-6538: Counting Alkyls.
 * Edit problems/loj-6538/main.c; `make solutions` bundles it into solution.c. */
#include "series_mod.h"

#include <stdio.h>

#define MODULUS 998244353
#define MOST 100000

static uint32_t counts[MOST + 1], factor[2 * MOST + 2];

/* F = 6 + x (A (A^2 + 3 A(x^2)) + 2 A(x^3)) - 6 A, and F' = 3 x (A^2 + A(x^2)) - 6. */
static void equation(uint32_t *value, uint32_t *slope, const uint32_t *a, size_t n, void *unused) {
	size_t i;
	(void)unused;
	series_mod_multiply(factor, a, n, a, n, MODULUS);
	slope[0] = MODULUS - 6;
	for (i = 0; i < n; i++) {
		const uint32_t twins = i % 2 ? 0 : a[i / 2];
		slope[i + 1] = 3 * ((factor[i] + twins) % MODULUS);
		factor[i] += 3 * twins;
	}

	value[0] = 6;
	series_mod_multiply(value + 1, a, n, factor, n, MODULUS);
	for (i = 0; i < n; i++) {
		const uint64_t triplets = i % 3 == 1 ? a[i / 3] : 0;
		value[i] = (uint32_t)((value[i] + 2 * triplets + (uint64_t)6 * (MODULUS - a[i])) % MODULUS);
	}
}

int main(void) {
	unsigned n;
	if (scanf("%u", &n) != 1 || n > MOST) return 1;
	if (!series_mod_solve(counts, equation, NULL, 1, n + 1, MODULUS)) return 1;
	printf("%u\n", (unsigned)counts[n]);
	return 0;
}
