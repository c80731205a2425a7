/* atcoder-abc026-d: Takahashi's Ball No. 1.
 * Edit problems/atcoder-abc026-d/main.c; `make solutions` bundles it into solution.c. */

/* A root of a function by Newton's method: the short forms, which trust their caller. */

typedef double (*newton_curve)(double), (*newton_slope)(double);

static __inline double newton_abs(double x) {
	return x < 0 ? -x : x;
}

/* Invariant: f changes sign in [a, b], and x is one end. Newton's steps must stay inside and keep
 * halving, or else we bisect. So whatever the slope, a and b close in until they are neighbours. */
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

#include <math.h>
#include <stdio.h>

static double a, b, c;

static double f(double t) {
	return a * t + b * sin(c * t) - 100;
}

static double slope(double t) {
	return a + b * c * cos(c * t);
}

int main(void) {
	if (scanf("%lf %lf %lf", &a, &b, &c) != 3) return 1;
	c *= acos(-1.0);
	printf("%.15f\n", newton_between(f, slope, 0, 201));
	return 0;
}
