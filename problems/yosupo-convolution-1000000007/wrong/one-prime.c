/* Verdict: WA. A residue modulo 998244353 says nothing of the one that is wanted. */
#include "series_mod.h"

#include <stdio.h>

#define MODULUS 1000000007
#define MOST_TERMS 524288

static uint32_t terms[2 * MOST_TERMS];

int main(void) {
	unsigned n, m, term, i;
	if (scanf("%u %u", &n, &m) != 2 || n > MOST_TERMS || m > MOST_TERMS) return 1;
	for (i = 0; i < n + m && scanf("%u", &term) == 1; i++) terms[i] = term;

	if (!series_mod_multiply(terms, terms, n, terms + n, m, 998244353)) return 1;
	for (i = 0; i < n + m - 1; i++)
		printf("%u%c", (unsigned)terms[i] % MODULUS, i + 2 < n + m ? ' ' : '\n');
	return 0;
}
