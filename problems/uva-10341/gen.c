/* SIZE equations; some have their root at 0. */
#include "../common/generator.h"

int main(int argc, char **argv) {
	const int count = start_generator(argc, argv, 10, 2100);
	for (int line = 0; line < count; line++) {
		int at_zero = 0;
		for (int i = 0; i < 5; i++) {
			const int size = one_in(3) ? 0 : between(0, 20), term = i == 0 || i == 2 ? size : -size;
			printf("%d ", term);
			at_zero += term > 0 ? term : 0;
		}
		printf("%d\n", one_in(6) ? -at_zero : between(-20, 20));
	}
	return 0;
}
