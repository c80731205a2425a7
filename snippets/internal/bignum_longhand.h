/* Quadratic methods for the fast tier's short operands, a column at a time.
 *
 * Quotients and roots take each limb from a floating estimate, rounded to the nearest. A limb may
 * be negative, so none is ever taken back: the next one absorbs its error, and stays under
 * 0.6 * BASE in size. What is left over is small, so arithmetic modulo 2^64 keeps it exactly. */
#ifndef TANGENT_BIGNUM_LONGHAND_H
#define TANGENT_BIGNUM_LONGHAND_H

#include "../bignum.h"
#include "avx2.h"

#define BIGNUM_LONGHAND_MAX 1500 /* Limbs in a root, or in the shorter factor. */

/* A sum of products: modulo 2^64, and roughly in units of 2^32. */
typedef struct {
	uint64_t low;
	int64_t rough;
} bignum_sum;

#ifdef TANGENT_HAS_AVX2
/* Each lane takes 8 products of at most 10^18 < 2^60, about a bias of 2^63. */
static AVX2_FUNCTION bignum_sum bignum_dot8(const int32_t *a, const int32_t *b, size_t count) {
	const __m256i bias = _mm256_slli_epi64(avx2_all(1), 63);
	__m256i low = _mm256_setzero_si256(), rough = low;
	bignum_sum halves[2];
	size_t i = 0, next = (count - 1) % 8 + 1; /* The short group goes first, far from new limbs. */
	while (i < count) {
		const size_t end = count - next < 56 ? count : next + 56;
		__m256i even = bias, odd = bias;
		for (; i < end; i = next, next += 8) {
			const __m256i x = avx2_read(a, i, next), y = avx2_read(b, i, next);
			even = _mm256_add_epi64(even, _mm256_mul_epi32(x, y));
			odd = _mm256_add_epi64(odd, _mm256_mul_epi32(avx2_odd(x), avx2_odd(y)));
		}
		low = _mm256_add_epi64(low, _mm256_add_epi64(even, odd));
		even = _mm256_add_epi64(_mm256_srli_epi64(even, 32), _mm256_srli_epi64(odd, 32));
		rough = _mm256_add_epi64(rough, _mm256_sub_epi64(even, _mm256_srli_epi64(bias, 31)));
	}
	avx2_store(halves,
			_mm256_add_epi64(_mm256_unpacklo_epi64(low, rough), _mm256_unpackhi_epi64(low, rough)));
	halves[0].low += halves[1].low, halves[0].rough += halves[1].rough;
	return halves[0];
}
#endif

/* rough is off by at most count / 8 + 8. */
static bignum_sum bignum_dot(const int32_t *a, const int32_t *b, size_t count) {
	bignum_sum sum = {0, 0};
	size_t i = 0;
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) return bignum_dot8(a, b, count);
#endif
	while (i < count) {
		const size_t end = count - i < 8 ? count : i + 8;
		int64_t part = 0;
		for (; i < end; i++) part += (int64_t)a[i] * b[i];
		sum.low += (uint64_t)part, sum.rough += part / ((int64_t)1 << 32);
	}
	return sum;
}

/* a * b modulo BASE^length, untrimmed. b is the short one. */
static bignum bignum_low_product(const bignum *a, const bignum *b, size_t length) {
	const bignum result = bignum_make(length);
	int32_t reversed[BIGNUM_LONGHAND_MAX];
	uint64_t carry = 0;
	size_t i;
	for (i = 0; i < b->length; i++) reversed[i] = (int32_t)b->limbs[b->length - 1 - i];
	for (i = 0; i < length; i++) {
		const size_t first = i < b->length ? 0 : i + 1 - b->length;
		const size_t end = i < a->length ? i + 1 : a->length;
		bignum_sum sum = {0, 0};
		if (first < end)
			sum = bignum_dot((const int32_t *)a->limbs + first,
					reversed + (b->length + first - i - 1), end - first);
		/* rough is low here, and 2^32 / BASE is above 4503599 / 2^20: low keeps under 2^50. */
		const uint64_t high = (uint64_t)sum.rough * 4503599 >> 20;
		carry += sum.low - high * BIGNUM_BASE;
		result.limbs[i] = (uint32_t)(carry % BIGNUM_BASE);
		carry = carry / BIGNUM_BASE + high;
	}
	return result;
}

/* The leftover so far; the divisor's top two limbs; and 1 / divisor, the point after one limb. */
typedef struct {
	uint64_t rest, head;
	double inverse;
} bignum_longhand;

/* The next limb, given the next column as near - far. */
static int32_t bignum_next_limb(bignum_longhand *state, int64_t near, bignum_sum far) {
	const double ahead = (double)near * 1e-9 - (double)far.rough * 4.294967296;
	const double estimate = ((double)(int64_t)state->rest + ahead) * state->inverse;
	const int32_t limb = (int32_t)(estimate + 1000000000.5) - 1000000000;
	state->rest =
			state->rest * BIGNUM_BASE + (uint64_t)near - far.low - state->head * (uint64_t)limb;
	return limb;
}

/* From signed limbs, highest first, less 1: the estimate is then 0.4 to 1.6 too low, or 0. */
static bignum bignum_from_signed(const int32_t *limbs, size_t length) {
	bignum result = bignum_make(length);
	int32_t borrow = 1;
	size_t i;
	for (i = 0; i < length; i++) {
		const int32_t limb = limbs[length - 1 - i] - borrow;
		borrow = limb < 0;
		result.limbs[i] = (uint32_t)(limb + borrow * 1000000000);
	}
	if (borrow) result.length = 0;
	return result;
}

/* The top `length` limbs of a / b, the first being a's top limb over b's; under 2 too low. */
static void bignum_longhand_quotient(bignum *out, const bignum *a, const bignum *b, size_t length) {
	int32_t *limbs = (int32_t *)tangent_resize(NULL, length, sizeof(int32_t));
	const uint32_t factor = BIGNUM_BASE / (b->limbs[b->length - 1] + 1);
	bignum divisor = BIGNUM_ZERO;
	const bignum top = bignum_high(b, b->length > length + 2 ? b->length - length - 2 : 0);
	bignum_longhand state;
	size_t k, i;
	bignum_scale(&divisor, &top, factor, 0);
	const size_t size = divisor.length;
	const int32_t *end = (const int32_t *)divisor.limbs + size - 1;
	state.rest = (uint64_t)a->limbs[a->length - 1] * factor;
	state.head = (uint64_t)bignum_limb(&divisor, size - 1) * BIGNUM_BASE +
			bignum_limb(&divisor, size - 2);
	state.inverse = 1e9 / (double)state.head;
	for (k = 0; k < length; k++) { /* The newest limbs go apart, so the vectors need not wait. */
		const size_t last = k + 1 < size ? k + 1 : size - 1;
		int64_t near = (int64_t)bignum_limb(a, a->length - 2 - k) * factor;
		bignum_sum far = {0, 0};
		for (i = 2; i <= last && i < 6; i++) near -= (int64_t)limbs[k + 1 - i] * *(end - i);
		if (last >= 6) far = bignum_dot(limbs + (k + 1 - last), end - last, last - 5);
		limbs[k] = bignum_next_limb(&state, near, far);
	}
	bignum_move(out, bignum_from_signed(limbs, length));
	bignum_free(&divisor), free(limbs);
}

/* The top `length` limbs of the root of n > 0, under 2 too low. The columns that an estimate
 * ignores add under 0.4 * length to it, so a small first limb is scaled up to 10^4 or more. */
static void bignum_longhand_root(bignum *out, const bignum *n, size_t length) {
	int32_t limbs[BIGNUM_LONGHAND_MAX], reversed[BIGNUM_LONGHAND_MAX];
	const size_t top = (n->length - 1) / 2 * 2;
	uint64_t first = (uint64_t)bignum_limb(n, top + 1) * BIGNUM_BASE + n->limbs[top];
	const int64_t factor = first / 10 < BIGNUM_BASE ? 100000000 : 1;
	const int64_t second = bignum_limb(n, top - 1) * factor;
	first *= (uint64_t)factor;
	const double value = (double)first + (double)second / 1e9 +
			(double)(bignum_limb(n, top - 2) * factor) / 1e18;
	double root = (double)isqrt_u64((uint64_t)value);
	bignum_longhand state;
	size_t k, i;
	for (i = 0; i < 2; i++) root = (root + value / root) / 2;
	limbs[0] = (int32_t)(root + 0.5);
	state.rest = (first - (uint64_t)limbs[0] * (uint64_t)limbs[0]) * BIGNUM_BASE + (uint64_t)second;
	state.head = 2 * (uint64_t)limbs[0] * BIGNUM_BASE;
	state.inverse = 1 / (root + limbs[0]);
	for (k = 1; k < length; k++) { /* Column k + 1 pairs limb i with limb k + 1 - i. */
		int64_t near = bignum_limb(n, top - 1 - k) * factor;
		bignum_sum far = {0, 0};
		for (i = 2; i <= k / 2 && i < 6; i++) near -= (int64_t)2 * limbs[i] * limbs[k + 1 - i];
		if (k % 2 && k > 1) near -= (int64_t)limbs[k / 2 + 1] * limbs[k / 2 + 1];
		if (k >= 12) far = bignum_dot(limbs + 6, reversed + (length + 4 - k), k / 2 - 5);
		far.low *= 2, far.rough *= 2;
		reversed[length - 1 - k] = limbs[k] = bignum_next_limb(&state, near, far);
		if (k > 1) continue;
		state.rest -= (uint64_t)limbs[1] * (uint64_t)limbs[1];
		state.head += 2 * (uint64_t)limbs[1], state.inverse = 0.5 / root;
	}
	const bignum result = bignum_from_signed(limbs, length);
	for (i = 0; factor > 1 && i < length; i++)
		result.limbs[i] = result.limbs[i] / 10000 + bignum_limb(&result, i + 1) % 10000 * 100000;
	bignum_move(out, result);
}

#endif
