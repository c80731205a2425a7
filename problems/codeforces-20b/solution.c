#include <float.h>
#include <stdint.h>
#include <string.h>

/* The square root of a double by Newton's method, correctly rounded. */

static __inline double sqrt_newton(double x) {
	const uint64_t one = (uint64_t)1 << 52;
	uint64_t bits;
	int step;
	if (x < 0) return (x - x) / (x - x);
	if (!(x > 0 && x <= DBL_MAX)) return x;
	if (x < DBL_MIN) return sqrt_newton(x * (double)one) / (1 << 26);
	/* x is m * 4^k with m in [1, 4), and mantissa is m * 2^52. */
	memcpy(&bits, &x, sizeof bits);
	const uint64_t exponent = bits / one, mantissa = (bits % one + one) << (1 - exponent % 2);
	const double m = (double)mantissa / (double)one;
	/* The guess is within 4%, and each step squares the error: 1e-3, 1e-6, 1e-12, 1e-24. */
	double guess = 0.686 + 0.343 * m;
	for (step = 0; step < 4; step++) guess = (guess + m / guess) / 2;
	/* Round in integers. The residual is tiny, so its low 64 bits are all of it. */
	uint64_t root = (uint64_t)(guess * (double)one);
	while ((int64_t)(mantissa * one - root * root) > (int64_t)root) root++;
	while ((int64_t)(mantissa * one - root * root) <= -(int64_t)root) root--;
	bits = (exponent + 1021) / 2 * one + root;
	memcpy(&x, &bits, sizeof x);
	return x;
}

#include <math.h>

/* The distinct real roots of a x^2 + b x + c, ascending, safe from cancellation and overflow. */

/* b^2 - 4ac for |a| in [1/2, 1) and |c| in [1/4, 2). Where it can cancel, all three are whole
 * multiples of 2^-54: integers give its low 64 bits exactly, and doubles give the rest. */
static __inline double quadratic_discriminant(double a, double b, double c) {
	const double rough = b * b - 4 * a * c;
	if (fabs(b) < 0.5 || fabs(b) > 4) return rough;
	const uint64_t whole_a = (uint64_t)(int64_t)ldexp(a, 54);
	const uint64_t whole_b = (uint64_t)(int64_t)ldexp(b, 54);
	const uint64_t whole_c = (uint64_t)(int64_t)ldexp(c, 54);
	const double low = ldexp((double)(int64_t)(whole_b * whole_b - 4 * whole_a * whole_c), -108);
	return ldexp(floor(ldexp(rough - low, 44) + 0.5), -44) + low;
}

/* Adding 0 turns -0 into 0. */
static __inline int quadratic_store(double *roots, int count, double first, double second) {
	roots[0] = (first < second ? first : second) + 0.0;
	roots[1] = (first < second ? second : first) + 0.0;
	return count;
}

static __inline int quadratic_roots(double a, double b, double c, double roots[2]) {
	int a_exponent, b_exponent, c_exponent;
	if (a == 0) return b != 0 ? quadratic_store(roots, 1, -c / b, -c / b) : c != 0 ? 0 : -1;
	if (c == 0) return quadratic_store(roots, b != 0 ? 2 : 1, 0, -b / a);
	/* Put x = y * 2^shift, so that the outer coefficients are both near 1. */
	const double unit_a = frexp(a, &a_exponent), unit_b = frexp(b, &b_exponent);
	const double unit_c = frexp(c, &c_exponent);
	const int shift = (c_exponent - a_exponent) / 2;
	b_exponent -= a_exponent + shift;
	if (b != 0 && b_exponent > 60) return quadratic_store(roots, 2, -b / a, -c / b);
	b = ldexp(unit_b, b_exponent);
	c = ldexp(unit_c, c_exponent - a_exponent - 2 * shift);
	const double discriminant = quadratic_discriminant(unit_a, b, c);
	if (discriminant < 0) return 0;
	/* Add like signs for one root; the product of the roots gives the other. */
	const double sum = -(b + (b < 0 ? -1 : 1) * sqrt_newton(discriminant)) / 2;
	const double first = ldexp(sum / unit_a, shift);
	if (discriminant == 0) return quadratic_store(roots, 1, first, first);
	return quadratic_store(roots, 2, first, ldexp(c / sum, shift));
}


#include <stdio.h>

int main(void) {
	double a, b, c, roots[2];
	int i;
	if (scanf("%lf %lf %lf", &a, &b, &c) != 3) return 1;
	const int count = quadratic_roots(a, b, c, roots);
	printf("%d\n", count);
	for (i = 0; i < count; i++) printf("%.10f\n", roots[i]);
	return 0;
}
