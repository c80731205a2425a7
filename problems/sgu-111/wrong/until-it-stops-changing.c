/* Verdict: TLE. On k^2 - 1 the steps alternate between k - 1 and k. */
#include "bignum.h"

int main(void) {
	static bignum n, x, next;
	if (!bignum_read(&n, stdin)) return 1;
	bignum_set(&next, 1);
	bignum_shift(&next, &next, (n.length + 1) / 2);
	while (bignum_compare(&x, &next) != 0) {
		bignum_copy(&x, &next);
		bignum_divide(&next, NULL, &n, &x);
		bignum_add(&next, &next, &x);
		bignum_divide_small(&next, &next, 2);
	}
	bignum_print(&x, stdout);
	putchar('\n');
	bignum_free(&n);
	return 0;
}
