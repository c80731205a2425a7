/* The same task with exact_roots.h, which says more than the task needs. */
#include "exact_roots.h"

int main(void) {
	static bignum_signed coefficients[6];
	exact_root roots[5];
	int degree, i, j;
	if (scanf("%d", &degree) != 1 || degree > 5) return 1;
	for (i = 0; i <= degree; i++)
		if (!bignum_signed_read(coefficients + i, stdin)) return 1;
	const int count = exact_roots(coefficients, degree, 9, roots);
	for (i = 0; i < count; free(roots[i++].text))
		for (j = 0; j < roots[i].multiplicity; j++) puts(roots[i].text);
	return 0;
}
