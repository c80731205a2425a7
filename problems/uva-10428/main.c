/* uva-10428: The Roots.
 * Edit problems/uva-10428/main.c; `make solutions` bundles it into solution.c. */
#include "polynomial_short.h"

#include <math.h>
#include <stdio.h>

int main(void) {
	double coefficients[6], roots[5];
	int degree, equation = 0, i;
	while (scanf("%d", &degree) == 1 && degree > 0 && degree <= 5) {
		for (i = 0; i <= degree; i++)
			if (scanf("%lf", coefficients + i) != 1) return 1;

		const int count = polynomial_simple_roots(coefficients, degree, -25, 25, roots);
		printf("Equation %d:", ++equation);
		for (i = 0; i < count; i++) printf(" %.4f", fabs(roots[i]) < 0.00005 ? 0 : roots[i]);
		putchar('\n');
	}
	return 0;
}
