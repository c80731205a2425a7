/* The bignum's fast tier. Including it makes bignum_parse, bignum_format, bignum_multiply,
 * bignum_divide and bignum_isqrt mean these; it goes before any other header built on bignum.h.
 *
 * Provides: bignum_fast_parse, bignum_fast_format, bignum_fast_multiply, bignum_fast_divide,
 *           bignum_fast_isqrt
 * Usage:    as bignum.h
 * Domain:   operands of up to 450,000,000 digits, else it aborts with a message; one thread
 * Time:     O(n log n)
 * Verified: big-sqrt, yosupo-big-div, yosupo-big-mul
 */
#ifndef TANGENT_BIGNUM_FAST_H
#define TANGENT_BIGNUM_FAST_H

#ifdef BIGNUM_TIER_IN_USE
#error "include bignum_fast.h before the other headers that use bignum.h"
#endif

#include "internal/bignum_newton.h"
#include "internal/eight_digits.h"

/* Limbs at which the next method wins. */
#define BIGNUM_COLUMNS_FROM 16
#define BIGNUM_TRANSFORM_FROM 150
#define BIGNUM_RECIPROCAL_FROM 350

static void bignum_check_size(const bignum *n) {
	tangent_require(n->length <= 50000000, "a bignum has over 450,000,000 digits");
}

static __inline int bignum_fast_parse(bignum *out, const char *text, size_t length) {
	const bignum result = bignum_make(length / 9 + 1);
	uint64_t faults = length == 0;
	uint32_t top = 0;
	size_t i;
	for (i = 0; i < length % 9; i++, text++)
		faults |= *text < '0' || *text > '9', top = top * 10 + (uint32_t)(*text - '0');
	result.limbs[length / 9] = top;
	for (i = length / 9; i-- > 0; text += 9) {
		const uint32_t digit = (uint32_t)(text[8] - '0');
		faults |= digit > 9;
		result.limbs[i] = eight_parse(text, &faults) * 10 + digit;
	}
	bignum_move(faults ? NULL : out, result);
	return !faults;
}

/* Nine digits for each limb, highest first. */
static __inline char *bignum_format_limbs(char *text, const uint32_t *limbs, size_t count) {
	for (; count-- > 0; text += 9) {
		eight_format(text, limbs[count] / 10);
		text[8] = (char)('0' + limbs[count] % 10);
	}
	return text;
}

static __inline size_t bignum_fast_format(char *text, const bignum *n) {
	const size_t top = n->length > 0 ? n->length - 1 : 0;
	char head[16];
	const size_t length = eight_format_short(head, bignum_limb(n, top));
	memcpy(text, head, length);
	*bignum_format_limbs(text + length, n->limbs, top) = '\0';
	return length + 9 * top;
}

static __inline void bignum_fast_multiply(bignum *product, const bignum *a, const bignum *b) {
	const bignum *longer = a->length < b->length ? b : a, *shorter = longer == a ? b : a;
	bignum_check_size(longer);
	if (shorter->length < BIGNUM_COLUMNS_FROM)
		bignum_multiply(product, shorter, longer);
	else if (shorter->length < BIGNUM_TRANSFORM_FROM)
		bignum_move(product, bignum_low_product(longer, shorter, a->length + b->length));
	else
		bignum_transform_multiply(product, longer, shorter);
}

/* n - a * b, known to lie in [0, BASE^(b->length + 1)): so the low limbs decide it. */
static void bignum_small_residual(bignum *out, const bignum *n, bignum a, bignum b) {
	const size_t length = b.length + 1;
	uint32_t borrow = 0;
	size_t i;
	if (a.length > length) a.length = length;
	const bignum rest = a.length < b.length ? bignum_low_product(&b, &a, length)
											: bignum_low_product(&a, &b, length);
	for (i = 0; i < length; i++) {
		const uint32_t taken = rest.limbs[i] + borrow;
		borrow = bignum_limb(n, i) < taken;
		rest.limbs[i] = bignum_limb(n, i) + borrow * BIGNUM_BASE - taken;
	}
	bignum_move(out, rest);
}

static __inline int bignum_fast_divide(
		bignum *quotient, bignum *remainder, const bignum *a, const bignum *b) {
	const size_t length = a->length < b->length ? 0 : a->length - b->length + 1;
	bignum q = BIGNUM_ZERO, rest = BIGNUM_ZERO;
	bignum_check_size(a);
	if (b->length == 0) return 0;
	if (length == 0) {
		bignum_copy(&rest, a);
	} else if (b->length == 1) {
		bignum_set(&rest, bignum_divide_small(&q, a, b->limbs[0]));
	} else if (length < BIGNUM_RECIPROCAL_FROM || b->length < BIGNUM_RECIPROCAL_FROM) {
		bignum_longhand_quotient(&q, a, b, length);
		bignum_small_residual(&rest, a, q, *b);
	} else {
		bignum_newton_divide(&q, &rest, a, b);
	}
	while (bignum_subtract(&rest, &rest, b)) {
		if (q.length > 0 && q.limbs[0] < BIGNUM_BASE - 1)
			q.limbs[0]++; /* Spares a pass over a long quotient. */
		else
			bignum_scale(&q, &q, 1, 1);
	}
	bignum_move(quotient, q), bignum_move(remainder, rest);
	return 1;
}

/* Finds the remainder of a root that is at most 1 too low, and corrects both. */
static void bignum_settle_root(bignum *root, bignum *remainder, const bignum *n) {
	bignum rest = BIGNUM_ZERO, gap = BIGNUM_ZERO;
	const bignum_factor factor = bignum_prepare(*root, ntt_length(root->length + 2), 0);
	if (root->length < BIGNUM_TRANSFORM_FROM)
		bignum_small_residual(&rest, n, *root, *root);
	else
		bignum_residual(&rest, *n, &factor, &factor);
	bignum_scale(&gap, root, 2, 1);
	if (bignum_subtract(&rest, &rest, &gap)) bignum_scale(root, root, 1, 1);
	bignum_move(remainder, rest);
	bignum_free(&gap);
}

/* With one limb after the point, the floor is certain unless that limb is within 3 of BASE. */
static __inline void bignum_fast_isqrt(bignum *root, bignum *remainder, const bignum *n) {
	const size_t length = (n->length + 1) / 2 + 1;
	bignum_root_state state = {BIGNUM_ZERO, BIGNUM_ZERO, {BIGNUM_ZERO, 0, NULL}};
	bignum_check_size(n);
	if (length > BIGNUM_LONGHAND_MAX) {
		bignum_newton_root(&state, n, length, 1);
	} else if (n->length > 1) {
		bignum_longhand_root(&state.s, n, length);
	} else {
		state.s = bignum_make(2);
		state.s.limbs[0] = 0, state.s.limbs[1] = (uint32_t)isqrt_u64(bignum_limb(n, 0));
	}
	const int certain = bignum_limb(&state.s, 0) < BIGNUM_BASE - 3;
	bignum_drop(&state.s, 1);
	if (remainder || !certain) bignum_settle_root(&state.s, remainder, n);
	bignum_move(root, state.s);
	bignum_free(&state.y);
}

#define bignum_parse bignum_fast_parse
#define bignum_format bignum_fast_format
#define bignum_multiply bignum_fast_multiply
#define bignum_divide bignum_fast_divide
#define bignum_isqrt bignum_fast_isqrt

#endif
