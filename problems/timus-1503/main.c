/* timus-1503: Polynomial.
 * Edit problems/timus-1503/main.c; `make solutions` bundles it into solution.c. */
#include "polynomial_roots.h"

#include <stdio.h>

int main(void) {
	double coefficients[6], roots[5];
	int degree, i;
	if (scanf("%d", &degree) != 1 || degree > 5) return 1;
	for (i = 0; i <= degree; i++)
		if (scanf("%lf", coefficients + i) != 1) return 1;

	const int count = polynomial_roots(coefficients, degree, roots);
	for (i = 0; i < count; i++) printf("%.9f\n", roots[i]);
	return 0;
}
