/* All real roots of a polynomial with real coefficients, ascending, repeated by multiplicity.
 *
 * Provides: polynomial_roots
 * Usage:    count = polynomial_roots(coefficients, degree, roots);  highest degree first
 * Domain:   finite coefficients; roots too close for doubles to part come back as one repeated
 * Time:     O(degree^3) for each Newton step
 * Verified: uva-10428
 */
#ifndef TANGENT_POLYNOMIAL_ROOTS_H
#define TANGENT_POLYNOMIAL_ROOTS_H

#include "newton.h"

/* The derivative of this order, divided by order!. */
typedef struct {
	const double *coefficients;
	int degree, order;
} polynomial_derivative;

/* The value or the slope at x, relative to the size of the terms: so nothing overflows, and
 * rounding noise is near DBL_EPSILON at any scale. */
static __inline double polynomial_relative(const polynomial_derivative *p, double x, int of_slope) {
	long double value = 0, slope = 0, size = 0, binomial = 1;
	int i;
	for (i = 1; i <= p->order; i++) binomial = binomial * (p->degree - p->order + i) / i;
	for (i = p->degree; i >= p->order; i--) {
		const long double term = binomial * p->coefficients[p->degree - i];
		slope = slope * x + value;
		value = value * x + term;
		size = size * fabs(x) + (term < 0 ? -term : term);
		if (i > 0) binomial = binomial * (i - p->order) / i;
	}
	if (size > LDBL_MAX) return value < 0 ? -1 : 1;
	return size == 0 ? 0 : (double)((of_slope ? slope : value) / size);
}

static __inline double polynomial_value(double x, void *p) {
	return polynomial_relative((const polynomial_derivative *)p, x, 0);
}

static __inline double polynomial_slope(double x, void *p) {
	return polynomial_relative((const polynomial_derivative *)p, x, 1);
}

/* The root, if any, on a stretch where p is monotonic. An end where p is lost in the rounding of
 * its coefficients is a multiple root: both neighbouring stretches report it. */
static __inline int polynomial_root_between(
		polynomial_derivative *p, double low, double high, double *root) {
	const double noise = DBL_EPSILON / 2 + p->degree * (double)LDBL_EPSILON;
	const double at_low = fabs(polynomial_value(low, p)), at_high = fabs(polynomial_value(high, p));
	*root = at_low < at_high ? low : high;
	if (at_low <= noise || at_high <= noise) return 1;
	if (low < 0 && high > 0 && polynomial_value(0, p) == 0) high = 0;
	return newton_bracketed(polynomial_value, polynomial_slope, p, low, high, 0, root) !=
			NEWTON_NO_SIGN_CHANGE;
}

/* Returns the count, at most degree; -1 if every coefficient is 0 or one is not finite. The
 * roots of each derivative cut the line into stretches where the one before is monotonic. */
static __inline int polynomial_roots(const double *coefficients, int degree, double *roots) {
	polynomial_derivative p;
	double bound = 1; /* Cauchy's, doubled: it holds for every derivative too. */
	int count = 0, i;
	while (degree >= 0 && coefficients[0] == 0) coefficients++, degree--;
	for (i = 0; i <= degree; i++) {
		if (!newton_is_finite(coefficients[i])) return -1;
		bound += 2 * fabs(coefficients[i] / coefficients[0]);
	}
	if (!newton_is_finite(bound)) bound = DBL_MAX;
	p.coefficients = coefficients, p.degree = degree;
	for (p.order = degree - 1; p.order >= 0; p.order--) {
		const int turns = count;
		double low = -bound, root;
		for (count = i = 0; i <= turns; i++) {
			const double high = i < turns ? roots[i] : bound;
			if (polynomial_root_between(&p, low, high, &root)) roots[count++] = root;
			low = high;
		}
	}
	return degree < 0 ? -1 : count;
}

#endif
