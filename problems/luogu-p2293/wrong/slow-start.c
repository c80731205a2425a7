/* Verdict: TLE. From x = n, each step gains only one part in m. */
#include "bignum_root.h"

int main(void) {
	static bignum n, x, quotient;
	unsigned m;
	if (scanf("%u", &m) != 1 || !bignum_read(&n, stdin)) return 1;
	for (bignum_copy(&x, &n); x.length > 0; bignum_divide_small(&x, &x, m)) {
		bignum_power(&quotient, &x, m - 1);
		bignum_divide(&quotient, NULL, &n, &quotient);
		if (bignum_compare(&quotient, &x) >= 0) break;
		bignum_scale(&x, &x, m - 1, 0);
		bignum_add(&x, &x, &quotient);
	}
	bignum_print(&x, stdout);
	return putchar('\n') == EOF;
}
