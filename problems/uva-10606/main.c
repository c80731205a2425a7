/* uva-10606: Opening Doors.
 * Edit problems/uva-10606/main.c; `make solutions` bundles it into solution.c. */
#include "bignum.h"

int main(void) {
	bignum n = BIGNUM_ZERO, rest = BIGNUM_ZERO;
	while (bignum_read(&n, stdin) && n.length > 0) {
		bignum_isqrt(NULL, &rest, &n);
		bignum_subtract(&n, &n, &rest);
		bignum_print(&n, stdout);
		putchar('\n');
	}
	bignum_free(&rest);
	bignum_free(&n);
	return 0;
}
