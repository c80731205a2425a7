#include "../bignum_root.h"
#include "operands.h"

static bignum n, root, power, found;

static void naive_power(bignum *out, const bignum *base, uint32_t k) {
	for (bignum_set(out, 1); k > 0; k--) bignum_multiply(out, out, base);
}

static void roots_around_powers(void) {
	int round;
	for (round = 0; round < 1500; round++) {
		const uint32_t k = 1 + random_below(round % 10 ? 9 : 70);
		random_operand(&root, 1 + random_below(7));
		naive_power(&n, &root, k), bignum_power(&power, &root, k);
		CHECK(bignum_compare(&n, &power) == 0);
		CHECK(bignum_kth_root(&found, &n, k) && bignum_compare(&found, &root) == 0);
		operand_decrement(&n), operand_decrement(&root);
		CHECK(bignum_kth_root(&n, &n, k) && bignum_compare(&n, &root) == 0);
	}
}

static void defining_inequality(void) {
	int round;
	for (round = 0; round < 1500; round++) {
		const uint32_t k = 1 + random_below(round % 2 ? 6 : 300);
		random_operand(&n, random_below(40));
		bignum_kth_root(&root, &n, k), naive_power(&power, &root, k);
		CHECK(bignum_compare(&power, &n) <= 0);
		bignum_scale(&root, &root, 1, 1), naive_power(&power, &root, k);
		CHECK(bignum_compare(&power, &n) > 0);
	}
}

static void extreme_degrees(void) {
	bignum_set(&root, 3), naive_power(&n, &root, 20000);
	CHECK(bignum_kth_root(&root, &n, 20000) && operand_is(&root, "3"));
	CHECK(bignum_kth_root(&root, &n, 20001) && operand_is(&root, "2"));
	CHECK(bignum_kth_root(&root, &n, 4294967295u) && operand_is(&root, "1"));
	CHECK(!bignum_kth_root(&root, &n, 0));
}

static int root_reads(uint64_t value, uint32_t k, size_t decimals, const char *expected) {
	bignum_set(&n, value);
	char *text = bignum_root_decimals(&n, k, decimals);
	const int same = text && strcmp(text, expected) == 0;
	free(text);
	return same;
}

static void decimals_are_truncated(void) {
	CHECK(root_reads(2, 3, 10, "1.2599210498"));
	CHECK(root_reads(2, 2, 30, "1.414213562373095048801688724209"));
	CHECK(root_reads(0, 5, 3, "0.000"));
	CHECK(root_reads(1000, 3, 2, "10.00"));
	CHECK(root_reads(99, 2, 0, "9"));
	CHECK(!bignum_root_decimals(&n, 0, 5) && !bignum_root_decimals(&n, 100000, 100000));
}

int main(void) {
	RUN(roots_around_powers);
	RUN(defining_inequality);
	RUN(extreme_degrees);
	RUN(decimals_are_truncated);
	return (int)check_status;
}
