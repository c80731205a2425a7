/* SIZE terms. */
#include "../common/random_series.h"

int main(int argc, char **argv) {
	const int n = start_generator(argc, argv, 40, 500000);
	return print_random_series(n, 0, 0);
}
