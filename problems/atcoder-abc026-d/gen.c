/* SIZE bounds the three numbers. */
#include "../common/generator.h"

int main(int argc, char **argv) {
	const int size = start_generator(argc, argv, 100, 100);
	for (int i = 0; i < 3; i++) printf("%d%c", between(1, size), i < 2 ? ' ' : '\n');
	return 0;
}
