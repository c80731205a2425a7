/* The Catalan numbers, from g = 1 + x g^2. Run: judge run catalan.c */
#include "series_mod.h"

#include <stdio.h>

#define MODULUS 1000000007
#define TERMS 12

/* F(g) = 1 + x g^2 - g, and F'(g) = 2 x g - 1. It also shows each guess. */
static void equation(uint32_t *value, uint32_t *slope, const uint32_t *g, size_t n, void *unused) {
	size_t i;
	(void)unused;
	value[0] = 1;
	series_mod_multiply(value + 1, g, n, g, n, MODULUS);
	for (i = 0; i < n; i++) {
		value[i] += MODULUS - g[i];
		slope[i] = i > 0 ? 2 * g[i - 1] : MODULUS - 1;
		printf("%u%c", (unsigned)g[i], i + 1 < n ? ' ' : '\n');
	}
}

int main(void) {
	uint32_t g[TERMS];
	int i;
	if (!series_mod_solve(g, equation, NULL, 1, TERMS, MODULUS)) return 1;
	for (i = 0; i < TERMS; i++) printf("%u%c", (unsigned)g[i], i + 1 < TERMS ? ' ' : '\n');
	return 0;
}
