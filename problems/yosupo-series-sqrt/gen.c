/* SIZE terms. Any shape has a root; "zeros" starts with many zeros. */
#include "../common/random_series.h"

int main(int argc, char **argv) {
	const int n = start_generator(argc, argv, 40, 500000);
	const int64_t root = between(1, 998244352);
	const int zeros = shape_is("zeros") ? n / 6 * 2 : !*shape && one_in(2) ? between(0, n) : 0;
	return print_random_series(
			n, zeros, (int)(*shape || !one_in(4) ? root * root % 998244353 : root));
}
