/* Exact cyclic convolution modulo a prime: the one transform under the bignum and the series. */
#ifndef TANGENT_NTT_H
#define TANGENT_NTT_H

#include "../pages.h"
#include "ntt_avx2.h"
#include "ntt_portable.h"

#define NTT_SLOTS 3
#define NTT_ALIGNMENT 64

/* Aligned room for count spectra. The slots are kept between calls, because a fresh page costs more
 * than transforming it: so the snippets built on this are for one thread. */
static __inline uint32_t *ntt_scratch(int slot, size_t count, size_t length) {
	static uint32_t *memory[NTT_SLOTS];
	static size_t sizes[NTT_SLOTS];
	tangent_require(length <= NTT_MAX_LENGTH, "too long for the transform");
	if (sizes[slot] < count * length) {
		sizes[slot] = count * length;
		free(memory[slot]);
		memory[slot] =
				(uint32_t *)tangent_grow(NULL, sizes[slot] + NTT_ALIGNMENT, sizeof(uint32_t));
	}
	return memory[slot] + (0 - (uintptr_t)memory[slot]) % NTT_ALIGNMENT / sizeof(uint32_t);
}

/* The spectrum of count <= length values below 2p. The two must not overlap. */
static __inline void ntt_forward(const ntt_field *field, uint32_t *spectrum, size_t length,
		const uint32_t *values, size_t count) {
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) {
		ntt8_forward(field, (__m256i *)spectrum, length, values, count);
		return;
	}
#endif
	ntt_portable_forward(field, spectrum, length, values, count);
}

/* The product of two spectra modulo x^length - 1, as values below p. work is overwritten and may
 * be a; values may be b. Nothing else may overlap, unless a is b. */
static __inline void ntt_product(const ntt_field *field, uint32_t *values, size_t length,
		const uint32_t *a, const uint32_t *b, void *work) {
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) {
		ntt8_product(
				field, values, length, (const __m256i *)a, (const __m256i *)b, (__m256i *)work);
		return;
	}
#endif
	(void)work;
	ntt_portable_product(field, values, length, a, b);
}

#endif
