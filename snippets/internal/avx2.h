/* AVX2 is chosen at run time, as judges pass no -march. Define TANGENT_PORTABLE to leave it out. */
#ifndef TANGENT_AVX2_H
#define TANGENT_AVX2_H

#include <stddef.h>
#include <stdint.h>

#if (__GNUC__ >= 5 || defined(__clang__)) && (defined(__x86_64__) || defined(__i386__)) && \
		!defined(_MSC_VER) && !defined(TANGENT_PORTABLE)
#include <immintrin.h>

#define TANGENT_HAS_AVX2
#define AVX2_FUNCTION __inline __attribute__((target("avx2")))
#define AVX2_INLINE __inline __attribute__((target("avx2"), always_inline))

static AVX2_INLINE __m256i avx2_load(const void *from) {
	return _mm256_loadu_si256((const __m256i *)from);
}

static AVX2_INLINE void avx2_store(void *to, __m256i x) {
	_mm256_storeu_si256((__m256i *)to, x);
}

static AVX2_INLINE __m256i avx2_all(uint32_t x) {
	return _mm256_set1_epi32((int)x);
}

/* Eight 32-bit values from index at, with zeros from count on. */
static AVX2_INLINE __m256i avx2_read(const void *values, size_t at, size_t count) {
	if (at + 8 <= count) return avx2_load((const int *)values + at);
	if (at >= count) return _mm256_setzero_si256();
	const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
	return _mm256_maskload_epi32(
			(const int *)values + at, _mm256_cmpgt_epi32(avx2_all((uint32_t)(count - at)), lanes));
}

/* The odd lanes, moved to where the 32 x 32 -> 64 bit products read them. */
static AVX2_INLINE __m256i avx2_odd(__m256i x) {
	return _mm256_shuffle_epi32(x, 0xF5);
}

/* Each four digits, a byte each and highest first, as one number. */
static AVX2_INLINE __m256i avx2_join_fours(__m256i digits) {
	return _mm256_madd_epi16(_mm256_maddubs_epi16(digits, _mm256_set1_epi16(10 + (1 << 8))),
			avx2_all(100 + (1 << 16)));
}

/* Each two of those as one: in either half of the vector, a's and then b's. */
static AVX2_INLINE __m256i avx2_join_eights(__m256i a, __m256i b) {
	return _mm256_madd_epi16(_mm256_packus_epi32(a, b), avx2_all(10000 + (1 << 16)));
}
#endif

#endif
