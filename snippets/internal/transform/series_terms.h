/* Terms modulo 998244353, and products of them: what each Newton step on a series is made of. */
#ifndef TANGENT_SERIES_TERMS_H
#define TANGENT_SERIES_TERMS_H

#include "ntt.h"

#include <string.h>

#define SERIES_PRIME NTT_PRIME_0
#define SERIES_MOST_TERMS 100000000

static __inline uint32_t series_times(uint32_t a, uint32_t b) {
	return ntt_times(a, b, SERIES_PRIME);
}

static __inline uint32_t series_minus(uint32_t a, uint32_t b) {
	return ntt_fold(a + SERIES_PRIME - b, SERIES_PRIME);
}

static __inline uint32_t series_over(uint32_t a) {
	return ntt_power(a, SERIES_PRIME - 2, SERIES_PRIME);
}

static __inline uint32_t *series_make(size_t n) {
	tangent_require(n <= SERIES_MOST_TERMS, "a series has over 100,000,000 terms");
	uint32_t *terms = (uint32_t *)tangent_grow(NULL, n + 1, sizeof *terms);
	terms[0] = 0; /* Or GCC warns that a series of no terms is never set. */
	return terms;
}

/* The terms reduced, in new memory: so the result may then overwrite f. */
static __inline uint32_t *series_copy(const uint32_t *f, size_t n) {
	uint32_t *copy = series_make(n);
	size_t i;
	for (i = 0; i < n; i++) copy[i] = f[i] < SERIES_PRIME ? f[i] : f[i] % SERIES_PRIME;
	return copy;
}

/* How many terms are 0 before the first that is not. */
static __inline size_t series_zeros(const uint32_t *f, size_t n) {
	size_t zeros = 0;
	while (zeros < n && f[zeros] % SERIES_PRIME == 0) zeros++;
	return zeros;
}

/* How many are left without the zeros at the top. */
static __inline size_t series_trimmed(const uint32_t *f, size_t n) {
	while (n > 0 && f[n - 1] % SERIES_PRIME == 0) n--;
	return n;
}

static __inline void series_reverse(uint32_t *f, size_t n) {
	size_t i;
	for (i = 0; i < n / 2; i++) {
		const uint32_t term = f[i];
		f[i] = f[n - 1 - i];
		f[n - 1 - i] = term;
	}
}

/* x f', which keeps each term in its place. */
static __inline void series_slope(uint32_t *out, const uint32_t *f, size_t n) {
	uint32_t i;
	for (i = 0; i < n; i++) out[i] = series_times(f[i], i);
}

/* out[i] = 1 / i for 0 < i < n. An even i needs only a halving; else p = (p / i) i + p % i. */
static __inline void series_reciprocals(uint32_t *out, size_t n) {
	uint32_t i;
	for (i = 0; i < n; i++) {
		if (i < 2)
			out[i] = i;
		else if (i % 2 == 0)
			out[i] = (out[i / 2] + out[i / 2] % 2 * SERIES_PRIME) / 2;
		else
			out[i] = series_times(SERIES_PRIME - SERIES_PRIME / i, out[SERIES_PRIME % i]);
	}
}

/* Sizes the slots for the last step first: growing step by step would leave touched pages behind.
 */
static __inline void series_reserve(size_t n, int spectra) {
	ntt_scratch(0, 2, ntt_length(n));
	for (; spectra > 0; spectra--) ntt_scratch(spectra, 1, ntt_length(n));
}

/* Keeps the spectrum of f in slot 1 or 2, for products modulo x^length - 1. */
static __inline const uint32_t *series_keep(int slot, const uint32_t *f, size_t n, size_t length) {
	uint32_t *spectrum = ntt_scratch(slot, 1, length);
	ntt_forward(ntt_get_field(0), spectrum, length, f, n);
	return spectrum;
}

/* f times a kept spectrum. The result lasts until the next product, and may be its f. */
static __inline uint32_t *series_product(
		const uint32_t *f, size_t n, const uint32_t *spectrum, size_t length) {
	uint32_t *work = ntt_scratch(0, 2, length);
	ntt_forward(ntt_get_field(0), work, length, f, n);
	ntt_product(ntt_get_field(0), work + length, length, work, spectrum, work);
	return work + length;
}

#endif
