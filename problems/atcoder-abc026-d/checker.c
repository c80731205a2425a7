/* Puts the output into f. */
#include "../common/input.h"

int main(int argc, char **argv) {
	char *end;
	read_from(argc, argv, 1);
	const int a = read_int(1, 100), b = read_int(1, 100), c = read_int(1, 100);
	read_from(argc, argv, 2);
	const char *word = read_word();
	const long double t = strtold(word, &end), value = a * t + b * sinl(c * acosl(-1) * t);
	require(!*end && !word[strspn(word, "0123456789+-.eE")] && t >= 0, "expected a number t >= 0");
	expect_end();
	if (fabsl(value - 100) <= 1e-6L) return 0;
	fprintf(stderr, "f(t) is %.9Lg, which is not within 1e-6 of 100\n", value);
	return 1;
}
