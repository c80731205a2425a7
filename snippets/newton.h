/* A root of any function by Newton's method, or the reason why none was found.
 *
 * Provides: newton_solve, newton_bracketed, newton_status_text
 * Usage:    if (newton_bracketed(f, slope, NULL, -3, 0, 1e-9, &x) == NEWTON_OK) ...
 * Domain:   continuous f; the tolerance is absolute, and 0 asks for every bit
 * Time:     O(log digits) steps near a simple root; a few thousand at worst
 * Verified: atcoder-abc026-d, uva-10341, uva-10428
 */
#ifndef TANGENT_NEWTON_H
#define TANGENT_NEWTON_H

#include <float.h>
#include <math.h>

typedef double (*newton_function)(double x, void *context);

typedef enum {
	NEWTON_OK,
	NEWTON_ZERO_SLOPE,
	NEWTON_NO_CONVERGENCE,
	NEWTON_NOT_FINITE,
	NEWTON_NO_SIGN_CHANGE
} newton_status;

static __inline const char *newton_status_text(newton_status status) {
	static const char *const texts[] = {
			"root found", "zero slope", "no convergence", "not finite", "no sign change"};
	return texts[status];
}

/* False for NaN too. The store drops the x87's extra range. */
static __inline int newton_is_finite(double x) {
	const volatile double stored = x;
	return fabs(stored) <= DBL_MAX;
}

/* A root between a and b, where f has opposite signs or is zero. A Newton step is taken only if
 * it stays inside and is at most half the last one; else the bracket is halved. So it stops. */
static __inline newton_status newton_bracketed(newton_function f, newton_function slope,
		void *context, double a, double b, double tolerance, double *root) {
	double near = f(a, context), far = f(b, context), last = DBL_MAX, step = 0;
	const double initial = fabs(near) < fabs(far) ? fabs(near) : fabs(far);
	*root = near == 0 ? a : b;
	if (!newton_is_finite(a) || !newton_is_finite(b)) return NEWTON_NOT_FINITE;
	if (initial == 0 || near == 0) return NEWTON_OK;
	if (near != near || far != far) return NEWTON_NOT_FINITE;
	if ((near < 0) == (far < 0)) return NEWTON_NO_SIGN_CHANGE;
	while (near != 0) {       /* Invariant: near = f(a) and far = f(b) differ in sign. */
		volatile double next; /* Rounded to a double, so that neighbours compare equal. */
		step = -near / slope(a, context);
		next = a + step;
		if (fabs(b - a) <= tolerance && (next - a) * (b - next) > 0) a = b = next;
		if (a == b) break;
		/* Overshoot a tiny step, or the far end would never move. */
		const double least = tolerance / 2 + fabs(a) * DBL_EPSILON;
		if (fabs(step) < least) next = a < b ? a + least : a - least;
		const int inside = a < b ? a < next && next < b : b < next && next < a;
		if (!inside || !(fabs(next - a) <= last / 2)) next = a / 2 + b / 2;
		if (next == a || next == b) break;
		const double value = f(next, context);
		if (value != value) return NEWTON_NOT_FINITE;
		if ((value < 0) != (near < 0)) b = a, far = near;
		last = fabs(next - a), a = next, near = value;
	}
	*root = fabs(far) < fabs(near) ? b : a;
	/* At a pole or a step, f has not shrunk and its tangent does not cross in the bracket. */
	const int crosses = a == b || ((step > 0) == (a < b) && fabs(step) <= fabs(a) * 1e-7);
	return fabs(near) < initial || crosses ? NEWTON_OK : NEWTON_NO_CONVERGENCE;
}

/* Whether f leaves zero on this side of x. An asymptote that has underflowed never does. */
static __inline int newton_leaves_zero(newton_function f, void *context, double x, double side) {
	const double reach = side * (1 + fabs(x));
	return f(x + reach * 0.0013, context) != 0 || f(x + reach * 0.71, context) != 0;
}

/* A root near x. A small step proves nothing: only an exact zero or a change of sign counts, so
 * a touching root that no double hits is a failure. *root always gets the last iterate. */
static __inline newton_status newton_solve(newton_function f, newton_function slope, void *context,
		double x, double tolerance, double *root) {
	int steps;
	for (steps = 0; steps < 4096; steps++) { /* Enough to halve from DBL_MAX to DBL_MIN. */
		const double value = f(x, context), gradient = slope(x, context);
		*root = x;
		if (!newton_is_finite(x) || !newton_is_finite(value)) return NEWTON_NOT_FINITE;
		if (value == 0 && newton_leaves_zero(f, context, x, -1) &&
				newton_leaves_zero(f, context, x, 1))
			return NEWTON_OK;
		if (value == 0 || gradient == 0) return NEWTON_ZERO_SLOPE;
		if (!newton_is_finite(gradient)) return NEWTON_NOT_FINITE;
		const double step = -value / gradient, reach = tolerance + fabs(x) * 1e-8 + DBL_MIN;
		const double probe = step > 0 ? x + 2 * reach : x - 2 * reach;
		if (fabs(step) <= reach && f(probe, context) * (value < 0 ? -1 : 1) < 0)
			return newton_bracketed(f, slope, context, x, probe, tolerance, root);
		const volatile double next = x + step;
		x = next;
	}
	return NEWTON_NO_CONVERGENCE;
}

#endif
