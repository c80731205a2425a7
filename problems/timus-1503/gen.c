/* SIZE is the degree. The shape "random" has random terms in place of small factors. */
#include "../common/factors.h"

int main(int argc, char **argv) {
	const int degree = start_generator(argc, argv, 5, 5);
	Polynomial p = random_product(degree, 4, slow(101));
	if (shape_is("random") || (!*shape && one_in(4)))
		for (int i = 0; i < degree; i++) p.terms[i] = slow(between(-100, 100));
	printf("%d\n", degree);
	print_polynomial(p, "\n");
	return 0;
}
