/* codeforces-20b: Equation.
 * Edit problems/codeforces-20b/main.c; `make solutions` bundles it into solution.c. */
#include "quadratic.h"

#include <stdio.h>

int main(void) {
	double a, b, c, roots[2];
	int i;
	if (scanf("%lf %lf %lf", &a, &b, &c) != 3) return 1;
	const int count = quadratic_roots(a, b, c, roots);
	printf("%d\n", count);
	for (i = 0; i < count; i++) printf("%.10f\n", roots[i]);
	return 0;
}
