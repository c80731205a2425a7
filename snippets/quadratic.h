/* The distinct real roots of a x^2 + b x + c, ascending, safe from cancellation and overflow.
 *
 * Provides: quadratic_roots
 * Usage:    count = quadratic_roots(1, -5, 6, roots);  0, 1 or 2; -1 if every x is a root
 * Domain:   finite a, b, c, any of them 0; the count is exact and each root within a few ulp
 * Time:     O(1)
 * Verified: codeforces-20b
 */
#ifndef TANGENT_QUADRATIC_H
#define TANGENT_QUADRATIC_H

#include "sqrt_newton.h"

#include <math.h>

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

#endif
