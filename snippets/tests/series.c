#include "../series.h"
#include "check.h"

#define MOST 70001

static const size_t sizes[] = {1, 2, 3, 4, 5, 7, 8, 9, 63, 64, 65, 319, 320, 321, 639, 640, 641,
		767, 768, 769, 1023, 1024, 1025, 1537, 2561, 4097, MOST};
static uint32_t f[MOST], g[MOST], work[MOST], slope[MOST];

static void random_series(size_t n, uint32_t constant) {
	const uint32_t style = random_below(4);
	size_t i;
	for (i = 0; i < n; i++)
		f[i] = style == 0 ? SERIES_PRIME - 1 : random_below(style == 1 ? 2 : SERIES_PRIME);
	f[0] = constant;
}

/* Whether a * b is `product` modulo x^n, term by term: every term, or a sample of a long one. */
static int product_is(const uint32_t *a, const uint32_t *b, const uint32_t *product, size_t n) {
	size_t left, i;
	for (left = n; left > 0; left -= left > 1000 ? 1 + random_below(left / 20) : 1) {
		uint64_t sum = 0;
		for (i = 0; i < left; i++) sum = (sum + (uint64_t)a[i] * b[left - 1 - i]) % 998244353;
		if (sum != product[left - 1] || a[left - 1] >= 998244353 || b[left - 1] >= 998244353)
			return 0;
	}
	return 1;
}

/* Whether e = exp(l), by e' = l' e. */
static int is_exponential(const uint32_t *e, const uint32_t *l, size_t n) {
	size_t i;
	for (i = 0; i < n; i++) {
		slope[i] = (uint32_t)((uint64_t)l[i] * i % 998244353);
		work[i] = (uint32_t)((uint64_t)e[i] * i % 998244353);
	}
	return e[0] == 1 && l[0] == 0 && product_is(slope, e, work, n);
}

static void inverses(void) {
	size_t i;
	memset(work, 0, sizeof work), work[0] = 1;
	for (i = 0; i < COUNT(sizes); i++) {
		random_series(sizes[i], 1 + random_below(SERIES_PRIME - 1));
		CHECK(series_inverse(g, f, sizes[i]) && product_is(f, g, work, sizes[i]));
	}
}

static void logarithms_and_exponentials(void) {
	size_t i;
	for (i = 0; i < COUNT(sizes); i++) {
		random_series(sizes[i], 1);
		CHECK(series_log(g, f, sizes[i]) && is_exponential(f, g, sizes[i]));
		random_series(sizes[i], 0);
		CHECK(series_exp(g, f, sizes[i]) && is_exponential(g, f, sizes[i]));
	}
}

static void square_roots(void) {
	size_t i;
	for (i = 0; i < 3 * COUNT(sizes); i++) {
		const size_t n = sizes[i / 3], zeros = i % 3 ? 2 * (size_t)random_below(n / 2 + 1) : 0;
		const uint32_t root = 1 + random_below(SERIES_PRIME - 1);
		random_series(n, 0), memset(f, 0, zeros * sizeof *f);
		if (zeros < n) f[zeros] = (uint32_t)((uint64_t)root * root % 998244353);
		CHECK(series_sqrt(g, f, n) && product_is(g, g, f, n));
	}
}

static void impossible_series_are_refused(void) {
	static const uint32_t odd_zeros[] = {0, 1, 1}, non_residue[] = {0, 0, 3}, two[] = {2, 1, 1};
	CHECK(!series_inverse(g, odd_zeros, 3) && !series_log(g, two, 3) && !series_exp(g, two, 3));
	CHECK(!series_sqrt(g, odd_zeros, 3) && !series_sqrt(g, non_residue, 3));
	CHECK(series_sqrt(g, non_residue, 2) && g[0] == 0 && g[1] == 0);
}

typedef int (*series_function)(uint32_t *, const uint32_t *, size_t);

static int cube(uint32_t *out, const uint32_t *in, size_t n) {
	return series_power(out, in, n, 3);
}

static void unreduce(uint32_t *terms, size_t n) {
	size_t i;
	for (i = 0; i < n; i++) terms[i] += SERIES_PRIME * random_below(terms[i] < 300000000 ? 5 : 4);
}

static void in_place_and_unreduced(void) {
	static const series_function functions[] = {
			series_inverse, series_log, series_exp, series_sqrt, cube};
	size_t i, k;
	for (k = 0; k < COUNT(functions); k++)
		for (i = 0; i + 1 < COUNT(sizes); i++) {
			random_series(sizes[i], functions[k] != series_exp);
			CHECK(functions[k](g, f, sizes[i]));
			unreduce(f, sizes[i]);
			CHECK(functions[k](f, f, sizes[i]) && memcmp(f, g, sizes[i] * sizeof *f) == 0);
		}

	f[0] = SERIES_PRIME, f[1] = 1, g[0] = 7;
	CHECK(!series_inverse(g, f, 2) && !series_sqrt(g, f, 2) && !series_log(g, f, 2) && g[0] == 7);
}

/* Random terms, with zeros after them as far as any product reaches. */
static void random_polynomial(uint32_t *out, size_t n, size_t room) {
	random_series(n, random_below(SERIES_PRIME));
	memmove(out, f, n * sizeof *f);
	memset(out + n, 0, (room - n) * sizeof *f);
}

static void products(void) {
	size_t i;
	for (i = 0; i < 60; i++) {
		const size_t n = sizes[random_below(COUNT(sizes) - 1)],
					 m = sizes[random_below(COUNT(sizes) - 1)];
		random_polynomial(g, m, n + m);
		random_polynomial(f, n, n + m);
		memcpy(work, f, n * sizeof *f);
		unreduce(work, n);
		CHECK(series_multiply(work, work, n, g, m) && product_is(f, g, work, n + m - 1));
	}
	CHECK(!series_multiply(work, f, 0, g, 1));
}

/* f^(a + b) = f^a f^b, from exponents of 0 and 1 up to those past p and p - 1. */
static void powers(void) {
	static const uint64_t exponents[] = {
			0, 1, 2, 5, SERIES_PRIME - 1, SERIES_PRIME, UINT64_C(1) << 62};
	size_t i;
	for (i = 0; i < 150; i++) {
		const size_t n = sizes[random_below(COUNT(sizes) - 6)],
					 zeros = random_below(3) * (size_t)random_below(4);
		const uint64_t a = exponents[random_below(COUNT(exponents))],
					   b = exponents[random_below(COUNT(exponents))];
		random_series(n, random_below(SERIES_PRIME));
		memset(f, 0, zeros * sizeof *f);
		CHECK(series_power(g, f, n, 1) && memcmp(f, g, n * sizeof *f) == 0);
		CHECK(series_power(g, f, n, a) && series_power(slope, f, n, b) &&
				series_power(work, f, n, a + b));
		CHECK(product_is(g, slope, work, n));
	}
	f[0] = f[1] = 0;
	CHECK(series_power(g, f, 2, 0) && g[0] == 1 && g[1] == 0);
}

static void divisions(void) {
	size_t i, k;
	for (i = 0; i < 100; i++) {
		const size_t f_size = sizes[random_below(COUNT(sizes) - 1)],
					 g_size = sizes[random_below(COUNT(sizes) - 1)];
		const size_t room = f_size + g_size;
		size_t n = f_size, m = g_size + 1; /* A zero on top is allowed. */
		random_polynomial(g, g_size, room);
		random_polynomial(f, f_size, room);
		g[g_size - 1] += g[g_size - 1] == 0;
		memcpy(work, f, n * sizeof *f);
		memcpy(slope, g, m * sizeof *g);
		unreduce(work, n), unreduce(slope, m);

		CHECK(series_divide(work, slope, work, &n, slope, &m) && m < g_size);
		CHECK((n == 0 || work[n - 1] != 0) && (m == 0 || slope[m - 1] != 0));
		memset(work + n, 0, (room - n) * sizeof *work);
		for (k = 0; k < m; k++) f[k] = (f[k] + SERIES_PRIME - slope[k]) % SERIES_PRIME;
		CHECK(product_is(work, g, f, room));
	}
	i = k = 1, g[0] = SERIES_PRIME;
	CHECK(!series_divide(work, slope, f, &i, g, &k) && i == 1 && k == 1);
}

int main(void) {
	RUN(products);
	RUN(powers);
	RUN(divisions);
	RUN(in_place_and_unreduced);
	RUN(inverses);
	RUN(logarithms_and_exponentials);
	RUN(square_roots);
	RUN(impossible_series_are_refused);
	return (int)check_status;
}
