/* The same task with polynomial_roots.h, which says more than the task needs. */
#include "polynomial_roots.h"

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
