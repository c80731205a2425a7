/* The bignum snippets against GMP, on seeded operands of up to LONGEST limbs. */
#ifdef FAST
#include "../bignum_fast.h"
#endif
#include "../bignum_root.h"
#include "../bignum_signed.h"
#include "operands.h"

#include <gmp.h>

#ifndef LONGEST
#define LONGEST 300
#endif

static long rounds;
static bignum_signed a, b, c, d;
static mpz_t peer_a, peer_b, peer_c, peer_d;

static void to_peer(mpz_t out, const bignum_signed *n) {
	char *text = tangent_resize(NULL, n->magnitude.length + 1, 9);
	bignum_signed_format(text, n);
	CHECK(mpz_set_str(out, text, 10) == 0);
	free(text);
}

/* Through GMP's text, so that parsing is checked as well. */
static int agrees(const bignum_signed *n, const mpz_t expected) {
	static bignum_signed parsed;
	char *text = mpz_get_str(NULL, 10, expected);
	const int same = bignum_signed_parse(&parsed, text, strlen(text)) &&
			bignum_signed_compare(n, &parsed) == 0;
	free(text);
	return same;
}

static void choose(bignum_signed *n, int may_be_negative) {
	const size_t longest = (size_t)LONGEST >> random_below(12);
	random_operand(&n->magnitude, 1 + random_below(longest + 3));
	n->negative = may_be_negative && random_below(2);
}

static void signed_arithmetic(void) {
	for (long round = 0; round < rounds; round++) {
		choose(&a, 1), choose(&b, 1);
		if (round % 3 == 0) bignum_signed_multiply(&a, &a, &b);
		if (round % 6 == 0 && a.magnitude.length > 1) operand_decrement(&a.magnitude);
		to_peer(peer_a, &a), to_peer(peer_b, &b);
		bignum_signed_add(&c, &a, &b), mpz_add(peer_c, peer_a, peer_b);
		bignum_signed_subtract(&d, &a, &b), mpz_sub(peer_d, peer_a, peer_b);
		CHECK(agrees(&c, peer_c) && agrees(&d, peer_d));
		bignum_signed_multiply(&c, &a, &b), mpz_mul(peer_c, peer_a, peer_b);
		CHECK(agrees(&c, peer_c));
		bignum_signed_divide(&c, &d, &a, &b), mpz_tdiv_qr(peer_c, peer_d, peer_a, peer_b);
		CHECK(agrees(&c, peer_c) && agrees(&d, peer_d));
	}
}

static void roots(void) {
	c.negative = d.negative = 0;
	for (long round = 0; round < rounds; round++) {
		const uint32_t k = 1 + random_below(round % 2 ? 5 : 2000);
		choose(&a, 0);
		if (round % 3 == 0) bignum_signed_multiply(&a, &a, &a);
		if (round % 6 == 0) operand_decrement(&a.magnitude);
		to_peer(peer_a, &a), mpz_sqrtrem(peer_c, peer_d, peer_a);
		bignum_isqrt(&c.magnitude, &d.magnitude, &a.magnitude);
		CHECK(agrees(&c, peer_c) && agrees(&d, peer_d));
		bignum_isqrt(&d.magnitude, NULL, &a.magnitude);
		CHECK(bignum_signed_compare(&c, &d) == 0);
		bignum_kth_root(&c.magnitude, &a.magnitude, k), mpz_root(peer_c, peer_a, k);
		CHECK(agrees(&c, peer_c));
	}
}

int main(int argc, char **argv) {
	rounds = argc == 2 ? strtol(argv[1], NULL, 10) : 0;
	mpz_inits(peer_a, peer_b, peer_c, peer_d, NULL);
	RUN(signed_arithmetic);
	RUN(roots);
	return (int)check_status;
}
