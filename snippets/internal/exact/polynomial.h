/* Integer polynomials, and their common factors. A positive factor changes no sign and no root. */
#ifndef TANGENT_EXACT_POLYNOMIAL_H
#define TANGENT_EXACT_POLYNOMIAL_H

#include "../../bignum_gcd.h"
#include "../../bignum_signed.h"

#define EXACT_PRIME 2147483629u

/* Highest degree first. The first term is not 0, so the zero polynomial has none. */
typedef struct {
	bignum_signed *terms;
	size_t length;
} exact_polynomial;

/* p, p', then each negated remainder: Sturm's chain. Its last link is gcd(p, p'). */
typedef struct {
	exact_polynomial *links;
	size_t length;
} exact_chain;

static exact_polynomial exact_copy(const bignum_signed *terms, size_t length) {
	const bignum_signed zero = BIGNUM_SIGNED_ZERO;
	exact_polynomial p;
	size_t i;
	for (; length > 0 && bignum_signed_sign(terms) == 0; length--) terms++;

	p.terms = (bignum_signed *)tangent_resize(NULL, length, sizeof zero);
	p.length = length;
	for (i = 0; i < length; i++) {
		p.terms[i] = zero;
		bignum_signed_copy(p.terms + i, terms + i);
	}
	return p;
}

static void exact_free(exact_polynomial p) {
	while (p.length > 0) bignum_signed_free(&p.terms[--p.length]);
	free(p.terms);
}

static void exact_free_chain(exact_chain chain) {
	while (chain.length > 0) exact_free(chain.links[--chain.length]);
	free(chain.links);
}

/* Divides by the greatest common divisor of the terms, and negates on request. */
static exact_polynomial exact_reduce(exact_polynomial p, int negate) {
	bignum common = BIGNUM_ZERO;
	size_t i;
	for (i = 0; i < p.length; i++) bignum_gcd(&common, &common, &p.terms[i].magnitude);
	for (i = 0; i < p.length; i++) {
		bignum_divide(&p.terms[i].magnitude, NULL, &p.terms[i].magnitude, &common);
		bignum_signed_mark(p.terms + i, p.terms[i].negative != negate);
	}
	bignum_free(&common);
	return p;
}

static exact_polynomial exact_derivative(exact_polynomial p) {
	const exact_polynomial slope = exact_copy(p.terms, p.length - 1);
	size_t i;
	for (i = 0; i < slope.length; i++)
		bignum_scale(
				&slope.terms[i].magnitude, &p.terms[i].magnitude, (uint32_t)(slope.length - i), 0);
	return slope;
}

/* A positive multiple of a / b, or of -(a mod b). Synthetic division, scaled by |b's first term|
 * at each step to stay in integers: the quotient ends up in front, the remainder behind it. */
static exact_polynomial exact_divide(exact_polynomial a, exact_polynomial b, int want_quotient) {
	const exact_polynomial work = exact_copy(a.terms, a.length);
	const size_t steps = a.length - b.length + 1;
	const bignum_signed scale = {b.terms[0].magnitude, 0};
	bignum_signed part = BIGNUM_SIGNED_ZERO;
	size_t k, i;
	for (k = 0; k < steps; k++) {
		bignum_signed_mark(work.terms + k, work.terms[k].negative != b.terms[0].negative);
		for (i = want_quotient ? 0 : k; i < a.length; i++)
			if (i != k) bignum_signed_multiply(work.terms + i, work.terms + i, &scale);
		for (i = 1; i < b.length; i++) {
			bignum_signed_multiply(&part, work.terms + k, b.terms + i);
			bignum_signed_subtract(work.terms + k + i, work.terms + k + i, &part);
		}
	}

	const exact_polynomial result = want_quotient
			? exact_copy(work.terms, steps)
			: exact_copy(work.terms + steps, a.length - steps);
	exact_free(work);
	bignum_signed_free(&part);
	return exact_reduce(result, !want_quotient);
}

/* p must not be constant. */
static exact_chain exact_make_chain(exact_polynomial p) {
	exact_polynomial *link = (exact_polynomial *)tangent_resize(NULL, p.length + 1, sizeof p);
	exact_chain chain = {link, 1};
	link[0] = exact_copy(p.terms, p.length);
	link[1] = exact_derivative(p);
	for (; link[1].length > 0; link++, chain.length++) link[2] = exact_divide(link[0], link[1], 0);
	exact_free(link[1]);
	return chain;
}

/* The lengths of the third and the last link of p's chain, modulo a prime that does not divide its
 * first term; else both are p's own. A factor of p and p' stays one there, so if the last link is
 * constant, no root is repeated. That takes a moment, where the chain itself can take minutes. */
static size_t exact_foresee_chain(exact_polynomial p, size_t *third) {
	uint64_t *memory = (uint64_t *)tangent_resize(NULL, 2 * p.length, sizeof *memory);
	uint64_t *rows[2] = {memory, memory + p.length};
	size_t lengths[2] = {p.length, p.length - 1}, links, i;
	for (i = 0; i < p.length; i++) {
		const uint64_t rest = bignum_divide_small(NULL, &p.terms[i].magnitude, EXACT_PRIME);
		rows[0][i] = p.terms[i].negative ? (EXACT_PRIME - rest) % EXACT_PRIME : rest;
		rows[1][i] = rows[0][i] * (p.length - 1 - i) % EXACT_PRIME;
	}
	if (rows[0][0] == 0) lengths[1] = 0;

	for (*third = p.length, links = 0; lengths[(links + 1) % 2] > 0; links++) {
		uint64_t **a = rows + links % 2;
		const uint64_t *b = rows[(links + 1) % 2];
		size_t *length = lengths + links % 2, b_length = lengths[(links + 1) % 2];
		for (; *length >= b_length || (*length > 0 && **a == 0); ++*a, --*length)
			for (i = 1; i < *length && **a != 0; i++)
				(*a)[i] = ((*a)[i] * b[0] + (i < b_length ? (EXACT_PRIME - **a) * b[i] : 0)) %
						EXACT_PRIME;
		if (links == 0) *third = *length;
	}
	free(memory);
	return lengths[links % 2];
}

/* Returns *p with each root once. *p becomes gcd(p, p'), which has each root once less often. */
static exact_polynomial exact_peel(exact_polynomial *p) {
	const exact_polynomial whole = *p;
	size_t third;
	if (exact_foresee_chain(whole, &third) == 1) {
		*p = exact_copy(whole.terms, 1);
		return whole;
	}

	const exact_chain chain = exact_make_chain(whole);
	const exact_polynomial last = chain.links[chain.length - 1],
						   simple = exact_divide(whole, last, 1);
	*p = exact_copy(last.terms, last.length);
	exact_free(whole);
	exact_free_chain(chain);
	return simple;
}

#endif
