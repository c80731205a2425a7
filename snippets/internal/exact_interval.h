/* Intervals that hold a known number of roots: narrowing them, and rounding the root of one. */
#ifndef TANGENT_EXACT_INTERVAL_H
#define TANGENT_EXACT_INTERVAL_H

#include "bignum_decimal.h"
#include "sturm.h"

/* (low, high] / BASE^scale, with the chain's changes of sign at each end. Every end is tested
 * exactly, so a bad Newton step costs time and never a root. */
typedef struct {
	bignum_signed low, high;
	size_t scale;
	int at_low, at_high;
} exact_interval;

static exact_interval exact_copy(const exact_interval *from) {
	exact_interval to = {BIGNUM_SIGNED_ZERO, BIGNUM_SIGNED_ZERO, 0, 0, 0};
	bignum_signed_copy(&to.low, &from->low), bignum_signed_copy(&to.high, &from->high);
	to.scale = from->scale, to.at_low = from->at_low, to.at_high = from->at_high;
	return to;
}

static void exact_free(exact_interval *interval) {
	bignum_signed_free(&interval->low), bignum_signed_free(&interval->high);
}

/* The changes at a point inside. With one root there, the polynomial's own sign tells: just
 * after x it has the last link's sign, flipped once for each change. */
static int exact_changes(sturm_chain chain, const exact_interval *in, const bignum_signed *x) {
	if (in->at_low - in->at_high > 1) return sturm_changes(chain, x, in->scale);
	const int after = (chain.links[chain.length - 1].terms->negative + in->at_high) % 2 ? -1 : 1;
	return in->at_high + (sturm_sign(chain.links[0], x, in->scale) == -after);
}

/* Moves an end to x, if that loses no root; else returns 0. */
static int exact_cut(sturm_chain chain, exact_interval *in, const bignum_signed *x) {
	if (bignum_signed_compare(x, &in->low) <= 0 || bignum_signed_compare(x, &in->high) >= 0)
		return 1;
	const int changes = exact_changes(chain, in, x);
	if (changes != in->at_low && changes != in->at_high) return 0;
	bignum_signed_copy(changes == in->at_low ? &in->low : &in->high, x);
	return 1;
}

static void exact_rescale(exact_interval *in, size_t limbs) {
	bignum_shift(&in->low.magnitude, &in->low.magnitude, limbs);
	bignum_shift(&in->high.magnitude, &in->high.magnitude, limbs);
	in->scale += limbs;
}

/* Gives the width at least this many limbs, and returns how many it has. */
static size_t exact_width(bignum_signed *width, exact_interval *in, size_t limbs) {
	bignum_signed_subtract(width, &in->high, &in->low);
	if (width->magnitude.length >= limbs) return width->magnitude.length;
	exact_rescale(in, limbs - width->magnitude.length);
	return exact_width(width, in, limbs);
}

static void exact_middle(bignum_signed *middle, const exact_interval *in) {
	bignum_signed_add(middle, &in->low, &in->high);
	bignum_divide_small(&middle->magnitude, &middle->magnitude, 2);
	bignum_signed_mark(middle, middle->negative);
}

/* Tries to shrink the interval BASE^gain times, around x - m p(x) / p'(x) from its middle: with
 * m roots inside, that step closes on a tight cluster as fast as on one root. */
static int exact_newton(sturm_chain chain, exact_interval *in, size_t gain) {
	bignum_signed x = BIGNUM_SIGNED_ZERO, step = x, slope = x, width = x;
	exact_width(&width, in, gain + 2);
	bignum_signed radius = {bignum_high(&width.magnitude, gain), 0};
	exact_middle(&x, in);
	sturm_evaluate(&step, chain.links[0], &x, in->scale);
	sturm_evaluate(&slope, chain.links[1], &x, in->scale);
	bignum_scale(&step.magnitude, &step.magnitude, (uint32_t)(in->at_low - in->at_high), 0);
	if (bignum_signed_divide(&step, NULL, &step, &slope)) bignum_signed_subtract(&x, &x, &step);
	bignum_signed_subtract(&step, &x, &radius), bignum_signed_add(&x, &x, &radius);
	const int shrunk = exact_cut(chain, in, &step) && exact_cut(chain, in, &x) &&
			bignum_signed_compare(&step, &in->low) <= 0 &&
			bignum_signed_compare(&x, &in->high) >= 0;
	bignum_signed_free(&x), bignum_signed_free(&step);
	bignum_signed_free(&slope), bignum_signed_free(&width);
	return shrunk;
}

/* Narrows until the width is under BASE^-limbs, or the middle parts the roots.
 * Each round at least halves it; the gain doubles after a good Newton step, and else halves. */
static void exact_narrow(sturm_chain chain, exact_interval *in, size_t limbs) {
	bignum_signed work = BIGNUM_SIGNED_ZERO;
	size_t gain = 0, rounds = 0;
	int whole = 1;
	while (whole) {
		const size_t width = exact_width(&work, in, 2);
		if (in->at_low - in->at_high == 1) {
			if (width + limbs <= in->scale) break;
			if (gain > width + limbs - in->scale) gain = width + limbs - in->scale;
		}
		if (gain == 0 && ++rounds % 8 == 0) gain = 1;
		const int stepped = gain > 0 && exact_newton(chain, in, gain);
		gain = stepped ? 2 * gain : gain / 2;
		if (stepped && in->at_low - in->at_high == 1) continue;
		exact_width(&work, in, 2);
		exact_middle(&work, in);
		whole = exact_cut(chain, in, &work);
	}
	bignum_signed_free(&work);
}

/* Rounds the one root of an interval narrower than 10^-decimals. The end farther from zero rounds
 * to `units`; the root does too, unless it lies short of the tie just before that. */
static char *exact_round(sturm_chain chain, exact_interval *in, size_t decimals) {
	const int negative = bignum_compare(&in->low.magnitude, &in->high.magnitude) > 0;
	bignum units = BIGNUM_ZERO, half = BIGNUM_ZERO;
	bignum_signed tie = BIGNUM_SIGNED_ZERO;
	bignum_set(&half, 5);
	bignum_shift_digits(&half, &half, 9 * in->scale - decimals - 1);
	bignum_add(&tie.magnitude, negative ? &in->low.magnitude : &in->high.magnitude, &half);
	bignum_shift_digits(&tie.magnitude, &tie.magnitude, decimals);
	const bignum rounded = bignum_high(&tie.magnitude, in->scale);
	bignum_copy(&units, &rounded);
	bignum_shift_digits(&tie.magnitude, &units, 9 * in->scale - decimals);
	if (bignum_subtract(&tie.magnitude, &tie.magnitude, &half)) {
		tie.negative = negative;
		exact_cut(chain, in, &tie);
		const int short_of_tie = negative ? bignum_signed_compare(&in->low, &tie) >= 0
										  : bignum_signed_compare(&in->high, &tie) <= 0 &&
						sturm_sign(chain.links[0], &tie, in->scale) != 0;
		bignum_set(&half, (uint64_t)short_of_tie);
		bignum_subtract(&units, &units, &half);
	}
	char *text = bignum_fixed_text(&units, decimals, negative);
	bignum_free(&units), bignum_free(&half), bignum_signed_free(&tie);
	return text;
}

#endif
