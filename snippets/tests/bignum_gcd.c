#include "../bignum_gcd.h"
#include "operands.h"

static bignum a, b, common, expected, found;

static void euclid(bignum *divisor, const bignum *left, const bignum *right) {
	bignum rest = BIGNUM_ZERO;
	if (bignum_divide(NULL, &rest, left, right))
		euclid(divisor, right, &rest);
	else
		bignum_copy(divisor, left);
	bignum_free(&rest);
}

static void against_plain_euclid(void) {
	int round;
	for (round = 0; round < 3000; round++) {
		const size_t most = round % 10 ? 7 : 40;
		random_operand(&a, random_below(most)), random_operand(&b, random_below(most));
		random_operand(&common, 1 + random_below(4));
		if (round % 2) bignum_multiply(&a, &a, &common), bignum_multiply(&b, &b, &common);

		euclid(&expected, &a, &b);
		bignum_gcd(&found, &a, &b), bignum_gcd(&b, &b, &a);
		CHECK(bignum_compare(&found, &expected) == 0 && bignum_compare(&b, &expected) == 0);
	}
}

/* Neighbouring Fibonacci numbers take the most steps. */
static void fibonacci(void) {
	int round;
	bignum_set(&a, 12), bignum_set(&b, 12);
	for (round = 0; round < 400; round++) {
		bignum_add(&a, &a, &b), bignum_add(&b, &a, &b);
		bignum_gcd(&found, &a, &b);
		CHECK(operand_is(&found, "12"));
	}
}

int main(void) {
	RUN(against_plain_euclid);
	RUN(fibonacci);
	return (int)check_status;
}
