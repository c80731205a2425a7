/* Turns columns into limbs, eight at a time. A column is under 2^62, and its quotient by BASE goes
 * to the next one. Every lane does that at once, twice; a carry that runs on further is rare. */
#ifndef TANGENT_BIGNUM_CARRY_H
#define TANGENT_BIGNUM_CARRY_H

#include "../../bignum.h"
#include "../avx2.h"

#ifdef TANGENT_HAS_AVX2
/* Each holds, in its lowest lane, what the eight before hand on. */
typedef struct {
	__m256i quotient, excess;
	uint32_t last;
} bignum_carry;

/* Moves each lane up by one. The top one waits in *pending for the next call. */
static AVX2_INLINE __m256i bignum_hand_on(__m256i x, __m256i *pending) {
	const __m256i rotated =
			_mm256_permutevar8x32_epi32(x, _mm256_setr_epi32(7, 0, 1, 2, 3, 4, 5, 6));
	const __m256i moved = _mm256_blend_epi32(rotated, *pending, 1);
	*pending = rotated;
	return moved;
}

/* Takes multiple * BASE from the lanes that have it, and counts the multiple in *taken. */
static AVX2_INLINE __m256i bignum_take_bases(__m256i x, int log_multiple, __m256i *taken) {
	const __m256i less = _mm256_sub_epi32(x, avx2_all(BIGNUM_BASE << log_multiple)),
				  kept = _mm256_min_epu32(x, less);
	*taken = _mm256_sub_epi32(
			*taken, _mm256_slli_epi32(_mm256_cmpeq_epi32(kept, less), log_multiple));
	return kept;
}

/* A quotient that is under 3 too low: the top 32 bits of 62, times 2^61 / BASE. */
static AVX2_INLINE __m256i bignum_rough_quotients(__m256i columns) {
	const uint32_t inverse = (uint32_t)(((uint64_t)1 << 61) / BIGNUM_BASE);
	return _mm256_mul_epu32(_mm256_srli_epi64(columns, 30), avx2_all(inverse));
}

/* The even and the odd columns, each under 3e18, so that a quotient and a limb add up in 32 bits.
 */
static AVX2_INLINE void bignum_carry8(
		uint32_t *limbs, __m256i even, __m256i odd, bignum_carry *carry) {
	__m256i quotient = _mm256_blend_epi32(_mm256_srli_epi64(bignum_rough_quotients(even), 31),
			_mm256_slli_epi64(bignum_rough_quotients(odd), 1), 0xAA);
	__m256i x = _mm256_blend_epi32(even, _mm256_slli_epi64(odd, 32), 0xAA),
			excess = _mm256_setzero_si256();
	int i;
	x = _mm256_sub_epi32(x, _mm256_mullo_epi32(quotient, avx2_all(BIGNUM_BASE)));
	x = bignum_take_bases(bignum_take_bases(x, 1, &quotient), 0, &quotient);

	x = _mm256_add_epi32(x, bignum_hand_on(quotient, &carry->quotient));
	x = bignum_take_bases(bignum_take_bases(x, 1, &excess), 0, &excess);
	x = _mm256_add_epi32(x, bignum_hand_on(excess, &carry->excess));
	avx2_store(limbs, x);

	if (!((uint32_t)_mm256_movemask_epi8(_mm256_cmpgt_epi32(x, avx2_all(BIGNUM_BASE - 1))) |
				carry->last))
		return;
	for (i = 0; i < 8; i++) {
		const uint32_t limb = limbs[i] + carry->last;
		carry->last = limb >= BIGNUM_BASE;
		limbs[i] = limb - carry->last * BIGNUM_BASE;
	}
}

static AVX2_INLINE bignum_carry bignum_no_carry(void) {
	const bignum_carry carry = {_mm256_setzero_si256(), _mm256_setzero_si256(), 0};
	return carry;
}

/* With a bit for each limb, one sum finds the limbs that a carry reaches through the nines. */
static AVX2_FUNCTION size_t bignum_add8(
		uint32_t *sum, const uint32_t *a, const uint32_t *b, size_t count, uint32_t *carry) {
	const __m256i nines = avx2_all(BIGNUM_BASE - 1),
				  lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
	uint32_t reached = *carry << 8;
	size_t i;
	for (i = 0; i + 8 <= count; i += 8) {
		__m256i x = _mm256_add_epi32(avx2_load(a + i), avx2_load(b + i));
		const uint32_t starts =
				(uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(x, nines)));
		const uint32_t passes =
				(uint32_t)_mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpeq_epi32(x, nines)));
		reached = 2 * starts + passes + (reached >> 8);
		x = _mm256_add_epi32(x,
				_mm256_and_si256(
						_mm256_srlv_epi32(avx2_all(reached ^ passes), lanes), avx2_all(1)));
		avx2_store(sum + i, _mm256_min_epu32(x, _mm256_sub_epi32(x, avx2_all(BIGNUM_BASE))));
	}
	*carry = reached >> 8;
	return i;
}
#endif

/* Returns the carry. sum may be a or b. */
static __inline uint32_t bignum_add_limbs(
		uint32_t *sum, const uint32_t *a, const uint32_t *b, size_t count, uint32_t carry) {
	size_t i = 0;
#ifdef TANGENT_HAS_AVX2
	if (count >= 8 && __builtin_cpu_supports("avx2")) i = bignum_add8(sum, a, b, count, &carry);
#endif
	for (; i < count; i++) {
		const uint32_t limb = a[i] + b[i] + carry;
		carry = limb >= BIGNUM_BASE;
		sum[i] = limb - carry * BIGNUM_BASE;
	}
	return carry;
}

#endif
