/* Takes the repeats out of a polynomial's roots, by way of gcd(p, p'). */
#ifndef TANGENT_EXACT_REPEATS_H
#define TANGENT_EXACT_REPEATS_H

#include "chain.h"

/* a / b in whole numbers; or the zero polynomial, if there is no such quotient. Synthetic
 * division: the quotient ends up in front, and the remainder behind it. */
static exact_polynomial exact_quotient(exact_polynomial a, exact_polynomial b) {
	const exact_polynomial work = exact_copy(a.terms, a.length);
	bignum_signed rest = BIGNUM_SIGNED_ZERO;
	size_t steps, i;
	int is_exact = 1;
	for (steps = 0; is_exact && steps + b.length <= a.length; steps++) {
		bignum_signed_divide(work.terms + steps, &rest, work.terms + steps, b.terms);
		is_exact = bignum_signed_sign(&rest) == 0;
		exact_take_multiple(work.terms + steps, b);
	}
	for (i = steps; i < a.length; i++) is_exact &= bignum_signed_sign(work.terms + i) == 0;

	const exact_polynomial quotient = exact_copy(work.terms, is_exact ? steps : 0);
	exact_free(work);
	bignum_signed_free(&rest);
	return quotient;
}

/* p(BASE^limbs). */
static bignum_signed exact_pack(exact_polynomial p, size_t limbs) {
	bignum_signed packed = BIGNUM_SIGNED_ZERO;
	size_t i;
	for (i = 0; i < p.length; i++) {
		bignum_shift(&packed.magnitude, &packed.magnitude, limbs);
		bignum_signed_add(&packed, &packed, p.terms + i);
	}
	return packed;
}

/* The reverse, with terms of at most BASE^limbs / 2 in size: a larger one borrows from the next. */
static exact_polynomial exact_unpack(const bignum *n, size_t limbs) {
	const size_t room = n->length / limbs + 2;
	bignum_signed *terms = (bignum_signed *)tangent_resize(NULL, room, sizeof *terms);
	exact_polynomial p = {terms, 0};
	bignum point = BIGNUM_ZERO;
	int borrow = 0;
	bignum_set(&point, 1);
	bignum_shift(&point, &point, limbs);

	while (borrow || p.length * limbs < n->length) {
		bignum_signed term = BIGNUM_SIGNED_ZERO;
		bignum slice = bignum_high(n, p.length * limbs);
		if (slice.length > limbs) slice.length = limbs;
		bignum_scale(&term.magnitude, &slice, 1, (uint32_t)borrow);

		borrow = bignum_limb(&slice, limbs - 1) >= BIGNUM_BASE / 2;
		if (borrow) bignum_subtract(&term.magnitude, &point, &term.magnitude);
		bignum_signed_mark(&term, borrow);
		memmove(terms + 1, terms, p.length++ * sizeof term);
		terms[0] = term;
	}
	bignum_free(&point);
	return p;
}

/* The polynomial that the gcd of two values spells. If the point is over twice every term of a, and
 * this divides a and b, it is their gcd (Char, Geddes and Gonnet); at a far enough point it does.
 */
static exact_polynomial exact_guess_gcd(exact_polynomial a, exact_polynomial b, size_t limbs) {
	bignum_signed a_value = exact_pack(a, limbs), b_value = exact_pack(b, limbs);
	bignum_gcd(&a_value.magnitude, &a_value.magnitude, &b_value.magnitude);

	const exact_polynomial guess = exact_unpack(&a_value.magnitude, limbs);
	bignum_signed_free(&a_value), bignum_signed_free(&b_value);
	return exact_reduce(guess, 0);
}

static int exact_divides(exact_polynomial factor, exact_polynomial p) {
	const exact_polynomial quotient = exact_quotient(p, factor);
	exact_free(quotient);
	return quotient.length > 0;
}

/* gcd(p, p'), for a p that is not constant. */
static exact_polynomial exact_repeats(exact_polynomial p) {
	const exact_polynomial slope = exact_derivative(p);
	size_t limbs = 0, i;
	for (i = 0; i < p.length; i++)
		if (limbs <= p.terms[i].magnitude.length) limbs = p.terms[i].magnitude.length + 1;

	exact_polynomial guess = exact_guess_gcd(p, slope, limbs);
	while (!exact_divides(guess, p) || !exact_divides(guess, slope)) {
		exact_free(guess);
		guess = exact_guess_gcd(p, slope, limbs *= 2);
	}
	exact_free(slope);
	return guess;
}

/* Returns *p with each root once. *p becomes gcd(p, p'), which has each root once less often. */
static exact_polynomial exact_peel(exact_polynomial *p) {
	const exact_polynomial whole = *p;
	size_t third;
	if (exact_foresee_chain(whole, &third) == 1) {
		*p = exact_copy(whole.terms, 1);
		return whole;
	}

	*p = exact_repeats(whole);
	const exact_polynomial simple = exact_quotient(whole, *p);
	exact_free(whole);
	return simple;
}

#endif
