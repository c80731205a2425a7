/* luogu-p2293: Big Integer Root.
 * Edit problems/luogu-p2293/main.c; `make solutions` bundles it into solution.c. */
#include "bignum_root.h"

int main(void) {
	bignum n = BIGNUM_ZERO;
	unsigned m;
	if (scanf("%u", &m) == 1 && bignum_read(&n, stdin) && bignum_kth_root(&n, &n, m)) {
		bignum_print(&n, stdout);
		putchar('\n');
	}
	bignum_free(&n);
	return 0;
}
