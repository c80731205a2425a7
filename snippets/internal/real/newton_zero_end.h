/* Tells an end of a bracket that is a root from one where the function has only underflowed. */
#ifndef TANGENT_NEWTON_ZERO_END_H
#define TANGENT_NEWTON_ZERO_END_H

#include "newton_bracket.h"

#define NEWTON_AT_ONCE (1.0 / 1024) /* Of the bracket, or of 1. */
#define NEWTON_FADED 1e-290 /* A function that is this small beside its zeros has underflowed. */

/* Whether the function is 0 at this end, and leaves 0 at once. */
static __inline int newton_is_clear_zero(const newton_bracket *in, newton_point end) {
	const double reach = newton_scale(in, 0) * NEWTON_AT_ONCE + 4 * DBL_EPSILON * fabs(end.at);
	if (tangent_is_nan(end.value) || end.value != 0) return 0;
	return newton_evaluate(in, end.at == in->low ? end.at + reach : end.at - reach).value != 0;
}

/* Some point where the function is not 0, if a few probes find one. */
static __inline newton_point newton_find_nonzero(const newton_bracket *in) {
	newton_point point = in->other.value != 0 ? in->other : newton_evaluate(in, 0);
	int i;
	for (i = 1; i < NEWTON_PROBES && (tangent_is_nan(point.value) || point.value == 0); i++)
		point = newton_evaluate(
				in, in->low / NEWTON_PROBES * (NEWTON_PROBES - i) + in->high / NEWTON_PROBES * i);
	return point;
}

/* Bisects from a point that is not 0 to the edge of the zeros around `end`. Returns 1 with a
 * bracket, on meeting the other sign; or with that end as best, if its zeros are true ones. */
static __inline int newton_search_toward(newton_bracket *in, newton_point inner, double end) {
	int i;
	errno = 0;
	newton_point zero = in->best = newton_evaluate(in, end);
	const int has_underflowed = *(volatile int *)&errno == ERANGE;
	if (zero.value != 0) return 0;

	for (i = 0; i < NEWTON_PROBES && inner.value != 0; i++) {
		const newton_point middle = newton_evaluate(in, inner.at / 2 + zero.at / 2);
		if (tangent_is_nan(middle.value)) return 0;
		if (middle.value == 0) {
			zero = middle;
		} else if ((middle.value < 0) == (inner.value < 0)) {
			inner = middle;
		} else {
			in->best = in->other = inner;
			newton_adopt(in, middle);
			return 1;
		}
	}
	return !has_underflowed && (inner.value == 0 || fabs(inner.value) > NEWTON_FADED);
}

#endif
