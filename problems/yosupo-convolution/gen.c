/* Two polynomials of up to SIZE terms. With a shape both have that many, except for "lopsided". */
#include "../common/random_series.h"

int main(int argc, char **argv) {
	const int n = start_generator(argc, argv, 40, 524288);
	const int m = shape_is("lopsided") ? 7 : *shape ? n : between(1, n);
	printf("%d %d\n", n, m);
	print_random_terms(n, 0, between(0, LARGEST_TERM), 0);
	print_random_terms(m, 0, between(0, LARGEST_TERM), 0);
	return 0;
}
