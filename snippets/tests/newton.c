#include "../newton.h"
#include "check.h"

#include <string.h>

static long calls;
static double root;

/* The context holds a cubic's coefficients, highest first. */
static double cubic(double x, void *context) {
	const double *c = (const double *)context;
	calls++;
	return ((c[0] * x + c[1]) * x + c[2]) * x + c[3];
}

static double cubic_slope(double x, void *context) {
	const double *c = (const double *)context;
	return (3 * c[0] * x + 2 * c[1]) * x + c[2];
}

#define FUNCTION(name, expression) \
	static double name(double x, void *context) { \
		return (void)context, (void)x, (expression); \
	}

FUNCTION(decay, exp(-x))
FUNCTION(decay_slope, -exp(-x))
FUNCTION(pole, 1 / (x - 0.3))
FUNCTION(pole_slope, -1 / ((x - 0.3) * (x - 0.3)))
FUNCTION(jump, x < 0.3 ? -1 : 1)
FUNCTION(flat, 0)
FUNCTION(logarithm, log(x))
FUNCTION(logarithm_slope, 1 / x)
FUNCTION(bump, (x - 0.1) * exp(-x * x))
FUNCTION(bump_slope, (1 - 2 * x * (x - 0.1)) * exp(-x * x))

static void no_root_is_never_a_root(void) {
	double lifted[] = {0, 1, 0, 1}, barely[] = {0, 1, 0, 1e-30}, steep[] = {0, 1e30, 0, 1};
	int round;
	CHECK(newton_solve(cubic, cubic_slope, lifted, 0, 1e-9, &root) == NEWTON_ZERO_SLOPE);
	for (round = 0; round < 100; round++) {
		const double start = random_between(-9999, 9999) / 97.0, tolerance = pow(10, -round % 16);
		CHECK(newton_solve(cubic, cubic_slope, lifted, start, tolerance, &root) != NEWTON_OK);
		CHECK(newton_solve(cubic, cubic_slope, barely, start, tolerance, &root) != NEWTON_OK);
		CHECK(newton_solve(cubic, cubic_slope, steep, start, tolerance, &root) != NEWTON_OK);
	}
	CHECK(newton_solve(decay, decay_slope, NULL, 0, 1e-9, &root) != NEWTON_OK);
	CHECK(newton_solve(pole, pole_slope, NULL, 0.3 + 1e-12, 1e-9, &root) != NEWTON_OK);
	CHECK(newton_bracketed(pole, pole_slope, NULL, -1, 2, 1e-9, &root) != NEWTON_OK);
	CHECK(newton_bracketed(jump, flat, NULL, -1, 2, 1e-9, &root) == NEWTON_NO_CONVERGENCE);
}

static void roots_with_zero_slope(void) {
	double touching[] = {1, -1, 0, 0}, triple[] = {1, 0, 0, 0}, square[] = {0, 1, -2, 1};
	CHECK(newton_solve(cubic, cubic_slope, touching, 0, 1e-9, &root) == NEWTON_OK && root == 0);
	CHECK(newton_solve(cubic, cubic_slope, triple, 1, 1e-9, &root) == NEWTON_OK);
	CHECK(fabs(root) <= 1e-9);
	CHECK(newton_solve(cubic, cubic_slope, square, 3, 1e-9, &root) == NEWTON_OK);
	CHECK(fabs(root - 1) <= 1e-7);
}

static void a_cycle_needs_the_bracket(void) {
	double cycling[] = {1, 0, -2, 2};
	CHECK(newton_solve(cubic, cubic_slope, cycling, 0, 1e-9, &root) == NEWTON_NO_CONVERGENCE);
	calls = 0;
	CHECK(newton_bracketed(cubic, cubic_slope, cycling, -3, 0, 0, &root) == NEWTON_OK);
	CHECK(fabs(root + 1.7692923542386314) < 4e-16 && calls < 20);
	CHECK(newton_bracketed(cubic, cubic_slope, cycling, 0, 3, 0, &root) == NEWTON_NO_SIGN_CHANGE);
	CHECK(strcmp(newton_status_text(NEWTON_NO_SIGN_CHANGE), "no sign change") == 0);
}

static void not_finite(void) {
	CHECK(newton_solve(logarithm, logarithm_slope, NULL, 5, 1e-9, &root) == NEWTON_NOT_FINITE);
	CHECK(newton_solve(decay, decay_slope, NULL, HUGE_VAL, 0, &root) == NEWTON_NOT_FINITE);
	CHECK(newton_bracketed(logarithm, flat, NULL, -1, 5, 0, &root) == NEWTON_NOT_FINITE);
	CHECK(newton_bracketed(logarithm, logarithm_slope, NULL, 0, DBL_MAX, 0, &root) == NEWTON_OK);
	CHECK(fabs(root - 1) < 3e-16);
}

static void brackets_converge_whatever_the_slope(void) {
	static const newton_function slopes[] = {cubic_slope, flat, pole, logarithm};
	int round;
	for (round = 0; round < 8000; round++) {
		const double r = random_between(-999, 999) / 64.0, tolerance = round % 3 ? 1e-6 : 0;
		const double low = r - random_between(0, 999) / 7.0,
					 high = r + random_between(1, 999) / 7.0;
		double c[] = {1, -r, 1, -r}; /* (x - r) (x^2 + 1) */
		CHECK(newton_bracketed(cubic, slopes[round % 4], c, round % 5 ? low : high,
					  round % 5 ? high : low, tolerance, &root) == NEWTON_OK);
		CHECK(fabs(root - r) <= tolerance + 1e-14);
	}
	CHECK(newton_bracketed(bump, bump_slope, NULL, -10, 11, 1e-6, &root) == NEWTON_OK);
	CHECK(fabs(root - 0.1) <= 1e-6);
}

static void square_roots_at_any_scale(void) {
	int exponent;
	for (exponent = -280; exponent <= 140; exponent += 7) {
		double c[] = {0, 1, 0, -pow(10, exponent)};
		CHECK(newton_solve(cubic, cubic_slope, c, 1, 0, &root) == NEWTON_OK);
		CHECK(fabs(root / sqrt(-c[3]) - 1) < 5e-16);
	}
}

int main(void) {
	RUN(no_root_is_never_a_root);
	RUN(roots_with_zero_slope);
	RUN(a_cycle_needs_the_bracket);
	RUN(not_finite);
	RUN(brackets_converge_whatever_the_slope);
	RUN(square_roots_at_any_scale);
	return (int)check_status;
}
