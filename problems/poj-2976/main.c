/* poj-2976: Dropping Tests.
 * Edit problems/poj-2976/main.c; `make solutions` bundles it into solution.c. */
#include "dinkelbach.h"

#include <stdio.h>
#include <stdlib.h>

#define MOST_TESTS 1000

static dinkelbach_ratio tests[MOST_TESTS], current;
static int count, dropped;

/* By a - ratio * b, largest first. The products pass 64 bits. */
static int by_gain(const void *left, const void *right) {
	const dinkelbach_ratio *a = (const dinkelbach_ratio *)left;
	const dinkelbach_ratio *b = (const dinkelbach_ratio *)right;
	return dinkelbach_compare_products(b->numerator - a->numerator, current.denominator,
			b->denominator - a->denominator, current.numerator);
}

static dinkelbach_ratio choose(dinkelbach_ratio ratio, void *context) {
	dinkelbach_ratio sums = {0, 0};
	int i;
	(void)context;
	current = ratio;
	qsort(tests, (size_t)count, sizeof *tests, by_gain);
	for (i = 0; i < count - dropped; i++) {
		sums.numerator += tests[i].numerator;
		sums.denominator += tests[i].denominator;
	}
	return sums;
}

static int read_int(void) {
	int value;
	return scanf("%d", &value) == 1 ? value : 0;
}

int main(void) {
	while ((count = read_int()) > 0) {
		dinkelbach_ratio best;
		int i;
		dropped = read_int();
		for (i = 0; i < count; i++) tests[i].numerator = read_int();
		for (i = 0; i < count; i++) tests[i].denominator = read_int();

		if (!dinkelbach_maximize(choose, NULL, &best)) return 1;
		printf("%d\n", (int)((200 * best.numerator + best.denominator) / (2 * best.denominator)));
	}
	return 0;
}
