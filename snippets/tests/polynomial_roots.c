#include "../polynomial_roots.h"
#include "check.h"

static double p[32], found[32];

/* p, of this degree, times (x - root). */
static void add_root(int degree, double root) {
	for (p[degree + 1] = 0; degree >= 0; degree--) p[degree + 1] -= root * p[degree];
}

static void constructed_roots(void) {
	double roots[8];
	int round, i;
	for (round = 0; round < 3000; round++) {
		const int count = random_between(0, 6), extra = round % 2 * 2;
		const double scale = ldexp(1, round % 3 ? 0 : random_between(-60, 60));
		double root = random_between(-12, 2);
		p[0] = round % 5 ? 3 : -0.25, p[1] = 0, p[2] = p[0] * scale * scale; /* No real root. */
		for (i = 0; i < count; i++) {
			add_root(extra + i, roots[i] = root * scale);
			root += random_between(0, 4) / 2.0;
		}
		if (!CHECK(polynomial_roots(p, count + extra, found) == count)) continue;
		for (i = 0; i < count; i++) CHECK(fabs(found[i] - roots[i]) <= 1e-7 * scale);
	}
}

static void touching_roots(void) {
	static const double negated[] = {-1, 2, -1}, rounded[] = {1, -0.2, 0.01};
	static const double lifted[] = {1, -2, 1 + 1e-12}, irrational[] = {1, 0, -4, 0, 4};
	CHECK(polynomial_roots(negated, 2, found) == 2 && found[0] == 1 && found[1] == 1);
	CHECK(polynomial_roots(rounded, 2, found) == 2 && fabs(found[1] - 0.1) < 1e-15);
	CHECK(polynomial_roots(lifted, 2, found) == 0);
	CHECK(polynomial_roots(irrational, 4, found) == 4 && fabs(found[2] - sqrt(2)) < 1e-15);
}

static void degenerate_coefficients(void) {
	static const double padded[] = {0, 0, 2, -1}, wide[] = {1e-150, 0, -1e150};
	const double infinite[] = {1, HUGE_VAL};
	CHECK(polynomial_roots(padded, 3, found) == 1 && found[0] == 0.5);
	CHECK(polynomial_roots(padded, 2, found) == 0);
	CHECK(polynomial_roots(padded, 1, found) == -1 && polynomial_roots(infinite, 1, found) == -1);
	CHECK(polynomial_roots(wide, 2, found) == 2 && fabs(found[1] / 1e150 - 1) < 1e-15);
}

static void many_roots(void) {
	int i;
	for (p[0] = 1, i = 0; i < 15; i++) add_root(i, i + 1);
	CHECK(polynomial_roots(p, 15, found) == 15);
	for (i = 0; i < 15; i++) CHECK(fabs(found[i] - (i + 1)) < 1e-4);
}

int main(void) {
	RUN(constructed_roots);
	RUN(touching_roots);
	RUN(degenerate_coefficients);
	RUN(many_roots);
	return (int)check_status;
}
