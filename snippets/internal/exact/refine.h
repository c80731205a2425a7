/* From an interval with one root to that root's digits. */
#ifndef TANGENT_EXACT_REFINE_H
#define TANGENT_EXACT_REFINE_H

#include "../bignum/decimal.h"
#include "interval.h"

/* Moves an end to x, where p has this sign. `after` is p's sign between the root and the high end.
 */
static void exact_cut(exact_interval *in, const bignum_signed *x, int sign, int after) {
	bignum_signed_copy(sign == -after ? &in->low : &in->high, x);
}

/* Narrows until the width is under 4 BASE^-limbs. A Newton step is taken if it stays inside and is
 * under half the one before last; else the interval is halved, so it stops. A step that rounds to
 * nothing is made one unit, or the other end would never move. */
static void exact_refine(exact_solver *solver, exact_interval *in, size_t limbs, int after) {
	bignum_signed x = BIGNUM_SIGNED_ZERO, step = x, unit = x, width = x;
	bignum goal = BIGNUM_ZERO, last = BIGNUM_ZERO, most = BIGNUM_ZERO;
	if (in->scale < limbs) exact_rescale(in, limbs - in->scale);
	bignum_set(&unit.magnitude, 1);
	bignum_shift(&unit.magnitude, &unit.magnitude, in->scale - limbs);
	bignum_scale(&goal, &unit.magnitude, 4, 0);
	if (after == 0) bignum_signed_subtract(&x, &in->high, &unit);
	if (after == 0 && exact_is_inside(in, &x)) bignum_signed_copy(&in->low, &x);

	exact_width(&width, in, 0);
	bignum_copy(&last, &width.magnitude);
	bignum_copy(&most, &last);
	for (exact_middle(&x, in); bignum_compare(&width.magnitude, &goal) > 0;
			exact_width(&width, in, 0)) {
		const int sign = exact_newton_step(solver, &step, in, &x, last.length);
		exact_cut(in, &x, sign, after);
		if (bignum_compare(&step.magnitude, &unit.magnitude) < 0) {
			bignum_signed_copy(&step, &unit);
			step.negative = sign == -after;
		}

		bignum_signed_subtract(&x, &x, &step);
		if (!exact_is_inside(in, &x) || bignum_compare(&step.magnitude, &most) > 0) {
			exact_middle(&x, in);
			bignum_signed_subtract(&step, &in->high, &in->low);
		}
		bignum_divide_small(&most, &last, 2);
		bignum_copy(&last, &step.magnitude);
	}
	bignum_signed_free(&x), bignum_signed_free(&step), bignum_signed_free(&unit),
			bignum_signed_free(&width);
	bignum_free(&goal), bignum_free(&last), bignum_free(&most);
}

/* Whether the root is nearer to 0 than this point. */
static int exact_falls_short(
		exact_solver *solver, const exact_interval *in, const bignum_signed *x, int after) {
	if (bignum_signed_compare(x, &in->low) <= 0) return x->negative;
	if (bignum_signed_compare(x, &in->high) > 0) return !x->negative;
	const int sign = exact_sign(solver, solver->p, x, in->scale);
	return sign != 0 && (after != 0 && sign == after) != x->negative;
}

/* The root, rounded. The end farther from zero rounds to `units`; the root does too, unless it
 * falls short of the tie just before that. */
static char *exact_digits(exact_solver *solver, exact_interval *in, size_t decimals) {
	const int negative = in->low.negative,
			  after = exact_sign(solver, solver->p, &in->high, in->scale);
	bignum units = BIGNUM_ZERO, half = BIGNUM_ZERO;
	bignum_signed tie = BIGNUM_SIGNED_ZERO;
	exact_refine(solver, in, decimals / 9 + 1, after);

	bignum_set(&half, 5);
	bignum_shift_digits(&half, &half, 9 * in->scale - decimals - 1);
	bignum_add(&tie.magnitude, negative ? &in->low.magnitude : &in->high.magnitude, &half);
	bignum_shift_digits(&tie.magnitude, &tie.magnitude, decimals);
	const bignum rounded = bignum_high(&tie.magnitude, in->scale);
	bignum_copy(&units, &rounded);

	bignum_shift_digits(&tie.magnitude, &units, 9 * in->scale - decimals);
	if (bignum_subtract(&tie.magnitude, &tie.magnitude, &half)) {
		tie.negative = negative;
		bignum_set(&half, (uint64_t)exact_falls_short(solver, in, &tie, after));
		bignum_subtract(&units, &units, &half);
	}

	char *text = bignum_fixed_text(&units, decimals, negative);
	bignum_free(&units), bignum_free(&half), bignum_signed_free(&tie);
	return text;
}

#endif
