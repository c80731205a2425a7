/* The prime fields of the number-theoretic transform, and the lengths that it supports.
 *
 * A transform splits x^length - 1 in halves, again and again: block b of a level is a remainder
 * modulo x^size - root(b)^2, and splits into blocks 2b and 2b + 1, modulo x^(size/2) -+ root(b).
 * root(b) is the product, over the set bits k of b, of a root of unity of order 2^(k+2).
 * It stops at leaves of 5 to 12 coefficients, so a length is never far above the one asked for.
 */
#ifndef TANGENT_NTT_FIELD_H
#define TANGENT_NTT_FIELD_H

#include <stddef.h>
#include <stdint.h>

#define NTT_PRIME_0 998244353u
#define NTT_PRIME_1 897581057u
#define NTT_PRIME_2 880803841u
#define NTT_LEVELS 23 /* 2^23 divides p - 1 for each prime. */
#define NTT_MIN_LEAF 5
#define NTT_MAX_LEAF 12 /* So many products can be summed and reduced at once. */
#define NTT_MIN_LEAVES 64
#define NTT_MIN_LENGTH ((size_t)NTT_MIN_LEAF * NTT_MIN_LEAVES)
#define NTT_MAX_LENGTH ((size_t)NTT_MAX_LEAF << NTT_LEVELS)

/* Roots for one direction, in Montgomery form (times 2^32). */
typedef struct {
	uint32_t lanes[NTT_LEVELS][8]; /* [d][b] is root(b * 2^d) */
	uint32_t rate[NTT_LEVELS];     /* root(2b + 2) / root(2b), by the trailing ones of b */
} ntt_roots;

typedef struct {
	uint32_t prime, one; /* p < 2^30, and 2^32 mod p */
	ntt_roots forward, backward;
} ntt_field;

static uint32_t ntt_times(uint32_t a, uint32_t b, uint32_t prime) {
	return (uint32_t)((uint64_t)a * b % prime);
}

static uint32_t ntt_power(uint32_t base, uint32_t exponent, uint32_t prime) {
	uint32_t result = 1;
	for (; exponent > 0; exponent /= 2, base = ntt_times(base, base, prime))
		if (exponent % 2) result = ntt_times(result, base, prime);
	return result;
}

/* unity has order 2^23. */
static void ntt_fill_roots(ntt_roots *roots, uint32_t unity, const ntt_field *field) {
	const uint32_t prime = field->prime;
	uint32_t of_bit[NTT_LEVELS + 3] = {0}, undo = field->one;
	int k, b, bit;
	for (k = NTT_LEVELS - 2; k >= 0; k--, unity = ntt_times(unity, unity, prime)) of_bit[k] = unity;
	for (k = 0; k < NTT_LEVELS; k++) {
		roots->rate[k] = ntt_times(undo, of_bit[k + 1], prime);
		undo = ntt_times(undo, ntt_power(of_bit[k + 1], prime - 2, prime), prime);
		roots->lanes[k][0] = field->one;
		for (bit = 0; bit < 3; bit++)
			for (b = 0; b < 1 << bit; b++)
				roots->lanes[k][b + (1 << bit)] =
						ntt_times(roots->lanes[k][b], of_bit[k + bit], prime);
	}
}

/* Field 0 is modulo 998244353. Fields 1 and 2 join it for exact integer products. */
static const ntt_field *ntt_get_field(int index) {
	static const uint32_t primes[] = {NTT_PRIME_0, NTT_PRIME_1, NTT_PRIME_2};
	static const uint32_t generators[] = {3, 3, 26};
	static ntt_field fields[3];
	ntt_field *field = &fields[index];
	const uint32_t prime = primes[index];
	if (field->prime) return field;
	const uint32_t unity = ntt_power(generators[index], prime >> NTT_LEVELS, prime);
	field->prime = prime;
	field->one = (0 - prime) % prime;
	ntt_fill_roots(&field->forward, unity, field);
	ntt_fill_roots(&field->backward, ntt_power(unity, prime - 2, prime), field);
	return field;
}

static size_t ntt_leaves(size_t count) {
	size_t leaves = NTT_MIN_LEAVES;
	while (leaves * NTT_MAX_LEAF < count) leaves *= 2;
	return leaves;
}

/* The least supported length that is count or more. */
static size_t ntt_length(size_t count) {
	const size_t leaves = ntt_leaves(count);
	return count < NTT_MIN_LENGTH ? NTT_MIN_LENGTH : (count + leaves - 1) / leaves * leaves;
}

static size_t ntt_leaf(size_t length) {
	return length / ntt_leaves(length);
}

/* The factor that cancels the doubling on each level back, and two Montgomery reductions. */
static uint32_t ntt_final_scale(const ntt_field *field, size_t length) {
	const uint32_t prime = field->prime, leaves = (uint32_t)ntt_leaves(length);
	return ntt_times(ntt_times(prime - (prime - 1) / leaves, field->one, prime), field->one, prime);
}

#endif
