/* SIZE terms and an exponent. The shape "zeros" leaves a third of the power to be found. */
#include "../common/random_series.h"

int main(int argc, char **argv) {
	const int n = start_generator(argc, argv, 40, 500000);
	const uint64_t most = UINT64_C(1000000000000000000);
	const int zeros = shape_is("zeros") ? n / 9 : !*shape && one_in(3) ? between(0, 3) : 0;
	const uint64_t exponent = shape_is("zeros") ? 6
			: *shape                            ? most - random_bits() % 1000
												: random_magnitude(most);
	printf("%d %" PRIu64 "\n", n, exponent);
	print_random_terms(n, zeros, between(1, LARGEST_TERM), 0);
	return 0;
}
