/* Sturm's chain, and a quick look at how long its links will be. */
#ifndef TANGENT_EXACT_CHAIN_H
#define TANGENT_EXACT_CHAIN_H

#include "polynomial.h"

#define EXACT_PRIME 2147483629u

/* p, p', then each negated remainder: Sturm's chain. Its last link is gcd(p, p'). */
typedef struct {
	exact_polynomial *links;
	size_t length;
} exact_chain;

static void exact_free_chain(exact_chain chain) {
	while (chain.length > 0) exact_free(chain.links[--chain.length]);
	free(chain.links);
}

/* A positive multiple of -(a mod b). Each step scales by |b's first term| to stay in integers. */
static exact_polynomial exact_next_link(exact_polynomial a, exact_polynomial b) {
	const exact_polynomial work = exact_copy(a.terms, a.length);
	const size_t steps = a.length - b.length + 1;
	const bignum_signed scale = {b.terms[0].magnitude, 0};
	size_t k, i;
	for (k = 0; k < steps; k++) {
		bignum_signed_mark(work.terms + k, work.terms[k].negative != b.terms[0].negative);
		for (i = k + 1; i < a.length; i++)
			bignum_signed_multiply(work.terms + i, work.terms + i, &scale);
		exact_take_multiple(work.terms + k, b);
	}

	const exact_polynomial rest = exact_copy(work.terms + steps, a.length - steps);
	exact_free(work);
	return exact_reduce(rest, 1);
}

/* p must not be constant. */
static exact_chain exact_make_chain(exact_polynomial p) {
	exact_polynomial *link = (exact_polynomial *)tangent_resize(NULL, p.length + 1, sizeof p);
	exact_chain chain = {link, 1};
	link[0] = exact_copy(p.terms, p.length);
	link[1] = exact_derivative(p);
	for (; link[1].length > 0; link++, chain.length++) link[2] = exact_next_link(link[0], link[1]);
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

#endif
