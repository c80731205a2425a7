/* Power series modulo 998244353 by Newton's method: inverse, logarithm, exponential, square root.
 *
 * Provides: series_inverse, series_log, series_exp, series_sqrt
 * Usage:    if (series_exp(g, f, n)) ...  g gets n terms; 0 means that there is no such series
 * Domain:   1 <= n <= 100,000,000 terms, lowest first, each below the prime; g apart from f;
 *           one thread
 * Time:     O(n log n)
 * Verified: yosupo-series-exp, yosupo-series-inv, yosupo-series-log, yosupo-series-sqrt
 */
#ifndef TANGENT_SERIES_H
#define TANGENT_SERIES_H
#include "internal/guard.h"

#include "internal/ntt.h"

#include <string.h>

#define SERIES_PRIME NTT_PRIME_0

static __inline uint32_t series_times(uint32_t a, uint32_t b) {
	return ntt_times(a, b, SERIES_PRIME);
}

static __inline uint32_t series_minus(uint32_t a, uint32_t b) {
	return ntt_fold(a + SERIES_PRIME - b, SERIES_PRIME);
}

static __inline uint32_t *series_make(size_t n) {
	tangent_require(n <= 100000000, "a series has over 100,000,000 terms");
	return (uint32_t *)tangent_resize(NULL, n, sizeof(uint32_t));
}

/* Keeps the spectrum of f in slot 1 or 2, for products modulo x^length - 1. */
static __inline const uint32_t *series_keep(int slot, const uint32_t *f, size_t n, size_t length) {
	uint32_t *spectrum = ntt_scratch(slot, 1, length);
	ntt_forward(ntt_get_field(0), spectrum, length, f, n);
	return spectrum;
}

/* f times a kept spectrum. The result lasts until the next product, and may be its f. */
static __inline uint32_t *series_product(
		const uint32_t *f, size_t n, const uint32_t *spectrum, size_t length) {
	uint32_t *work = ntt_scratch(0, 2, length);
	ntt_forward(ntt_get_field(0), work, length, f, n);
	ntt_product(ntt_get_field(0), work + length, length, work, spectrum, work);
	return work + length;
}

/* g -= g (f g - 1), from (n + 1) / 2 terms to n. What wraps around lands on the terms known. */
static __inline void series_refine_inverse(
		uint32_t *g, const uint32_t *g_spectrum, const uint32_t *f, size_t n) {
	const size_t known = (n + 1) / 2, length = ntt_length(n);
	const uint32_t *error = series_product(f, n, g_spectrum, length) + known;
	const uint32_t *step = series_product(error, n - known, g_spectrum, length);
	size_t i;
	for (i = known; i < n; i++) g[i] = series_minus(0, step[i - known]);
}

/* Needs f[0] != 0. */
static __inline int series_inverse(uint32_t *g, const uint32_t *f, size_t n) {
	const size_t known = (n + 1) / 2;
	if (n == 0 || f[0] == 0) return 0;
	tangent_require(n <= NTT_MAX_LENGTH, "a series has over 100,000,000 terms");
	if (n == 1) g[0] = ntt_power(f[0], SERIES_PRIME - 2, SERIES_PRIME);
	if (n == 1) return 1;
	series_inverse(g, f, known);
	series_refine_inverse(g, series_keep(1, g, known, ntt_length(n)), f, n);
	return 1;
}

/* out[i] = 1 / i for 0 < i < n, from p = (p / i) i + p % i. */
static __inline void series_reciprocals(uint32_t *out, size_t n) {
	uint32_t i;
	for (i = 0; i < n; i++)
		out[i] = i < 2 ? i : series_times(SERIES_PRIME - SERIES_PRIME / i, out[SERIES_PRIME % i]);
}

/* x f', which keeps each term in its place. */
static __inline void series_slope(uint32_t *out, const uint32_t *f, size_t n) {
	uint32_t i;
	for (i = 0; i < n; i++) out[i] = series_times(f[i], i);
}

/* Needs f[0] == 1. x g' = x f' / f: half the inverse gives half of it, and a step the rest. */
static __inline int series_log(uint32_t *g, const uint32_t *f, size_t n) {
	const size_t known = (n + 1) / 2, length = ntt_length(n);
	size_t i;
	if (n == 0 || f[0] != 1) return 0;
	tangent_require(n <= NTT_MAX_LENGTH, "a series has over 100,000,000 terms");
	series_inverse(g, f, known);
	const uint32_t *inverse = series_keep(1, g, known, length);
	series_slope(g, f, n);
	memcpy(g, series_product(g, known, inverse, length), known * sizeof(uint32_t));
	uint32_t *work = series_product(f, n, series_keep(2, g, known, length), length);
	for (i = known; i < n; i++) g[i] = series_minus(g[i], work[i]);
	work = series_product(g + known, n - known, inverse, length);
	memcpy(g + known, work, (n - known) * sizeof(uint32_t));
	series_reciprocals(work, n);
	for (i = 0; i < n; i++) g[i] = series_times(g[i], work[i]);
	return 1;
}

/* g += g (f - log g), where x (f - log g)' = (g x f' - x g') / g. Unless it is the last step, the
 * inverse of g follows along. */
static __inline void series_refine_exp(uint32_t *g, uint32_t *inverse, const uint32_t *slope,
		const uint32_t *reciprocals, size_t n, int last) {
	const size_t known = (n + 1) / 2, length = ntt_length(n);
	size_t i;
	if (n == 1) return;
	series_refine_exp(g, inverse, slope, reciprocals, known, 0);
	const uint32_t *kept_g = series_keep(1, g, known, length);
	const uint32_t *kept_inverse = series_keep(2, inverse, known, length);
	uint32_t *work = series_product(slope, n, kept_g, length);
	work = series_product(work + known, n - known, kept_inverse, length);
	for (i = known; i < n; i++) g[i] = series_times(work[i - known], reciprocals[i]);
	work = series_product(g + known, n - known, kept_g, length);
	memcpy(g + known, work, (n - known) * sizeof(uint32_t));
	if (!last) series_refine_inverse(inverse, kept_inverse, g, n);
}

/* Needs f[0] == 0. */
static __inline int series_exp(uint32_t *g, const uint32_t *f, size_t n) {
	if (n == 0 || f[0] != 0) return 0;
	uint32_t *slope = series_make(n), *reciprocals = series_make(n), *inverse = series_make(n);
	series_slope(slope, f, n);
	series_reciprocals(reciprocals, n);
	g[0] = inverse[0] = 1;
	series_refine_exp(g, inverse, slope, reciprocals, n, 1);
	free(slope), free(reciprocals), free(inverse);
	return 1;
}

/* The smaller square root of a != 0, or 0 if it has none (Tonelli and Shanks). root^2 is always
 * a * error, and each round halves the bound on the order of error; p - 1 is 119 * 2^23. */
static __inline uint32_t series_scalar_sqrt(uint32_t a) {
	uint32_t root = ntt_power(a, 60, SERIES_PRIME), error = ntt_power(a, 119, SERIES_PRIME);
	uint32_t unity = ntt_power(3, 119, SERIES_PRIME), order;
	for (order = 1 << 21; order > 0; order /= 2) {
		const uint32_t square = series_times(unity, unity);
		if (ntt_power(error, order, SERIES_PRIME) != 1)
			root = series_times(root, unity), error = series_times(error, square);
		unity = square;
	}
	return error != 1 ? 0 : root < SERIES_PRIME - root ? root : SERIES_PRIME - root;
}

/* g += (f - g^2) / 2g. The square may wrap around, as its low terms are those of f. */
static __inline void series_refine_sqrt(
		uint32_t *g, uint32_t *inverse, const uint32_t *f, size_t n, int last) {
	const size_t known = (n + 1) / 2, length = ntt_length(n), half = ntt_length(known);
	size_t i;
	if (n == 1) return;
	series_refine_sqrt(g, inverse, f, known, 0);
	const uint32_t *work = series_product(g, known, series_keep(1, g, known, half), half);
	for (i = known; i < n; i++)
		g[i] = series_minus(f[i], i < half ? work[i] : series_minus(work[i - half], f[i - half]));
	const uint32_t *kept_inverse = series_keep(1, inverse, known, length);
	work = series_product(g + known, n - known, kept_inverse, length);
	for (i = 0; i < n - known; i++) g[known + i] = (work[i] + work[i] % 2 * SERIES_PRIME) / 2;
	if (!last) series_refine_inverse(inverse, kept_inverse, g, n);
}

/* Any f. Of the series with g^2 = f modulo x^n, this has the smaller first term that is not 0. */
static __inline int series_sqrt(uint32_t *g, const uint32_t *f, size_t n) {
	size_t zeros = 0;
	while (zeros < n && f[zeros] == 0) zeros++;
	const uint32_t first = zeros < n && zeros % 2 == 0 ? series_scalar_sqrt(f[zeros]) : 0;
	if (n == 0 || (zeros < n && first == 0)) return 0;
	memset(g, 0, n * sizeof(uint32_t));
	if (zeros == n) return 1;
	uint32_t *inverse = series_make(n);
	g[zeros / 2] = first;
	series_inverse(inverse, &first, 1);
	series_refine_sqrt(g + zeros / 2, inverse, f + zeros, n - zeros, 1);
	free(inverse);
	return 1;
}

#include "internal/unguard.h"
#endif
