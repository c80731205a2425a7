#include <float.h>
#include <stdint.h>
#include <string.h>

/* The square root of a double by Newton's method, correctly rounded. */

static __inline double sqrt_newton(double x) {
	const uint64_t one = (uint64_t)1 << 52;
	uint64_t bits;
	int step;
	if (x < 0) return (x - x) / (x - x);
	if (!(x > 0 && x <= DBL_MAX)) return x;
	if (x < DBL_MIN) return sqrt_newton(x * (double)one) / (1 << 26);
	/* x is m * 4^k with m in [1, 4), and mantissa is m * 2^52. */
	memcpy(&bits, &x, sizeof bits);
	const uint64_t exponent = bits / one, mantissa = (bits % one + one) << (1 - exponent % 2);
	const double m = (double)mantissa / (double)one;
	/* The guess is within 4%, and each step squares the error: 1e-3, 1e-6, 1e-12, 1e-24. */
	double guess = 0.686 + 0.343 * m;
	for (step = 0; step < 4; step++) guess = (guess + m / guess) / 2;
	/* Round in integers. The residual is tiny, so its low 64 bits are all of it. */
	uint64_t root = (uint64_t)(guess * (double)one);
	while ((int64_t)(mantissa * one - root * root) > (int64_t)root) root++;
	while ((int64_t)(mantissa * one - root * root) <= -(int64_t)root) root--;
	bits = (exponent + 1021) / 2 * one + root;
	memcpy(&x, &bits, sizeof x);
	return x;
}


#include <stdio.h>

#define MOST 131073

static double numbers[MOST];

int main(void) {
	int count = 0;
	while (count < MOST && scanf("%lf", numbers + count) == 1) count++;
	while (count > 0) printf("%.4f\n", sqrt_newton(numbers[--count]));
	return 0;
}
