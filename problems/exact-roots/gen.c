/* SIZE is the degree. The shapes "factored" and "random" ask for 1,000 decimals. */
#include "../common/factors.h"
#include "../common/powers.h"

int main(int argc, char **argv) {
	const int degree = start_generator(argc, argv, 10, 20);
	Polynomial p = random_product(degree, one_in(2) ? 40 : 8, ten_to(30));
	if (shape_is("random") || (!*shape && one_in(4)))
		for (int i = 0; i <= degree; i++) {
			p.terms[i] = random_slow(*shape ? 30 : between(1, 30));
			if (one_in(2)) p.terms[i] = minus(slow(0), p.terms[i]);
		}
	printf("%d %d\n", degree, *shape ? 1000 : one_in(2) ? between(1, 3) : between(1, 40));
	print_polynomial(p, " ");
	return 0;
}
