/* Twenty cases of up to SIZE tests; the shape "small" keeps each total under 5. */
#include "../common/generator.h"

#define MOST_TESTS 1000

int main(int argc, char **argv) {
	const int most = start_generator(argc, argv, 8, MOST_TESTS);
	for (int left = argc > 2 ? 20 : 1; left > 0; left--) {
		const int count = one_in(2) ? most : between(1, most);
		int totals[MOST_TESTS];
		printf("%d %d\n", count, between(0, count - 1));
		for (int i = 0; i < count; i++) {
			totals[i] = 1 + (int)random_magnitude(shape_is("small") ? 3 : 999999999);
			printf("%d%c", between(0, totals[i]), i + 1 < count ? ' ' : '\n');
		}
		for (int i = 0; i < count; i++) printf("%d%c", totals[i], i + 1 < count ? ' ' : '\n');
	}
	puts("0 0");
	return 0;
}
