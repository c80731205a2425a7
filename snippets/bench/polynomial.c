/* polynomial random|wilkinson|chebyshev|mignotte DEGREE: the degree, then a coefficient a line. */
#include "../../problems/common/generator.h"
#include "../bignum_signed.h"

#define MOST_DEGREE 1000
#define RANDOM_DIGITS 900
#define MIGNOTTE_SLOPE INT64_C(100000000000000)

static bignum_signed terms[MOST_DEGREE + 1], factor;

static void multiply(bignum_signed *out, const bignum_signed *n, int64_t by) {
	bignum_signed_set(&factor, by);
	bignum_signed_multiply(out, n, &factor);
}

static void make_random(int degree) {
	for (int i = 0; i <= degree; i++) {
		char *digits = random_digits(RANDOM_DIGITS);
		bignum_signed_parse(terms + i, digits, RANDOM_DIGITS);
		multiply(terms + i, terms + i, i == degree || (i > 0 && one_in(2)) ? -1 : 1);
		free(digits);
	}
}

/* (x - 1)(x - 2)... */
static void make_wilkinson(int degree) {
	for (int root = 1; root <= degree; root++)
		for (int i = root; i > 0; i--) {
			multiply(&factor, terms + i - 1, root);
			bignum_signed_subtract(terms + i, terms + i, &factor);
		}
}

/* Each term from the one before, by the differential equation. */
static void make_chebyshev(int degree) {
	for (int i = 1; i < degree; i++) multiply(terms, terms, 2);
	for (int64_t i = 2; i <= degree; i += 2) {
		multiply(terms + i, terms + i - 2, -(degree - i + 2) * (degree - i + 1));
		bignum_signed_set(&factor, i * (2 * (int64_t)degree - i));
		bignum_signed_divide(terms + i, NULL, terms + i, &factor);
	}
}

/* x^degree - 2 (slope x - 1)^2: two of its roots all but meet. */
static void make_mignotte(int degree) {
	bignum_signed_set(terms + degree, -2);
	multiply(terms + degree - 1, terms + degree, -2 * MIGNOTTE_SLOPE);
	multiply(terms + degree - 2, terms + degree - 1, -MIGNOTTE_SLOPE / 2);
}

int main(int argc, char **argv) {
	const int degree = argc == 3 ? (int)strtol(argv[2], NULL, 10) : 0;
	if (degree < 3 || degree > MOST_DEGREE) return 2;
	shape = argv[1];
	bignum_signed_set(terms, 1);
	if (shape_is("random")) make_random(degree);
	if (shape_is("wilkinson")) make_wilkinson(degree);
	if (shape_is("chebyshev")) make_chebyshev(degree);
	if (shape_is("mignotte")) make_mignotte(degree);

	printf("%d\n", degree);
	for (int i = 0; i <= degree; i++) {
		bignum_signed_print(terms + i, stdout);
		putchar('\n');
	}
	return 0;
}
