/* The same task with newton.h, which says more than the task needs. */
#include "newton.h"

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
