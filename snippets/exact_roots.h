/* Every distinct real root of an integer polynomial, correctly rounded, with its multiplicity.
 *
 * Provides: exact_roots
 * Usage:    count = exact_roots(coefficients, degree, decimals, roots);  highest degree first
 * Domain:   any bignum_signed coefficients, on either tier; a tie rounds away from zero
 * Time:     O(log decimals) Newton steps a root, each O(degree^2) products of that many digits
 * Verified: exact-roots, timus-1503
 */
#ifndef TANGENT_EXACT_ROOTS_H
#define TANGENT_EXACT_ROOTS_H

#include "internal/exact_interval.h"

/* The caller frees the text. */
typedef struct {
	char *text;
	int multiplicity;
} exact_root;

/* Splits `in`, which it takes over, until each part holds one root; returns the end of the parts.
 */
static __inline exact_interval *exact_isolate(
		sturm_chain chain, exact_interval in, exact_interval *parts) {
	if (in.at_low - in.at_high == 1) {
		*parts = in;
		return parts + 1;
	}
	exact_narrow(chain, &in, 0);
	exact_interval upper = exact_copy(&in);
	exact_middle(&upper.low, &in);
	bignum_signed_copy(&in.high, &upper.low);
	in.at_high = upper.at_low = sturm_changes(chain, &upper.low, in.scale);
	return exact_isolate(chain, upper, exact_isolate(chain, in, parts));
}

/* An interval around all the roots: none exceeds 2 max |term[i] / term[0]|^(1/i) (Fujiwara). */
static __inline exact_interval exact_bounds(sturm_chain chain) {
	const sturm_polynomial p = chain.links[0];
	exact_interval all = {BIGNUM_SIGNED_ZERO, BIGNUM_SIGNED_ZERO, 0, 0, 0};
	size_t digits = 0, i;
	for (i = 1; i < p.length; i++)
		while (i * digits + 9 * p.terms->magnitude.length < 9 * (p.terms[i].magnitude.length + 1))
			digits++;
	bignum_set(&all.high.magnitude, 3);
	bignum_shift_digits(&all.high.magnitude, &all.high.magnitude, digits);
	bignum_signed_subtract(&all.low, &all.low, &all.high);
	all.at_low = sturm_changes(chain, &all.low, 0),
	all.at_high = sturm_changes(chain, &all.high, 0);
	return all;
}

/* Takes over p, which has each root once less often than the polynomial. */
static __inline void exact_count_repeats(
		sturm_polynomial p, const exact_interval *parts, int count, exact_root *roots) {
	int i;
	for (i = 0; i < count; i++) roots[i].multiplicity = 1;
	while (p.length > 1) {
		const sturm_chain chain = sturm_peel(&p);
		for (i = 0; i < count; i++)
			roots[i].multiplicity += sturm_changes(chain, &parts[i].low, parts[i].scale) -
					sturm_changes(chain, &parts[i].high, parts[i].scale);
		sturm_free_chain(chain);
	}
	sturm_free(p);
}

/* Fills roots, ascending, and returns their count, at most degree; -1 for the zero polynomial. */
static __inline int exact_roots(
		const bignum_signed *coefficients, int degree, size_t decimals, exact_root *roots) {
	sturm_polynomial p = sturm_copy(coefficients, degree < 0 ? 0 : (size_t)degree + 1);
	int count = (int)p.length - 1, i;
	if (count <= 0) {
		sturm_free(p);
		return count;
	}
	exact_interval *parts = (exact_interval *)tangent_resize(NULL, p.length, sizeof *parts);
	const sturm_chain chain = sturm_peel(&p);
	exact_interval all = exact_bounds(chain);
	count = all.at_low - all.at_high;
	if (count > 0)
		exact_isolate(chain, all, parts);
	else
		exact_free(&all);
	exact_count_repeats(p, parts, count, roots);
	for (i = 0; i < count; i++) {
		exact_narrow(chain, parts + i, decimals / 9 + 1);
		roots[i].text = exact_round(chain, parts + i, decimals);
		exact_free(parts + i);
	}
	sturm_free_chain(chain), free(parts);
	return count;
}

#endif
