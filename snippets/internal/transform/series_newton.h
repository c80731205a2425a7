/* The Newton steps on a series, each from (n + 1) / 2 terms to n. Terms are reduced here, and no
 * result overlaps an operand. What wraps around in a product lands on terms that are known. */
#ifndef TANGENT_SERIES_NEWTON_H
#define TANGENT_SERIES_NEWTON_H

#include "series_terms.h"

/* g -= g (f g - 1). */
static __inline void series_refine_inverse(
		uint32_t *g, const uint32_t *g_spectrum, const uint32_t *f, size_t n) {
	const size_t known = (n + 1) / 2, length = ntt_length(n);
	const uint32_t *error = series_product(f, n, g_spectrum, length) + known;
	const uint32_t *step = series_product(error, n - known, g_spectrum, length);
	size_t i;
	for (i = known; i < n; i++) g[i] = series_minus(0, step[i - known]);
}

static __inline void series_newton_inverse(uint32_t *g, const uint32_t *f, size_t n) {
	const size_t known = (n + 1) / 2;
	if (n == 1) {
		g[0] = series_over(f[0]);
		return;
	}
	series_reserve(n, 1);
	series_newton_inverse(g, f, known);
	series_refine_inverse(g, series_keep(1, g, known, ntt_length(n)), f, n);
}

/* g = a / f. Half the inverse gives half of it, and a step the rest. */
static __inline void series_quotient(uint32_t *g, const uint32_t *a, const uint32_t *f, size_t n) {
	const size_t known = (n + 1) / 2, length = ntt_length(n);
	size_t i;
	series_reserve(n, 2);
	series_newton_inverse(g, f, known);
	const uint32_t *inverse = series_keep(1, g, known, length);
	memcpy(g, series_product(a, known, inverse, length), known * sizeof *g);

	const uint32_t *product = series_product(f, n, series_keep(2, g, known, length), length);
	for (i = known; i < n; i++) g[i] = series_minus(a[i], product[i]);
	memcpy(g + known, series_product(g + known, n - known, inverse, length),
			(n - known) * sizeof *g);
}

/* A polynomial quotient of n terms, from the top n of the dividend. */
static __inline void series_top_quotient(
		uint32_t *quotient, const uint32_t *top, size_t n, const uint32_t *divisor, size_t m) {
	uint32_t *a = series_make(n), *f = series_make(n);
	size_t i;
	for (i = 0; i < n; i++) {
		a[i] = top[n - 1 - i];
		f[i] = i < m ? divisor[m - 1 - i] : 0;
	}
	series_quotient(quotient, a, f, n);
	series_reverse(quotient, n);
	free(a);
	free(f);
}

/* Reduces f modulo x^length - 1, and returns how many terms are left. */
static __inline size_t series_wrap(uint32_t *f, size_t n, size_t length) {
	for (; n > length; n--)
		f[n - 1 - length] = ntt_fold(f[n - 1 - length] + f[n - 1], SERIES_PRIME);
	return n;
}

/* f -= quotient * g, known to leave under m terms: so a product that wraps around there decides it.
 */
static __inline void series_take_product(uint32_t *f, size_t n, const uint32_t *quotient,
		size_t count, const uint32_t *g, size_t m) {
	const size_t length = ntt_length(m);
	uint32_t *terms = series_copy(quotient, count);
	const uint32_t *product = series_product(
			terms, series_wrap(terms, count, length), series_keep(1, g, m, length), length);
	size_t i;
	series_wrap(f, n, length);
	for (i = 0; i < m; i++) f[i] = series_minus(f[i], product[i]);
	free(terms);
}

/* g += g (f - log g), where x (f - log g)' = (g x f' - x g') / g. Unless it is the last step, the
 * inverse of g follows along. */
static __inline void series_refine_exp(uint32_t *g, uint32_t *inverse, const uint32_t *slope,
		const uint32_t *reciprocals, size_t n, int last) {
	const size_t known = (n + 1) / 2, length = ntt_length(n);
	size_t i;
	if (n == 1) return;
	series_reserve(n, 2);
	series_refine_exp(g, inverse, slope, reciprocals, known, 0);

	const uint32_t *kept_g = series_keep(1, g, known, length);
	const uint32_t *kept_inverse = series_keep(2, inverse, known, length);
	const uint32_t *work = series_product(slope, n, kept_g, length);
	work = series_product(work + known, n - known, kept_inverse, length);
	for (i = known; i < n; i++) g[i] = series_times(work[i - known], reciprocals[i]);

	work = series_product(g + known, n - known, kept_g, length);
	memcpy(g + known, work, (n - known) * sizeof *g);
	if (!last) series_refine_inverse(inverse, kept_inverse, g, n);
}

/* The g with x g' = slope * g, from its constant term. */
static __inline void series_from_slope(
		uint32_t *g, const uint32_t *slope, size_t n, uint32_t constant) {
	uint32_t *reciprocals = series_make(n), *inverse = series_make((n + 1) / 2);
	series_reciprocals(reciprocals, n);
	g[0] = constant;
	inverse[0] = series_over(constant);
	series_refine_exp(g, inverse, slope, reciprocals, n, 1);
	free(reciprocals);
	free(inverse);
}

#define SERIES_ODD_PART (SERIES_PRIME >> NTT_LEVELS) /* Of p - 1. */

/* The smaller square root of a != 0, or 0 if it has none (Tonelli and Shanks). root^2 is always
 * a * error, and each round halves the bound on the order of error. */
static __inline uint32_t series_scalar_sqrt(uint32_t a) {
	uint32_t root = ntt_power(a, (SERIES_ODD_PART + 1) / 2, SERIES_PRIME);
	uint32_t error = ntt_power(a, SERIES_ODD_PART, SERIES_PRIME);
	uint32_t unity = ntt_power(3, SERIES_ODD_PART, SERIES_PRIME), order;
	for (order = 1 << (NTT_LEVELS - 2); order > 0; order /= 2) {
		const uint32_t square = series_times(unity, unity);
		if (ntt_power(error, order, SERIES_PRIME) != 1) {
			root = series_times(root, unity);
			error = series_times(error, square);
		}
		unity = square;
	}

	if (error != 1) return 0;
	return root < SERIES_PRIME - root ? root : SERIES_PRIME - root;
}

/* g += (f - g^2) / 2g. The square may wrap around, as its low terms are those of f. */
static __inline void series_refine_sqrt(
		uint32_t *g, uint32_t *inverse, const uint32_t *f, size_t n, int last) {
	const size_t known = (n + 1) / 2, length = ntt_length(n), half = ntt_length(known);
	size_t i;
	if (n == 1) return;
	series_reserve(n, 1);
	series_refine_sqrt(g, inverse, f, known, 0);

	const uint32_t *work = series_product(g, known, series_keep(1, g, known, half), half);
	for (i = known; i < n; i++)
		g[i] = series_minus(f[i], i < half ? work[i] : series_minus(work[i - half], f[i - half]));

	const uint32_t *kept_inverse = series_keep(1, inverse, known, length);
	work = series_product(g + known, n - known, kept_inverse, length);
	for (i = 0; i < n - known; i++) g[known + i] = (work[i] + work[i] % 2 * SERIES_PRIME) / 2;
	if (!last) series_refine_inverse(inverse, kept_inverse, g, n);
}

#endif
