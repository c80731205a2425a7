/* sgu-111: Very Simple Problem.
 * Edit problems/sgu-111/main.c; `make solutions` bundles it into solution.c. */
#include "bignum.h"

int main(void) {
	bignum n = BIGNUM_ZERO;
	if (!bignum_read(&n, stdin)) return 1;
	bignum_isqrt(&n, NULL, &n);
	bignum_print(&n, stdout);
	putchar('\n');
	bignum_free(&n);
	return 0;
}
