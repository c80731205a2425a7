/* A dividend of SIZE terms. With a shape the divisor has half as many, or else nearly none or all.
 */
#include "../common/random_series.h"

static int divisor_size(int n) {
	if (!*shape) return between(1, n < 40 ? n + 2 : n);
	if (shape_is("short-divisor")) return 5;
	if (shape_is("long-divisor")) return n > 5 ? n - 5 : n;
	return n / 2 + 1;
}

int main(int argc, char **argv) {
	const int n = start_generator(argc, argv, 40, 500000), m = divisor_size(n);
	printf("%d %d\n", n, m);
	print_random_terms(n, 0, between(0, LARGEST_TERM), 1);
	print_random_terms(m, 0, between(0, LARGEST_TERM), 1);
	return 0;
}
