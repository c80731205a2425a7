/* Integer polynomials, and Sturm chains to count their real roots exactly. A positive factor
 * changes no sign and no root, so every result is kept free of common factors. */
#ifndef TANGENT_STURM_H
#define TANGENT_STURM_H

#include "../bignum_signed.h"

/* Highest degree first. The first term is not 0, so the zero polynomial has none. */
typedef struct {
	bignum_signed *terms;
	size_t length;
} sturm_polynomial;

/* p, p', then each negated remainder; the last link is gcd(p, p'). */
typedef struct {
	sturm_polynomial *links;
	size_t length;
} sturm_chain;

static sturm_polynomial sturm_copy(const bignum_signed *terms, size_t length) {
	const bignum_signed zero = BIGNUM_SIGNED_ZERO;
	sturm_polynomial p;
	size_t i;
	while (length > 0 && bignum_signed_sign(terms) == 0) terms++, length--;
	p.terms = (bignum_signed *)tangent_resize(NULL, length, sizeof zero), p.length = length;
	for (i = 0; i < length; i++) p.terms[i] = zero, bignum_signed_copy(p.terms + i, terms + i);
	return p;
}

static void sturm_free(sturm_polynomial p) {
	while (p.length > 0) bignum_signed_free(&p.terms[--p.length]);
	free(p.terms);
}

/* Divides by the greatest common divisor of the terms, and negates on request. */
static sturm_polynomial sturm_reduce(sturm_polynomial p, int negate) {
	bignum common = BIGNUM_ZERO, other = BIGNUM_ZERO;
	size_t i;
	for (i = 0; i < p.length; i++) {
		bignum_copy(&other, &p.terms[i].magnitude);
		while (bignum_divide(NULL, &common, &common, &other)) {
			const bignum remainder = common;
			common = other, other = remainder;
		}
	}
	for (i = 0; i < p.length; i++) {
		bignum_divide(&p.terms[i].magnitude, NULL, &p.terms[i].magnitude, &common);
		bignum_signed_mark(p.terms + i, p.terms[i].negative != negate);
	}
	bignum_free(&common), bignum_free(&other);
	return p;
}

static sturm_polynomial sturm_derivative(sturm_polynomial p) {
	const sturm_polynomial slope = sturm_copy(p.terms, p.length - 1);
	size_t i;
	for (i = 0; i < slope.length; i++)
		bignum_scale(
				&slope.terms[i].magnitude, &p.terms[i].magnitude, (uint32_t)(slope.length - i), 0);
	return slope;
}

/* A positive multiple of a / b, or of -(a mod b). Synthetic division, scaled by |b's first term|
 * at each step to stay in integers: the quotient ends up in front, the remainder behind it. */
static sturm_polynomial sturm_divide(sturm_polynomial a, sturm_polynomial b, int want_quotient) {
	const sturm_polynomial work = sturm_copy(a.terms, a.length);
	const size_t steps = a.length - b.length + 1;
	const bignum_signed scale = {b.terms[0].magnitude, 0};
	bignum_signed part = BIGNUM_SIGNED_ZERO;
	size_t k, i;
	for (k = 0; k < steps; k++) {
		bignum_signed_mark(work.terms + k, work.terms[k].negative != b.terms[0].negative);
		for (i = 0; i < a.length; i++)
			if (i != k) bignum_signed_multiply(work.terms + i, work.terms + i, &scale);
		for (i = 1; i < b.length; i++) {
			bignum_signed_multiply(&part, work.terms + k, b.terms + i);
			bignum_signed_subtract(work.terms + k + i, work.terms + k + i, &part);
		}
	}
	const sturm_polynomial result = want_quotient
			? sturm_copy(work.terms, steps)
			: sturm_copy(work.terms + steps, a.length - steps);
	sturm_free(work), bignum_signed_free(&part);
	return sturm_reduce(result, !want_quotient);
}

/* p must not be constant. */
static sturm_chain sturm_make_chain(sturm_polynomial p) {
	sturm_polynomial *link = (sturm_polynomial *)tangent_resize(NULL, p.length + 1, sizeof p);
	sturm_chain chain = {link, 1};
	link[0] = sturm_copy(p.terms, p.length), link[1] = sturm_derivative(p);
	for (; link[1].length > 0; link++, chain.length++) link[2] = sturm_divide(link[0], link[1], 0);
	sturm_free(link[1]);
	return chain;
}

static void sturm_free_chain(sturm_chain chain) {
	while (chain.length > 0) sturm_free(chain.links[--chain.length]);
	free(chain.links);
}

/* The chain for *p without its repeated roots. *p becomes gcd(p, p'), which has each root once
 * less often. */
static sturm_chain sturm_peel(sturm_polynomial *p) {
	sturm_chain chain = sturm_make_chain(*p);
	const sturm_polynomial last = chain.links[chain.length - 1];
	sturm_free(*p);
	*p = sturm_copy(last.terms, last.length);
	if (last.length == 1) return chain;
	const sturm_polynomial simple = sturm_divide(chain.links[0], last, 1);
	sturm_free_chain(chain);
	chain = sturm_make_chain(simple);
	sturm_free(simple);
	return chain;
}

/* p(x / BASE^scale) * BASE^(scale * degree), an integer. */
static void sturm_evaluate(
		bignum_signed *value, sturm_polynomial p, const bignum_signed *x, size_t scale) {
	bignum_signed term = BIGNUM_SIGNED_ZERO;
	size_t i;
	bignum_signed_free(value);
	for (i = 0; i < p.length; i++) {
		bignum_shift(&term.magnitude, &p.terms[i].magnitude, i * scale);
		term.negative = p.terms[i].negative;
		bignum_signed_multiply(value, value, x);
		bignum_signed_add(value, value, &term);
	}
	bignum_signed_free(&term);
}

static int sturm_sign(sturm_polynomial p, const bignum_signed *x, size_t scale) {
	bignum_signed value = BIGNUM_SIGNED_ZERO;
	sturm_evaluate(&value, p, x, scale);
	const int sign = bignum_signed_sign(&value);
	bignum_signed_free(&value);
	return sign;
}

/* The changes of sign along the chain. From low to high they fall by one for each root in
 * (low, high]. */
static int sturm_changes(sturm_chain chain, const bignum_signed *x, size_t scale) {
	int changes = 0, last = 0;
	size_t i;
	for (i = 0; i < chain.length; i++) {
		const int sign = sturm_sign(chain.links[i], x, scale);
		changes += sign * last < 0;
		if (sign != 0) last = sign;
	}
	return changes;
}

#endif
