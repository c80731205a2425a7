/* One step of Horner's rule in one pass over the limbs: nearly all the time is spent here. */
#ifndef TANGENT_EXACT_MULTIPLY_ADD_H
#define TANGENT_EXACT_MULTIPLY_ADD_H

#include "../../bignum_signed.h"

#include <stddef.h>

#define EXACT_SHORT_LIMBS 4

/* A short factor, and the columns that the other factor's limbs so far have left unfinished. */
typedef struct {
	uint64_t factor[EXACT_SHORT_LIMBS], columns[EXACT_SHORT_LIMBS - 1];
} exact_product;

/* Takes the other factor's next limb, and gives the product's. */
static __inline uint32_t exact_next_limb(exact_product *product, uint32_t limb, uint32_t addend) {
	const uint64_t sum = product->columns[0] + (limb * product->factor[0] + addend);
	product->columns[0] = product->columns[1] + limb * product->factor[1] + sum / BIGNUM_BASE;
	product->columns[1] = product->columns[2] + limb * product->factor[2];
	product->columns[2] = limb * product->factor[3];
	return (uint32_t)(sum % BIGNUM_BASE);
}

/* How many of the lowest `most` limbs are 0 before the first that is not. */
static size_t exact_low_zeros(const bignum *n, size_t most) {
	size_t zeros = 0;
	while (zeros < most && zeros < n->length && n->limbs[zeros] == 0) zeros++;
	return n->length == 0 ? most : zeros;
}

/* BASE^length - n, in place, for n > 0. */
static void exact_complement(bignum n) {
	size_t i = exact_low_zeros(&n, n.length);
	for (n.limbs[i]--; i < n.length; i++) n.limbs[i] = BIGNUM_BASE - 1 - n.limbs[i];
}

/* A term of the other sign is added as its complement, and a spare top limb shows the sign. */
static int exact_multiply_add_short(bignum_signed *out, bignum_signed a, const bignum_signed *x,
		size_t drop, bignum_signed term, size_t raise) {
	const bignum *factor = &x->magnitude;
	exact_product product = {{bignum_limb(factor, 0), bignum_limb(factor, 1),
									 bignum_limb(factor, 2), bignum_limb(factor, 3)},
			{0, 0, 0}};
	const int negative = a.negative != x->negative, subtracts = negative != term.negative;
	size_t length = term.magnitude.length + raise, i;
	uint32_t lost = 0;
	if (length + drop < a.magnitude.length + factor->length)
		length = a.magnitude.length + factor->length - drop;

	for (i = 0; i < drop; i++) lost |= exact_next_limb(&product, bignum_limb(&a.magnitude, i), 0);

	const bignum result = bignum_reuse(&out->magnitude, length + 1);
	product.columns[0] += (uint64_t)subtracts;
	for (i = 0; i <= length; i++) {
		const uint32_t limb = bignum_limb(&term.magnitude, i - raise);
		result.limbs[i] = exact_next_limb(&product, bignum_limb(&a.magnitude, i + drop),
				subtracts ? BIGNUM_BASE - 1 - limb : limb);
	}

	const int is_below_zero = result.limbs[length] == BIGNUM_BASE - 1;
	if (is_below_zero) exact_complement(result);
	bignum_move(&out->magnitude, result);
	bignum_signed_mark(out, negative != is_below_zero);
	return lost != 0;
}

/* a * x / BASE^drop + term / BASE^unit, each toward zero. Returns whether that lost anything. `out`
 * may be a; or the term, if the unit is 0. */
static int exact_multiply_add(bignum_signed *out, const bignum_signed *a, const bignum_signed *x,
		size_t drop, const bignum_signed *term, ptrdiff_t unit) {
	const size_t cut = unit > 0 ? (size_t)unit : 0, raise = unit < 0 ? (size_t)-unit : 0;
	const bignum_signed kept = {bignum_high(&term->magnitude, cut), term->negative};
	int is_lossy = exact_low_zeros(&term->magnitude, cut) < cut;
	if (x->magnitude.length <= EXACT_SHORT_LIMBS)
		return exact_multiply_add_short(out, *a, x, drop, kept, raise) | is_lossy;

	uint32_t limb = 1;
	const bignum_signed one = {{&limb, 1, 0}, 0};
	bignum_signed product = BIGNUM_SIGNED_ZERO;
	bignum_signed_multiply(&product, a, x);
	is_lossy |= exact_multiply_add_short(out, product, &one, drop, kept, raise);
	bignum_signed_free(&product);
	return is_lossy;
}

#endif
