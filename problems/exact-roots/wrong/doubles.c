/* Verdict: WA. Doubles hold 16 digits. */
#include "polynomial_roots.h"

#include <stdio.h>

int main(void) {
	double terms[21], roots[20];
	int degree, decimals, distinct = 0, repeats[20], i;
	if (scanf("%d %d", &degree, &decimals) != 2) return 1;
	for (i = 0; i <= degree; i++)
		if (scanf("%lf", terms + i) != 1) return 1;
	const int count = polynomial_roots(terms, degree, roots);
	for (i = 0; i < count; repeats[distinct - 1]++, i++)
		if (i == 0 || roots[i] != roots[distinct - 1])
			roots[distinct] = roots[i], repeats[distinct++] = 0;
	printf("%d\n", distinct);
	for (i = 0; i < distinct; i++) printf("%.*f %d\n", decimals, roots[i], repeats[i]);
	return 0;
}
