/* uva-113: Power of Cryptography.
 * Edit problems/uva-113/main.c; `make solutions` bundles it into solution.c. */
#include "bignum_root.h"

int main(void) {
	bignum n = BIGNUM_ZERO;
	unsigned k;
	while (scanf("%u", &k) == 1 && bignum_read(&n, stdin) && bignum_kth_root(&n, &n, k)) {
		bignum_print(&n, stdout);
		putchar('\n');
	}
	bignum_free(&n);
	return 0;
}
