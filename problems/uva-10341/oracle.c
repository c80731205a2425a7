/* Bisection in long double on a function that never rises. */
#include "../common/input.h"

static long double c[6];

static long double value(long double x) {
	return c[0] * expl(-x) + c[1] * sinl(x) + c[2] * cosl(x) + c[3] * tanl(x) + c[4] * x * x + c[5];
}

int main(void) {
	for (int line = 0; !at_end(); line++) {
		long double low = 0, high = 1;
		require(line < 2100, "too many lines");
		for (int i = 0; i < 5; i++) c[i] = i == 0 || i == 2 ? read_int(0, 20) : read_int(-20, 0);
		c[5] = read_int(-1000000, 1000000);
		for (int step = 0; step < 70; step++) {
			const long double middle = (low + high) / 2;
			*(value(middle) > 0 ? &low : &high) = middle;
		}
		if (value(0) < 0 || value(1) > 0)
			puts("No solution");
		else
			printf("%.4Lf\n", low);
	}
	return 0;
}
