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
