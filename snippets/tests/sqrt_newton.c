#include "../sqrt_newton.h"

#include "../internal/real/double_bits.h"
#include "check.h"

#include <math.h>

static uint64_t bits_of(double x) {
	const volatile double stored = x;
	const double copy = stored;
	uint64_t bits;
	memcpy(&bits, &copy, sizeof bits);
	return bits;
}

static void special_values(void) {
	const double negative = sqrt_newton(-1), tiny = sqrt_newton(-DBL_MIN);
	CHECK(bits_of(sqrt_newton(0)) == 0 && bits_of(sqrt_newton(-0.0)) == bits_of(-0.0));
	CHECK(bits_of(sqrt_newton(1e-40)) == bits_of(1e-20));
	CHECK(sqrt_newton(HUGE_VAL) == HUGE_VAL);
	CHECK(tangent_is_nan(negative) && tangent_is_nan(tiny) &&
			tangent_is_nan(sqrt_newton(negative)));
	CHECK(sqrt_newton(-HUGE_VAL) != sqrt_newton(-HUGE_VAL));
}

/* The x87's own root is rounded twice, so there it may be the one that is an ulp off. */
static void check_bits(uint64_t bits) {
	const uint64_t slack = __FLT_EVAL_METHOD__ == 2;
	double x;
	memcpy(&x, &bits, sizeof x);
	CHECK(bits_of(sqrt_newton(x)) - bits_of(sqrt(x)) + slack <= 2 * slack);
}

static void matches_the_processor(void) {
	uint64_t exponent;
	int round;
	for (exponent = 1; exponent < 2047; exponent++)
		check_bits(exponent << 52), check_bits((exponent << 52) - 1),
				check_bits((exponent << 52) + 1);
	check_bits(1), check_bits(bits_of(DBL_MAX));
	for (round = 0; round < 200000; round++)
		check_bits(random_bits() % bits_of(HUGE_VAL)), check_bits(random_magnitude() >> 12);
}

static void exact_on_squares(void) {
	int round;
	for (round = 0; round < 100000; round++) {
		const double whole = random_below(94906265), k = ldexp(whole, random_between(-530, 480));
		CHECK(sqrt_newton(k * k) == k);
	}
}

int main(void) {
	RUN(special_values);
	RUN(matches_the_processor);
	RUN(exact_on_squares);
	return (int)check_status;
}
