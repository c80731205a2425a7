#include "../hensel.h"
#include "check.h"

static void inverses_modulo_2_to_the_64(void) {
	int round;
	for (round = 0; round < 10000; round++) {
		const uint64_t a = random_magnitude() | 1;
		CHECK(hensel_inverse_u64(a) * a == 1 && hensel_inverse_u64(a - 1) == 0);
	}
}

/* For a modulus under 2^31. */
static int64_t value_modulo(const int64_t *c, int degree, int64_t x, int64_t modulus) {
	int64_t value = 0;
	int i;
	for (i = 0; i <= degree; i++) value = (value * x + c[i] % modulus) % modulus;
	return value;
}

/* A simple root is one whose slope has an inverse, and its lift is the only one. */
static void against_trying_every_residue(void) {
	int round, i;
	for (round = 0; round < 3000; round++) {
		const int degree = random_between(0, 4), k = random_between(1, 4);
		const int64_t m = random_between(2, 12), root = random_between(0, (int)m - 1);
		int64_t c[5], slope[5], modulus = 1, x;
		uint64_t lifted = 0;
		int is_simple = 0;
		for (i = 0; i <= degree; i++)
			c[i] = (int64_t)random_bits(), slope[i] = c[i] % m * (degree - i);
		if (round % 4)
			c[degree] = c[degree] / 2 / m * m, c[degree] -= value_modulo(c, degree, root, m);
		for (x = 1; x < m; x++)
			is_simple |= (value_modulo(slope, degree - 1, root, m) * x - 1) % m == 0;
		for (i = 0; i < k; i++) modulus *= m;

		const int is_lifted =
				hensel_lift(c, degree, (uint64_t)(root + 5 * m), (uint64_t)m, k, &lifted);
		CHECK(is_lifted == (is_simple && value_modulo(c, degree, root, m) == 0));
		for (x = root; is_lifted && x < modulus; x += m)
			CHECK((value_modulo(c, degree, x, modulus) == 0) == (x == (int64_t)lifted));
	}
}

static void the_largest_moduli(void) {
	const uint64_t prime = ~(uint64_t)0 - 58, root = UINT64_C(12345678901234567);
	const int64_t cube[] = {1, 0, 0, -(int64_t)(root * root * root)}, line[] = {3, -1};
	const int64_t steep[] = {INT64_MAX, -INT64_MAX};
	uint64_t lifted = 0;
	CHECK(hensel_lift(cube, 3, 1, 2, 64, &lifted) && lifted == root);
	CHECK(hensel_lift(cube, 3, root % 65536, 65536, 4, &lifted) && lifted == root);
	CHECK(hensel_lift(line, 1, 7, 10, 19, &lifted) && lifted == UINT64_C(6666666666666666667));
	CHECK(hensel_lift(steep, 1, 1, prime, 1, &lifted) && lifted == 1);
	CHECK(!hensel_lift(line, 1, 7, 10, 20, &lifted) && !hensel_lift(cube, 3, 1, 2, 65, &lifted));
	CHECK(!hensel_lift(line, 1, 0, 1, 1, &lifted) && !hensel_lift(line, 1, 7, 10, 0, &lifted));
}

int main(void) {
	RUN(inverses_modulo_2_to_the_64);
	RUN(against_trying_every_residue);
	RUN(the_largest_moduli);
	return (int)check_status;
}
