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

int main(void) {
	RUN(inverses);
	RUN(logarithms_and_exponentials);
	RUN(square_roots);
	RUN(impossible_series_are_refused);
	return (int)check_status;
}
