/* atcoder-abc026-d: Takahashi's Ball No. 1.
 * Edit problems/atcoder-abc026-d/main.c; `make solutions` bundles it into solution.c. */
#include "newton_short.h"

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
