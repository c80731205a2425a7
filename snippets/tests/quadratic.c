#include "../quadratic.h"
#include "check.h"

static double roots[2];

static int near(double found, double expected) {
	return fabs(found - expected) <= 1e-15 * fabs(expected);
}

static void degenerate_coefficients(void) {
	CHECK(quadratic_roots(0, 0, 0, roots) == -1 && quadratic_roots(0, 0, 1, roots) == 0);
	CHECK(quadratic_roots(0, 2, -1, roots) == 1 && roots[0] == 0.5);
	CHECK(quadratic_roots(0, 2, 0, roots) == 1 && tangent_bits_of(roots[0]) == 0);
	CHECK(quadratic_roots(3, 0, 0, roots) == 1 && tangent_bits_of(roots[0]) == 0);
	CHECK(quadratic_roots(1, 2, 0, roots) == 2 && roots[0] == -2 && roots[1] == 0);
	CHECK(quadratic_roots(1, 0, 1, roots) == 0);
	CHECK(quadratic_roots(-1, 0, 4, roots) == 2 && roots[0] == -2 && roots[1] == 2);
}

static void cancellation_and_range(void) {
	CHECK(quadratic_roots(1, -1e9, 1, roots) == 2 && near(roots[0], 1e-9) && near(roots[1], 1e9));
	CHECK(quadratic_roots(1, 1e300, 1, roots) == 2 && near(roots[1], -1e-300));
	CHECK(quadratic_roots(1e-300, 0, -1e300, roots) == 2 && near(roots[1], 1e300));
	CHECK(quadratic_roots(94906265.625, -189812534, 94906268.375, roots) == 2); /* Kahan's. */
	CHECK(near(roots[0], 1) && near(roots[1], 1.000000028975958));
}

/* F(n) x^2 - 2 F(n-1) x + F(n-2) has the discriminant 4 (-1)^n, however large its terms. */
static void fibonacci_discriminants(void) {
	double before = 0, last = 1;
	int n;
	for (n = 2; n <= 77; n++) {
		const double next = before + last;
		CHECK(quadratic_roots(next, -2 * last, before, roots) == (n % 2 ? 0 : 2));
		if (n % 2 == 0)
			CHECK(near(roots[0], (last - 1) / next) && near(roots[1], (last + 1) / next));
		before = last, last = next;
	}
}

/* (p x - q) (r x - s), scaled. */
static void constructed_roots(void) {
	int round;
	for (round = 0; round < 50000; round++) {
		const double p = random_between(1, 60000000), q = random_between(-60000000, 60000000);
		const double r = p + random_between(0, round % 3), s = q + random_between(0, round % 4 * 9);
		const int all = random_between(-500, 500), shift = random_between(-200, 200);
		const int count = quadratic_roots(ldexp(p * r, all - shift), ldexp(-p * s - q * r, all),
				ldexp(q * s, all + shift), roots);
		if (!CHECK(count == (q * r == p * s ? 1 : 2))) continue;
		CHECK(near(roots[q * r > p * s], ldexp(q / p, shift)));
		CHECK(near(roots[q * r < p * s], ldexp(s / r, shift)));
	}
}

int main(void) {
	RUN(degenerate_coefficients);
	RUN(cancellation_and_range);
	RUN(fibonacci_discriminants);
	RUN(constructed_roots);
	return (int)check_status;
}
