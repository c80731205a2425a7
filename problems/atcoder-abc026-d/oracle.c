/* Bisection in long double. */
#include "../common/input.h"

int main(void) {
	const int a = read_int(1, 100), b = read_int(1, 100), c = read_int(1, 100);
	long double low = 0, high = 201;
	for (int step = 0; step < 100; step++) {
		const long double t = (low + high) / 2;
		*(a * t + b * sinl(c * acosl(-1) * t) < 100 ? &low : &high) = t;
	}
	printf("%.15Lf\n", low);
	return expect_end();
}
