/* SIZE edges: a path from 1 to N, and the rest at random. With the shape "path" that path takes
 * them all; with "narrow" it meets every vertex, and the others are short. */
#include "../common/generator.h"

#define MOST 200000

static int ends[MOST][2];

static int weight(void) {
	return one_in(2) ? between(1, 10000) : 1 + (int)random_magnitude(9999);
}

int main(int argc, char **argv) {
	const int size = start_generator(argc, argv, 12, MOST);
	const int vertices = shape_is("path") && size > 1 ? size : 2 + size / 3;
	const int reach = *shape ? 3 : vertices;
	int count = 0;
	for (int at = 1; at < vertices && count < size; at = ends[count++][1]) {
		ends[count][0] = at;
		ends[count][1] =
				count + 1 == size ? vertices : at + 1 + (!*shape && at + 1 < vertices && one_in(3));
	}
	for (; count < size; count++) {
		const int from = between(1, vertices - 1);
		ends[count][0] = from;
		ends[count][1] = between(from + 1, vertices - from < reach ? vertices : from + reach);
	}

	printf("%d %d\n", vertices, size);
	while (count > 0) {
		int *const chosen = ends[between(0, count - 1)];
		printf("%d %d %d", chosen[0], chosen[1], weight());
		printf(" %d\n", weight());
		memmove(chosen, ends[--count], sizeof *ends);
	}
	return 0;
}
