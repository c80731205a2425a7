/* A root of a function by Newton's method: the short forms, which trust their caller.
 *
 * Provides: newton_from, newton_between
 * Usage:    x = newton_from(f, slope, 1);
 *           x = newton_between(f, slope, 0, 2);
 * Domain:   newton_between needs a continuous f, with opposite signs at the ends or 0 at one. It
 *           judges nothing: across a pole or a step it returns that. Both follow a template's
 *           double, and in C++ take lambdas. Under Ofast, NaN cannot be tested for: use newton.h
 * Time:     O(log digits) steps near a simple root; a few thousand at worst
 * Verified: atcoder-abc026-d, uva-10341
 */
#ifndef TANGENT_NEWTON_SHORT_H
#define TANGENT_NEWTON_SHORT_H

typedef double (*newton_curve)(double), (*newton_slope)(double);

static __inline double newton_abs(double x) {
	return x < 0 ? -x : x;
}

/* The plain iteration; NaN if it does not settle. Near a simple root each step is about the square
 * of the last, until it is negligible, or rounding makes it hop from side to side. */
#if __cplusplus >= 201103L
template <class newton_curve = newton_curve, class newton_slope = newton_slope>
#endif
static __inline double newton_from(newton_curve f, newton_slope slope, double start) {
	const double negligible = 1e-14, rounding = 1e-9, zero = 0;
	volatile double x = start, value = f(x), gradient; /* Else x87 keeps a wider range. */
	double last = 0;
	int left = 4096; /* Enough steps to halve the largest double to the least. */
	if (value == 0) return x;

	for (; left > 0; left--) {
		gradient = slope(x);
		const double step = value / gradient, size = newton_abs(step);
		const int was_negative = value < 0;
		x = x - step;
		if (zero * x != 0 || zero * gradient != 0) break; /* Infinite, or NaN. */
		if (size <= negligible * newton_abs(x)) return x;

		value = f(x);
		const int hops = (value < 0) != was_negative && size >= last && last > 0;
		if (hops && size <= rounding * (1 + newton_abs(x))) return x;
		last = size;
	}
	return zero / zero;
}

/* Invariant: f changes sign in [a, b], and x is one end. Newton's steps must stay inside and keep
 * halving, or else we bisect. So whatever the slope, a and b close in until they are neighbours. */
#if __cplusplus >= 201103L
template <class newton_curve = newton_curve, class newton_slope = newton_slope>
#endif
static __inline double newton_between(newton_curve f, newton_slope slope, double a, double b) {
	if (a > b) return newton_between(f, slope, b, a);
	if (f(a) == 0) return a;

	double x = b, value = f(b), most = b - a;
	const int rises = value > 0;
	while (value != 0) {
		const double past = (x == a ? 5e-16 : -5e-16) * newton_abs(x); /* So both ends move. */
		volatile double next = x - value / slope(x) + past;
		const int is_good = a < next && next < b && newton_abs(next - x) < most;
		most = is_good ? newton_abs(next - x) / 2 : b - a;
		if (!is_good) next = a / 2 + b / 2;
		if (next <= a || next >= b) break;

		x = next;
		value = f(x);
		if ((value < 0) == rises)
			a = x;
		else
			b = x;
	}
	return x;
}

#endif
