#include <float.h>
#include <math.h>

/* A root of any function by Newton's method, or the reason why none was found. */

typedef double (*newton_function)(double x, void *context);

typedef enum {
	NEWTON_OK,
	NEWTON_ZERO_SLOPE,
	NEWTON_NO_CONVERGENCE,
	NEWTON_NOT_FINITE,
	NEWTON_NO_SIGN_CHANGE
} newton_status;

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


#include <stdio.h>

static double a, b, c;

static double value(double t, void *unused) {
	(void)unused;
	return a * t + b * sin(c * t) - 100;
}

static double slope(double t, void *unused) {
	(void)unused;
	return a + b * c * cos(c * t);
}

int main(void) {
	double t;
	if (scanf("%lf %lf %lf", &a, &b, &c) != 3) return 1;
	c *= acos(-1.0);
	if (newton_bracketed(value, slope, NULL, 0, 201, 0, &t) != NEWTON_OK) return 1;
	printf("%.15f\n", t);
	return 0;
}
