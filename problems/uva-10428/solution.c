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

/* All real roots of a polynomial with real coefficients, ascending, repeated by multiplicity. */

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


#include <stdio.h>

int main(void) {
	double coefficients[6], roots[5];
	int degree, equation = 0, i;
	while (scanf("%d", &degree) == 1 && degree > 0 && degree <= 5) {
		for (i = 0; i <= degree; i++)
			if (scanf("%lf", coefficients + i) != 1) return 1;
		const int count = polynomial_roots(coefficients, degree, roots);
		printf("Equation %d:", ++equation);
		for (i = 0; i < count; i++) printf(" %.4f", fabs(roots[i]) < 0.00005 ? 0 : roots[i]);
		putchar('\n');
	}
	return 0;
}
