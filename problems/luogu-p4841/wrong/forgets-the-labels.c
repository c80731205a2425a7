/* Verdict: WA. The vertices have labels, so each term must be divided by a factorial. */
#include "series_mod.h"

#include <stdio.h>

#define MODULUS 1004535809

static uint32_t terms[130001] = {1};

int main(void) {
	uint64_t choices = 1;
	unsigned n;
	if (scanf("%u", &n) != 1) return 1;
	for (unsigned i = 1; i <= n; i++, choices = choices * 2 % MODULUS)
		terms[i] = (uint32_t)(terms[i - 1] * choices % MODULUS);

	series_mod_log(terms, terms, n + 1, MODULUS);
	printf("%u\n", (unsigned)terms[n]);
	return 0;
}
