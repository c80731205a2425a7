/* SIZE bounds the coefficients. Small ones make zeros and double roots common. */
#include "../common/generator.h"

int main(int argc, char **argv) {
	const int size = start_generator(argc, argv, 100000, 100000);
	const int reach = argc < 3 && one_in(2) ? 4 : size;
	for (int i = 0; i < 3; i++) printf("%d%c", between(-reach, reach), i < 2 ? ' ' : '\n');
	return 0;
}
