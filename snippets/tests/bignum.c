#include "../bignum.h"

/* Both sides of the root's base cases, and of the 16 products between reductions. */
static const size_t sizes[] = {0, 1, 2, 3, 4, 5, 8, 15, 16, 17, 18, 19, 32, 33, 64, 111};

#include "bignum_suite.h"

static void machine_numbers(void) {
	uint64_t value = 0;
	int round;
	for (round = 0; round < 3000; round++) {
		const uint64_t x = round ? random_magnitude() : ~(uint64_t)0;
		const volatile double nearest = (double)x;
		bignum_set(&a, x);
		CHECK(bignum_to_u64(&value, &a) && value == x && bignum_to_double(&a) == nearest);
	}
	operand_from_text(&a, "18446744073709551616");
	CHECK(!bignum_to_u64(&value, &a));
	for (bignum_set(&a, 1), round = 0; round < 1100; round++, bignum_scale(&a, &a, 2, 0))
		CHECK(bignum_to_double(&a) == (round < 1024 ? ldexp(1, round) : HUGE_VAL));
}

int main(void) {
	RUN(machine_numbers);
	run_bignum_suite();
	return (int)check_status;
}
