/* The transform in plain C. Every value is kept below p. */
#ifndef TANGENT_NTT_PORTABLE_H
#define TANGENT_NTT_PORTABLE_H

#include "ntt_field.h"

/* x mod p, for x < 2p. */
static __inline uint32_t ntt_fold(uint32_t x, uint32_t prime) {
	return x - prime < x ? x - prime : x;
}

/* wide / 2^32 mod p, below wide / 2^32 + p. As 2^32 divides (p - 1)^2, -1/p is p - 2. */
static __inline uint32_t ntt_reduce(uint64_t wide, uint32_t prime) {
	const uint32_t multiple = (uint32_t)wide * (prime - 2);
	return (uint32_t)((wide + (uint64_t)multiple * prime) >> 32);
}

static __inline uint32_t ntt_montgomery(uint32_t a, uint32_t b, uint32_t prime) {
	return ntt_fold(ntt_reduce((uint64_t)a * b, prime), prime);
}

/* 1/p0 mod p1, 1/p0 mod p2 and 1/p1 mod p2, in Montgomery form. */
enum { NTT_OVER_01 = 598387414, NTT_OVER_02 = 377487397, NTT_OVER_12 = 256 };

#define NTT_PRIMES_01 ((uint64_t)NTT_PRIME_0 * NTT_PRIME_1)

/* Garner's method rewrites three residues so that their number is r0 + p0 * r1 + p0 * p1 * r2. */
static __inline void ntt_garner(uint32_t r0, uint32_t *r1, uint32_t *r2) {
	*r1 = ntt_montgomery(*r1 + 2 * NTT_PRIME_1 - r0, NTT_OVER_01, NTT_PRIME_1);
	*r2 = ntt_montgomery(*r2 + 2 * NTT_PRIME_2 - r0, NTT_OVER_02, NTT_PRIME_2);
	*r2 = ntt_montgomery(*r2 + 2 * NTT_PRIME_2 - *r1, NTT_OVER_12, NTT_PRIME_2);
}

/* root(block + 1) from root(block). */
static uint32_t ntt_next_root(uint32_t root, size_t block, const ntt_roots *roots, uint32_t prime) {
	const uint32_t *rate = roots->rate;
	for (; block % 2; block /= 2) rate++;
	return ntt_montgomery(root, ntt_montgomery(*rate, *rate, prime), prime);
}

static void ntt_portable_forward(const ntt_field *field, uint32_t *spectrum, size_t length,
		const uint32_t *values, size_t count) {
	const uint32_t prime = field->prime;
	size_t half, block, i;
	for (i = 0; i < length; i++) spectrum[i] = i < count ? ntt_fold(values[i], prime) : 0;
	for (half = length / 2; half >= ntt_leaf(length); half /= 2) {
		uint32_t root = field->one, *low = spectrum;
		for (block = 0; low < spectrum + length; block++, low += 2 * half) {
			for (i = 0; i < half; i++) {
				const uint32_t x = low[i], y = ntt_montgomery(low[half + i], root, prime);
				low[i] = ntt_fold(x + y, prime);
				low[half + i] = ntt_fold(x + prime - y, prime);
			}
			root = ntt_next_root(root, block, &field->forward, prime);
		}
	}
}

/* a * b modulo x^leaf - wrap. A sum of 12 products reduces to under 3.8 p, which fits. */
static void ntt_portable_leaf(uint32_t *out, const uint32_t *a, const uint32_t *b, size_t leaf,
		uint32_t wrap, uint32_t prime) {
	uint32_t shifted[2 * NTT_MAX_LEAF];
	size_t k, i;
	for (i = 0; i < leaf; i++)
		shifted[i] = ntt_montgomery(b[i], wrap, prime), shifted[leaf + i] = b[i];
	for (k = 0; k < leaf; k++) {
		uint64_t sum = 0;
		for (i = 0; i < leaf; i++) sum += (uint64_t)a[i] * shifted[leaf + k - i];
		out[k] = ntt_fold(ntt_fold(ntt_reduce(sum, prime), 2 * prime), prime);
	}
}

static void ntt_portable_product(const ntt_field *field, uint32_t *values, size_t length,
		const uint32_t *a, const uint32_t *b) {
	const uint32_t prime = field->prime, scale = ntt_final_scale(field, length);
	const size_t leaf = ntt_leaf(length);
	uint32_t root = field->one, *low;
	size_t half, block, i;
	for (block = i = 0; i < length; block++, i += 2 * leaf) {
		ntt_portable_leaf(values + i, a + i, b + i, leaf, root, prime);
		ntt_portable_leaf(values + i + leaf, a + i + leaf, b + i + leaf, leaf, prime - root, prime);
		root = ntt_next_root(root, block, &field->forward, prime);
	}
	for (half = leaf; half < length; half *= 2) {
		root = field->one;
		for (block = 0, low = values; low < values + length; block++, low += 2 * half) {
			for (i = 0; i < half; i++) {
				const uint32_t x = low[i], y = low[half + i];
				low[i] = ntt_fold(x + y, prime);
				low[half + i] = ntt_montgomery(x + prime - y, root, prime);
			}
			root = ntt_next_root(root, block, &field->backward, prime);
		}
	}
	for (i = 0; i < length; i++) values[i] = ntt_montgomery(values[i], scale, prime);
}

#endif
