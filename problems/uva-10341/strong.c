/* The same task with newton.h, which says more than the task needs. */
#include "newton.h"

#include <stdio.h>

static double value(double x, void *context) {
	const double *c = (const double *)context;
	return c[0] * exp(-x) + c[1] * sin(x) + c[2] * cos(x) + c[3] * tan(x) + c[4] * x * x + c[5];
}

static double slope(double x, void *context) {
	const double *c = (const double *)context;
	return -c[0] * exp(-x) + c[1] * cos(x) - c[2] * sin(x) + c[3] / cos(x) / cos(x) + 2 * c[4] * x;
}

int main(void) {
	double c[6], x;
	while (scanf("%lf %lf %lf %lf %lf %lf", c, c + 1, c + 2, c + 3, c + 4, c + 5) == 6) {
		if (newton_bracketed(value, slope, c, 0, 1, 0, &x) == NEWTON_OK)
			printf("%.4f\n", x);
		else
			puts("No solution");
	}
	return 0;
}
