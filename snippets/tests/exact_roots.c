#include "../exact_roots.h"
#include "check.h"

static bignum_signed p[256], term;
static int degree;
static char found[16384];

static void start(void) {
	bignum_signed_set(p, 1), degree = 0;
}

/* p times the polynomial with these terms, to this power. */
static void times(const char *terms, int power) {
	static bignum_signed factor[32];
	int count = 0, i, j;
	for (; *terms; terms += strspn(terms, " ")) {
		const size_t length = strcspn(terms, " ");
		CHECK(bignum_signed_parse(factor + count++, terms, length));
		terms += length;
	}
	for (; power > 0; power--, degree += count - 1)
		for (i = degree + count - 1; i >= 0; i--) {
			bignum_signed sum = BIGNUM_SIGNED_ZERO;
			for (j = i > degree ? i - degree : 0; j < count && j <= i; j++)
				bignum_signed_multiply(&term, factor + j, p + i - j),
						bignum_signed_add(&sum, &sum, &term);
			bignum_signed_free(p + i), p[i] = sum;
		}
}

/* Each root as "text*multiplicity ". */
static int roots_are(size_t decimals, const char *expected) {
	exact_root roots[256];
	const int count = exact_roots(p, degree, decimals, roots);
	char *end = found;
	int i;
	for (*end = '\0', i = 0; i < count; free(roots[i++].text))
		end += sprintf(end, "%s*%d ", roots[i].text, roots[i].multiplicity);
	if (strcmp(found, expected) != 0) printf("# found %s\n", found);
	return count >= 0 && strcmp(found, expected) == 0;
}

static void wilkinson(void) {
	char expected[1024], factor[16], *end = expected;
	int i;
	for (start(), i = 1; i <= 20; i++) {
		sprintf(factor, "1 -%d", i), times(factor, 1);
		end += sprintf(end, "%d.00000000000000000000*1 ", i);
	}
	CHECK(roots_are(20, expected));
}

/* Too many roots, and too dense, for a Sturm chain: whole ones, and thirds. */
static void high_degrees(void) {
	static char expected[16384];
	char factor[16], *end = expected;
	int i;
	for (start(), i = -30; i <= 60; i++) {
		sprintf(factor, "3 %d", -i), times(factor, 1);
		end += sprintf(end, "%s%d.%s*1 ", i < 0 ? "-" : "", abs(i) / 3,
				i % 3 == 0                ? "000"
						: abs(i) % 3 == 1 ? "333"
										  : "667");
	}
	times("1 1 1", 2), times("1000000 -2000000 1000001", 1);
	CHECK(roots_are(3, expected));
}

/* Dense, with a real pair and a complex pair that are each 10^-30 apart, among huge and tiny roots.
 */
static void clusters_at_any_scale(void) {
	start(), times("7 -2", 1),
			times("7000000000000000000000000000000 -2000000000000000000000000000007", 1);
	times("1000000000000000000000000000000000000000000000000000000000000 "
		  "2000000000000000000000000000000000000000000000000000000000000 "
		  "1000000000000000000000000000000000000000000000000000000000001",
			1);
	times("1 -100000000000000000000000000000000000000000000000003", 1), times("1 4 3", 1);
	times("-1000000000000000000000000000000000000000 -3", 1);
	CHECK(roots_are(2,
			"-3.00*1 -1.00*1 0.00*1 0.29*1 0.29*1 "
			"100000000000000000000000000000000000000000000000003.00*1 "));
}

static void close_roots(void) {
	start(), times("1 -1", 1);
	times("10000000000000000000000000000 -10000000000000000000000000001", 2);
	CHECK(roots_are(28, "1.0000000000000000000000000000*1 1.0000000000000000000000000001*2 "));
	CHECK(roots_are(2, "1.00*1 1.00*2 "));
	start(); /* Mignotte's x^20 - 2 (10^14 x - 1)^2 has two roots 10^-154 apart. */
	times("1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 -20000000000000000000000000000 400000000000000 -2",
			1);
	CHECK(roots_are(1, "-37.3*1 0.0*1 0.0*1 37.3*1 "));
}

static void irrational_repeats(void) {
	start(), times("1 0 -2", 3), times("-1 0 -1", 2), times("1 0", 4);
	CHECK(roots_are(20,
			"-1.41421356237309504880*3 0.00000000000000000000*4 "
			"1.41421356237309504880*3 "));
}

static void ties_go_away_from_zero(void) {
	start(), times("8 1", 1), times("8 -1", 2), times("200 1", 1), times("201 1", 1);
	CHECK(roots_are(2, "-0.13*1 -0.01*1 0.00*1 0.13*2 "));
	start(), times("2 5", 1), times("2 -1", 1);
	CHECK(roots_are(0, "-3*1 1*1 "));
	start(), times("4000000000000000000000000000001 0 -1000000000000000000000000000000", 1);
	CHECK(roots_are(0, "0*1 0*1 "));
}

static void degenerate_coefficients(void) {
	exact_root roots[1];
	start(), times("0 0 2 -1", 1);
	CHECK(roots_are(1, "0.5*1 "));
	CHECK(exact_roots(p, 2, 1, roots) == 0 && exact_roots(p, 1, 1, roots) == -1);
	start(), times("1 0 1", 1);
	CHECK(roots_are(1, ""));
}

/* Roots n / d, with a small d so that ties are common, rounded here in machine integers. */
static void constructed_rationals(void) {
	static const int denominators[] = {1, 3, 7, 8, 16, 200, 400, 2000};
	char expected[1024], factor[32];
	int round, count;
	for (round = 0; round < 400; round++) {
		const int d = denominators[round % 8];
		int n = random_between(-30, 5);
		char *end = expected;
		start(), times(round % 3 ? "-3" : "2 1 5", 1);
		for (count = random_between(1, 5); count > 0; count--, n += random_between(1, 9)) {
			const int power = random_between(1, 3), units = (200 * abs(n) + d) / (2 * d);
			sprintf(factor, "%d %d", d, -n), times(factor, power);
			end += sprintf(end, "%s%d.%02d*%d ", n < 0 && units > 0 ? "-" : "", units / 100,
					units % 100, power);
		}
		CHECK(roots_are(2, expected));
	}
}

int main(void) {
	RUN(wilkinson);
	RUN(high_degrees);
	RUN(clusters_at_any_scale);
	RUN(close_roots);
	RUN(irrational_repeats);
	RUN(ties_go_away_from_zero);
	RUN(degenerate_coefficients);
	RUN(constructed_rationals);
	return (int)check_status;
}
