/* exact-roots: Exact Roots.
 * Edit problems/exact-roots/main.c; `make solutions` bundles it into solution.c. */
#include "exact_roots.h"

int main(void) {
	static bignum_signed coefficients[21];
	exact_root roots[20];
	int degree, decimals, i;
	if (scanf("%d %d", &degree, &decimals) != 2 || degree > 20) return 1;
	for (i = 0; i <= degree; i++)
		if (!bignum_signed_read(coefficients + i, stdin)) return 1;
	const int count = exact_roots(coefficients, degree, (size_t)decimals, roots);
	printf("%d\n", count);
	for (i = 0; i < count; free(roots[i++].text))
		printf("%s %d\n", roots[i].text, roots[i].multiplicity);
	return 0;
}
