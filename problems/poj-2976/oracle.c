/* Tries each answer: it is reached if some choice has 200 sum a >= (2 answer - 1) sum b. */
#include "../common/input.h"

#define MOST_TESTS 1000

static int64_t scores[MOST_TESTS], totals[MOST_TESTS];

static int ascending(const void *a, const void *b) {
	return (*(const int64_t *)a > *(const int64_t *)b) -
			(*(const int64_t *)a < *(const int64_t *)b);
}

static bool is_reached(int answer, int count, int dropped) {
	int64_t margins[MOST_TESTS], sum = 0;
	for (int i = 0; i < count; i++) margins[i] = 200 * scores[i] - (2 * answer - 1) * totals[i];
	qsort(margins, (size_t)count, sizeof *margins, ascending);
	for (int i = dropped; i < count; i++) sum += margins[i];
	return sum >= 0;
}

int main(void) {
	for (int count; (count = read_int(0, MOST_TESTS)) > 0;) {
		const int dropped = read_int(0, count - 1);
		for (int i = 0; i < count; i++) scores[i] = read_int(0, 1000000000);
		for (int i = 0; i < count; i++)
			totals[i] = read_integer(scores[i] ? scores[i] : 1, 1000000000);

		int answer = 100;
		while (!is_reached(answer, count, dropped)) answer--;
		printf("%d\n", answer);
	}
	read_int(0, 0);
	return expect_end();
}
