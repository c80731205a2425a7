/* The iterates of x' = (x + n / x) / 2, three times over. Run: judge run iterates.c */
#include "bignum_root.h"

#include <math.h>
#include <stdio.h>

static void real_root(double n) {
	const double finest = 1e-15; /* A double holds no more. */
	double x = 1;
	int step;
	printf("step  x                  right decimals\n");
	for (step = 0; step <= 5; step++) {
		const double error = fabs(x - sqrt(n));
		printf("%4d  %.15f  %d\n", step, x, error < finest ? 15 : (int)-log10(error));
		x = (x + n / x) / 2;
	}
}

static void integer_root(int n) {
	int x = n, step;
	printf("\nstep     x  next\n");
	for (step = 0;; step++) {
		const int next = (x + n / x) / 2;
		printf("%4d  %4d  %4d%s\n", step, x, next, next >= x ? "  no fall: stop" : "");
		if (next >= x) return;
		x = next;
	}
}

static int digits_of(const bignum *n) {
	static char text[1100];
	return n->length > 0 ? (int)bignum_format(text, n) : 0;
}

/* The root of 10^1000, from 2^exponent. After one step x is above the root, and then it falls. */
static void long_root(uint32_t exponent) {
	bignum n = BIGNUM_ZERO, root = BIGNUM_ZERO, x = BIGNUM_ZERO, next = BIGNUM_ZERO;
	int step;
	bignum_set(&root, 10);
	bignum_power(&root, &root, 500);
	bignum_multiply(&n, &root, &root);
	bignum_set(&x, 2);
	bignum_power(&x, &x, exponent);

	printf("\nfrom 2^%u\nstep  digits of x  digits of its error\n", (unsigned)exponent);
	for (step = 1;; step++) {
		bignum_divide(&next, NULL, &n, &x);
		bignum_add(&next, &next, &x);
		bignum_divide_small(&next, &next, 2);
		if (step > 1 && bignum_compare(&next, &x) >= 0) break;

		bignum_copy(&x, &next);
		bignum_subtract(&next, &x, &root);
		if (step % 500 == 1 || digits_of(&next) < 500)
			printf("%4d  %11d  %19d\n", step, digits_of(&x), digits_of(&next));
	}
	printf("%4d  no fall: stop\n", step);

	bignum_free(&n);
	bignum_free(&root);
	bignum_free(&x);
	bignum_free(&next);
}

int main(void) {
	real_root(2);
	integer_root(99);
	long_root(0);
	long_root(3322 / 2); /* 10^1000 has 3,322 bits. */
	return 0;
}
