/* Exact isolation, with no formula. */
#include "../common/slow_polynomial.h"

int main(void) {
	Polynomial p = {2, {0}};
	Root roots[2];
	for (int i = 2; i >= 0; i--) p.terms[i] = slow(read_int(-100000, 100000));
	while (p.degree >= 0 && p.terms[p.degree]->sign == 0) p.degree--;
	const int count = p.degree > 0 ? slow_roots(p, 6, 10, roots) : p.degree;
	printf("%d\n", count);
	for (int i = 0; i < count; i++) slow_print(rounded(roots + i, 10), 10, "\n");
	return expect_end();
}
