/* Bignum products by the transform: modulo three primes, joined by the Chinese remainder theorem.
 * A column is under NTT_MAX_LENGTH * 10^18 < 1.1e26, and the primes multiply to 7.8e26. */
#ifndef TANGENT_BIGNUM_TRANSFORM_H
#define TANGENT_BIGNUM_TRANSFORM_H

#include "../transform/ntt.h"
#include "columns.h"

/* A view of an operand, with its three spectra if they are kept for several products. */
typedef struct {
	bignum value;
	size_t length;
	const uint32_t *spectra;
} bignum_factor;

/* Slot 1 or 2 keeps the spectra, until that slot is used again; slot 0 keeps none. */
static bignum_factor bignum_prepare(bignum value, size_t length, int slot) {
	uint32_t *spectra = slot ? ntt_scratch(slot, 3, length) : NULL;
	const bignum_factor factor = {value, length, spectra};
	int k;
	for (k = 0; slot && k < 3; k++, spectra += length)
		ntt_forward(ntt_get_field(k), spectra, length, value.limbs, value.length);
	return factor;
}

static const uint32_t *bignum_spectrum(const bignum_factor *factor, int k, uint32_t *room) {
	if (factor->spectra) return factor->spectra + (size_t)k * factor->length;
	ntt_forward(ntt_get_field(k), room, factor->length, factor->value.limbs, factor->value.length);
	return room;
}

#ifdef TANGENT_HAS_AVX2
/* The even lanes of r0 + p0 * r1 + (p0 p1 % BASE) * r2, and of what the r2 before hands on. */
static AVX2_INLINE __m256i bignum_garner_columns(
		__m256i r0, __m256i r1, __m256i r2, __m256i before) {
	const __m256i low = _mm256_add_epi64(
			_mm256_mul_epu32(r0, avx2_all(1)), _mm256_mul_epu32(r1, avx2_all(NTT_PRIME_0)));
	return _mm256_add_epi64(
			_mm256_add_epi64(low, _mm256_mul_epu32(r2, avx2_all(NTT_PRIMES_01 % BIGNUM_BASE))),
			_mm256_mul_epu32(before, avx2_all(NTT_PRIMES_01 / BIGNUM_BASE)));
}

static AVX2_FUNCTION void bignum_garner8(
		uint32_t *out, uint32_t *const residues[3], size_t from, size_t end) {
	const __m256i p1 = avx2_all(NTT_PRIME_1), p2 = avx2_all(NTT_PRIME_2);
	const ntt8_factor over_01 = ntt8_prepare(avx2_all(NTT_OVER_01), p1);
	const ntt8_factor over_02 = ntt8_prepare(avx2_all(NTT_OVER_02), p2),
					  over_12 = ntt8_prepare(avx2_all(NTT_OVER_12), p2);
	bignum_carry carry = bignum_no_carry();
	__m256i pending = _mm256_setzero_si256();
	size_t i;
	for (i = from; i < end + 2; i += 8) {
		const __m256i r0 = avx2_read(residues[0], i, end);
		const __m256i r1 =
				ntt8_exact(ntt8_minus(avx2_read(residues[1], i, end), r0, p1), over_01, p1);
		__m256i r2 = ntt8_times(ntt8_minus(avx2_read(residues[2], i, end), r0, p2), over_02, p2);
		r2 = ntt8_exact(ntt8_minus(r2, r1, p2), over_12, p2);

		const __m256i even = bignum_garner_columns(r0, r1, r2, bignum_hand_on(r2, &pending));
		bignum_carry8(out + i - from, even,
				bignum_garner_columns(avx2_odd(r0), avx2_odd(r1), avx2_odd(r2), r2), &carry);
	}
}
#endif

/* Writes end + 2 - from limbs, and perhaps 7 more; out may be the first residues. */
static void bignum_garner(uint32_t *out, uint32_t *const residues[3], size_t from, size_t end) {
	uint64_t carry = 0;
	size_t i;
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) {
		bignum_garner8(out, residues, from, end);
		return;
	}
#endif
	for (i = from; i < end; i++) { /* Three terms under 10^18 each, so the sum fits. */
		const uint32_t r0 = residues[0][i];
		uint32_t r1 = residues[1][i], r2 = residues[2][i];
		ntt_garner(r0, &r1, &r2);

		const uint64_t sum =
				r0 + (uint64_t)NTT_PRIME_0 * r1 + NTT_PRIMES_01 % BIGNUM_BASE * r2 + carry;
		*out++ = (uint32_t)(sum % BIGNUM_BASE);
		carry = sum / BIGNUM_BASE + NTT_PRIMES_01 / BIGNUM_BASE * r2;
	}
	out[0] = (uint32_t)(carry % BIGNUM_BASE);
	out[1] = (uint32_t)(carry / BIGNUM_BASE);
}

/* The columns of a * b from `from` up, carried; those past the transform's length wrap around.
 * The result is untrimmed, with length + 2 - from limbs. */
static bignum bignum_cyclic(const bignum_factor *a, const bignum_factor *b, size_t from) {
	const size_t length = a->length;
	uint32_t *work = ntt_scratch(0, 3, length);
	bignum result = bignum_column_room(NULL, length + 2);
	uint32_t *const residues[3] = {result.limbs, work + length, work + 2 * length};
	int k;
	for (k = 0; k < 3; k++) {
		const uint32_t *left = bignum_spectrum(a, k, work);
		const uint32_t *right = a == b ? left : bignum_spectrum(b, k, residues[2]);
		ntt_product(ntt_get_field(k), residues[k], length, left, right, work);
	}

	bignum_garner(result.limbs, residues, from, length);
	result.length -= from;
	return result;
}

/* Adds n * BASE^at to a ring of limbs, modulo BASE^ring.length - 1. */
static void bignum_ring_add(bignum ring, bignum n, size_t at) {
	uint32_t carry = 0;
	while (n.length > 0 || carry) {
		const size_t count = n.length < ring.length - at ? n.length : ring.length - at;
		const uint32_t zero = 0, *addend = count > 0 ? n.limbs : &zero;
		carry = bignum_add_limbs(ring.limbs + at, ring.limbs + at, addend, count + !count, carry);
		n = bignum_high(&n, count);
		at += count + !count;
		if (at == ring.length) at = 0;
	}
}

/* Negates modulo BASE^length - 1. In fours, which compilers turn into vectors: it may write 3 more.
 */
static void bignum_complement(bignum ring) {
	uint32_t *limbs;
	int i;
	for (limbs = ring.limbs; limbs < ring.limbs + ring.length; limbs += 4)
		for (i = 0; i < 4; i++) limbs[i] = BIGNUM_BASE - 1 - limbs[i];
}

/* n - a * b, known to lie in [0, BASE^(length - 1)). The high limbs cancel, so working modulo
 * BASE^length - 1 loses nothing and halves the transform. */
static void bignum_residual(bignum *out, bignum n, const bignum_factor *a, const bignum_factor *b) {
	bignum ring = bignum_cyclic(a, b, 0);
	const bignum overflow = bignum_high(&ring, a->length);
	ring.length = a->length;
	bignum_ring_add(ring, overflow, 0);
	bignum_complement(ring);
	bignum_ring_add(ring, n, 0);
	if (ring.limbs[ring.length - 1] != 0) ring.length = 0; /* All nines is zero too. */
	bignum_move(out, ring);
}

/* Divides by BASE^limbs in place. */
static void bignum_drop(bignum *n, size_t limbs) {
	n->length = bignum_high(n, limbs).length;
	if (n->length > 0) memmove(n->limbs, n->limbs + limbs, n->length * sizeof(uint32_t));
}

/* a * b / BASE^drop, under 1.2 too low. Two guard columns are enough:
 * those below them carry under length / BASE. The product must fit the transform. */
static void bignum_high_product(bignum *out, bignum a, const bignum_factor *b, size_t drop) {
	const bignum_factor factor = bignum_prepare(a, b->length, 0);
	bignum product = bignum_cyclic(&factor, b, drop - 2);
	bignum_drop(&product, 2);
	bignum_move(out, product);
}

/* a is the longer. If much longer, it goes in equal pieces that share the spectra of b. */
static void bignum_transform_multiply(bignum *product, const bignum *a, const bignum *b) {
	const size_t pieces = a->length / b->length / 6 + 1;
	const int whole = pieces == 1;
	const size_t length = ntt_length(a->length / pieces + b->length + (whole ? 0 : 2) - 1);
	const bignum_factor shorter = bignum_prepare(*b, length, whole ? 0 : 1);
	bignum_factor piece = bignum_prepare(*a, length, 0);
	size_t at;
	if (whole) {
		bignum_move(product, bignum_cyclic(a == b ? &shorter : &piece, &shorter, 0));
		return;
	}
	const bignum result = bignum_make(a->length + b->length);
	memset(result.limbs, 0, result.length * sizeof(uint32_t));
	for (at = 0; at < a->length; at += piece.value.length) {
		piece.value = bignum_high(a, at);
		if (piece.value.length > length - b->length) piece.value.length = length - b->length;
		bignum part = bignum_cyclic(&piece, &shorter, 0);
		bignum_ring_add(result, part, at);
		bignum_free(&part);
	}
	bignum_move(product, result);
}

#endif
