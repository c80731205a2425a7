/* luogu-p4841: City Planning.
 * Edit problems/luogu-p4841/main.c; `make solutions` bundles it into solution.c. */
#include "series_mod.h"

#include <stdio.h>

#define MODULUS 1004535809
#define MOST 130000

static uint32_t terms[MOST + 1];

int main(void) {
	uint64_t graphs = 1, choices = 1, factorial = 1;
	unsigned n, i;
	if (scanf("%u", &n) != 1 || n > MOST) return 1;

	/* Term i is the graphs on i vertices, over i!. Vertex i may be joined to any set of the others.
	 */
	terms[0] = 1;
	for (i = 1; i <= n; i++) {
		graphs = graphs * choices % MODULUS;
		choices = choices * 2 % MODULUS;
		factorial = factorial * i % MODULUS;
		terms[i] = (uint32_t)(graphs * series_mod_over(factorial, MODULUS) % MODULUS);
	}

	if (!series_mod_log(terms, terms, n + 1, MODULUS)) return 1;
	printf("%u\n", (unsigned)(terms[n] * factorial % MODULUS));
	return 0;
}
