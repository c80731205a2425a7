/* Up to three cases of up to SIZE villages; with a shape, of just so many. "flat" has low heights.
 */
#include "../common/generator.h"

#define FIELD 9973 /* No three points of a parabola modulo a prime are in line. */

static void print_case(int count) {
	const int bend = between(1, FIELD - 1), stride = between(1, FIELD - 1);
	const int rise = shape_is("flat") ? 40 : 9999999 / count;
	for (int i = 0, height = -1; i < count; i++) {
		const int x = i * stride % FIELD;
		height += between(1, rise);
		printf("%d %d %d\n", x, x * x % FIELD * bend % FIELD, height);
	}
}

int main(int argc, char **argv) {
	const int most = start_generator(argc, argv, 12, 1000);
	for (int cases = *shape ? 3 : between(1, 3); cases > 0; cases--) {
		const int count = most < 2 ? 2 : *shape ? most : between(2, most);
		printf("%d\n", count);
		print_case(count);
	}
	puts("0");
	return 0;
}
