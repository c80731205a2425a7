/* Limbs to and from text, nine digits each and highest first. In AVX2, two limbs are a lone digit,
 * sixteen digits, and a lone digit: the sixteen fill half a vector. */
#ifndef TANGENT_BIGNUM_TEXT_H
#define TANGENT_BIGNUM_TEXT_H

#include "../avx2.h"
#include "../digits.h"

#ifdef TANGENT_HAS_AVX2
/* Sixteen characters, and the sixteen that are four limbs later. */
static AVX2_INLINE __m256i bignum_load_digits(const char *text, __m256i *largest) {
	const __m256i low = _mm256_castsi128_si256(_mm_loadu_si128((const __m128i *)text));
	const __m256i both =
			_mm256_inserti128_si256(low, _mm_loadu_si128((const __m128i *)(text + 36)), 1);
	const __m256i digits = _mm256_sub_epi8(both, _mm256_set1_epi8('0'));
	*largest = _mm256_max_epu8(*largest, digits);
	return digits;
}

static AVX2_INLINE __m256i bignum_reversed(__m256i x) {
	return _mm256_permutevar8x32_epi32(x, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0));
}

/* Each of these takes the top limbs, eight at a time, and returns how many are left. */
static AVX2_FUNCTION size_t bignum_parse8(
		uint32_t *limbs, size_t count, const char *text, uint64_t *faults) {
	const __m256i picks = _mm256_setr_epi32(
			~0xFF, ~0xFF | 15, ~0xFF, ~0xFF | 15, ~0xFF, ~0xFF | 15, ~0xFF, ~0xFF | 15);
	const __m256i scales = _mm256_set1_epi64x((int64_t)10 << 32 | 1);
	const __m256i lone_scales = _mm256_set1_epi64x((int64_t)1 << 32 | DIGITS_TEN_TO_8);
	__m256i largest = _mm256_setzero_si256();
	for (; count >= 8; count -= 8, text += 72) {
		const __m256i eights =
				avx2_join_eights(avx2_join_fours(bignum_load_digits(text + 1, &largest)),
						avx2_join_fours(bignum_load_digits(text + 19, &largest)));

		/* The lone digits are the 1st and 18th, the 19th and the 36th. */
		const __m256i early = _mm256_blend_epi32(
				bignum_load_digits(text, &largest), bignum_load_digits(text + 2, &largest), 0x88);
		const __m256i late = _mm256_blend_epi32(bignum_load_digits(text + 18, &largest),
				bignum_load_digits(text + 20, &largest), 0x88);
		const __m256i lone = _mm256_blend_epi32(
				_mm256_shuffle_epi8(early, picks), _mm256_shuffle_epi8(late, picks), 0xCC);

		const __m256i sum = _mm256_add_epi32(
				_mm256_mullo_epi32(eights, scales), _mm256_mullo_epi32(lone, lone_scales));
		avx2_store(limbs + count - 8, bignum_reversed(sum));
	}
	*faults |= (uint32_t)_mm256_movemask_epi8(_mm256_adds_epu8(largest, _mm256_set1_epi8(127 - 9)));
	return count;
}

static AVX2_INLINE void bignum_store_digits(char *text, __m256i digits) {
	digits = _mm256_or_si256(digits, _mm256_set1_epi8('0'));
	_mm_storeu_si128((__m128i *)text, _mm256_castsi256_si128(digits));
	_mm_storeu_si128((__m128i *)(text + 36), _mm256_extracti128_si256(digits, 1));
}

/* The high 32 bits of each product, shifted down further. */
static AVX2_INLINE __m256i bignum_divide_lanes(
		__m256i x, uint32_t even, int even_shift, uint32_t odd, int odd_shift) {
	const __m256i low = _mm256_srli_epi64(_mm256_mul_epu32(x, avx2_all(even)), 32 + even_shift);
	return _mm256_blend_epi32(
			low, _mm256_srli_epi64(_mm256_mul_epu32(avx2_odd(x), avx2_all(odd)), odd_shift), 0xAA);
}

/* Values under 100, in 16 bits each, as their two digits. */
static AVX2_INLINE __m256i bignum_split_pairs(__m256i pairs) {
	const __m256i tens = _mm256_mulhi_epu16(pairs, _mm256_set1_epi16((1 << 16) / 10 + 1));
	return _mm256_sub_epi16(
			_mm256_slli_epi16(pairs, 8), _mm256_mullo_epi16(tens, _mm256_set1_epi16(10 * 256 - 1)));
}

static AVX2_FUNCTION size_t bignum_format8(char *text, const uint32_t *limbs, size_t count) {
	const uint32_t over_ten_to_8 = (uint32_t)(((uint64_t)1 << 58) / DIGITS_TEN_TO_8 + 1);
	const uint32_t over_10000 = (uint32_t)(((uint64_t)1 << 45) / 10000 + 1),
				   over_10 = (uint32_t)(((uint64_t)1 << 35) / 10 + 1);
	for (; count >= 8; count -= 8, text += 72) {
		const __m256i x = bignum_reversed(avx2_load(limbs + count - 8));
		const __m256i high = bignum_divide_lanes(x, over_ten_to_8, 26, over_10, 3);
		const __m256i low = _mm256_sub_epi32(x,
				_mm256_mullo_epi32(high, _mm256_set1_epi64x((int64_t)10 << 32 | DIGITS_TEN_TO_8)));
		const __m256i lone = _mm256_blend_epi32(high, _mm256_slli_epi32(low, 24), 0xAA),
					  eights = _mm256_blend_epi32(low, high, 0xAA);

		const __m256i upper = bignum_divide_lanes(eights, over_10000, 13, over_10000, 13);
		const __m256i fours = _mm256_add_epi32(_mm256_slli_epi32(eights, 16),
				_mm256_mullo_epi32(upper, avx2_all(1 - (10000u << 16))));
		const __m256i hundreds = _mm256_srli_epi16(
				_mm256_mulhi_epu16(fours, _mm256_set1_epi16((1 << 19) / 100 + 1)), 3);
		const __m256i units =
				_mm256_sub_epi16(fours, _mm256_mullo_epi16(hundreds, _mm256_set1_epi16(100)));

		/* Each lone digit goes at one end of a store, whose middle the sixteen then cover. */
		const __m256i early = _mm256_shuffle_epi32(lone, 0x44),
					  late = _mm256_shuffle_epi32(lone, 0xEE);
		bignum_store_digits(text, early), bignum_store_digits(text + 2, early);
		bignum_store_digits(text + 18, late), bignum_store_digits(text + 20, late);
		bignum_store_digits(text + 1, bignum_split_pairs(_mm256_unpacklo_epi16(hundreds, units)));
		bignum_store_digits(text + 19, bignum_split_pairs(_mm256_unpackhi_epi16(hundreds, units)));
	}
	return count;
}
#endif

/* Returns 0 if a character is no digit. */
static int bignum_parse_limbs(uint32_t *limbs, size_t count, const char *text) {
	uint64_t faults = 0;
	size_t left = count;
#ifdef TANGENT_HAS_AVX2
	if (count >= 8 && __builtin_cpu_supports("avx2"))
		left = bignum_parse8(limbs, count, text, &faults);
#endif
	for (text += 9 * (count - left); left-- > 0; text += 9) {
		const uint64_t word = digits_load(text) ^ DIGITS_ZEROS;
		const uint32_t last = (uint32_t)(text[8] - '0');
		faults |= digits_strays(word) | (last > 9);
		limbs[left] = digits_join(word) * 10 + last;
	}
	return !faults;
}

static TANGENT_HOT void bignum_format_limb(char *text, uint32_t limb) {
	*text = (char)('0' + limb / DIGITS_TEN_TO_8);
	digits_store(text + 1, digits_split(limb % DIGITS_TEN_TO_8) | DIGITS_ZEROS);
}

/* Without leading zeros; returns the end. It has no branch for the shortest, as they are not usual.
 */
static TANGENT_HOT char *bignum_format_top(char *text, uint32_t limb) {
	if (TANGENT_USUALLY(limb < DIGITS_TEN_TO_8)) return digits_format_short(text, limb);
	bignum_format_limb(text, limb);
	return text + 9;
}

/* Returns the end. */
static __inline char *bignum_format_limbs(char *text, const uint32_t *limbs, size_t count) {
	size_t left = count;
#ifdef TANGENT_HAS_AVX2
	if (count >= 8 && __builtin_cpu_supports("avx2")) left = bignum_format8(text, limbs, count);
#endif
	for (text += 9 * (count - left); left-- > 0; text += 9) bignum_format_limb(text, limbs[left]);
	return text;
}

#endif
