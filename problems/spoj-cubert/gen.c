/* SIZE numbers, some padded. The shape "long" makes them as long as they may be. */
#include "../common/powers.h"

int main(int argc, char **argv) {
	const int count = start_generator(argc, argv, 5, 20);
	printf("%d\n", count);
	for (int i = 0; i < count; i++) {
		fputs(one_in(4) ? "\n  00" : "", stdout);
		slow_print(near_power(shape_is("long") ? 148 : between(1, 148), 3), 0, "\n");
	}
	return 0;
}
