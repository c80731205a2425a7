/* Dinkelbach's steps beside bisection's, in keeping the half of some items with the best ratio. */
#include "../../problems/common/generator.h"
#include "../dinkelbach.h"

#define MOST_ITEMS 100000
#define LARGEST 10000
#define TOLERANCE 1e-9
#define TRIALS 20

static dinkelbach_ratio items[MOST_ITEMS], current;
static int count;

static int by_gain(const void *left, const void *right) {
	const dinkelbach_ratio *a = left, *b = right;
	return dinkelbach_compare_products(b->numerator - a->numerator, current.denominator,
			b->denominator - a->denominator, current.numerator);
}

static dinkelbach_ratio choose(dinkelbach_ratio ratio, void *context) {
	dinkelbach_ratio sums = {0, 0};
	(void)context;
	current = ratio;
	qsort(items, (size_t)count, sizeof *items, by_gain);
	for (int i = 0; i < count / 2; i++) {
		sums.numerator += items[i].numerator;
		sums.denominator += items[i].denominator;
	}
	return sums;
}

/* Each step halves a range that starts as [0, LARGEST]. It must end around the known answer. */
static int bisection_steps(dinkelbach_ratio answer) {
	dinkelbach_ratio low = {0, 1};
	int steps = 0;
	for (; LARGEST > TOLERANCE * (double)low.denominator; steps++) {
		const dinkelbach_ratio middle = {2 * low.numerator + LARGEST, 2 * low.denominator},
							   next = choose(middle, NULL);
		const bool is_reached = dinkelbach_compare_products(next.numerator, middle.denominator,
										middle.numerator, next.denominator) >= 0;
		low = (dinkelbach_ratio){
				is_reached ? middle.numerator : 2 * low.numerator, middle.denominator};
	}
	if (dinkelbach_compare_products(
				low.numerator, answer.denominator, answer.numerator, low.denominator) > 0 ||
			dinkelbach_compare_products(low.numerator + LARGEST, answer.denominator,
					answer.numerator, low.denominator) < 0)
		abort();
	return steps;
}

int main(void) {
	puts("| Items | Dinkelbach's steps to the exact ratio, at worst | Bisection's to 1e-9 |\n| "
		 "---: | ---: | ---: |");
	for (count = 10; count <= MOST_ITEMS; count *= 100) {
		dinkelbach_ratio best;
		int worst = 0;
		for (int trial = 0; trial < TRIALS; trial++) {
			for (int i = 0; i < count; i++) {
				items[i].numerator = between(1, LARGEST);
				items[i].denominator = between(1, LARGEST);
			}
			const int steps = dinkelbach_maximize(choose, NULL, &best);
			if (steps > worst) worst = steps;
		}
		printf("| %d | %d | %d |\n", count, worst, bisection_steps(best));
	}
	return 0;
}
