#include "../newton.h"
#include "aps.h"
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

FUNCTION(faint, (exp(x) - 1 - 1e-9) * exp(-x * x))
FUNCTION(steep, tanh(1e12 * (x - 0.3)) + 1e-3)
FUNCTION(cusp, x < 0.3 ? -pow(0.3 - x, 0.1) : pow(x - 0.3 + 1e-17, 0.1))
FUNCTION(noisy, (((((x - 5.5) * x + 12.1) * x - 13.31) * x + 7.3205) * x - 1.61051) + 1e-20)
FUNCTION(stairs, floor(x) - 2.5)
FUNCTION(ramp_with_step, x - 0.3 + (x < 0.3 ? -1e-4 : 1e-4))
FUNCTION(hidden_step, pow(x, 15) + (x < 0 ? -1 : 1))
FUNCTION(hidden_pole, pow(x, 15) + 1 / (x - 0.3))
FUNCTION(tangent, tan(x))
FUNCTION(undefined_at_zero, x *log(x) - 1)
FUNCTION(hole, sqrt(x *x - 1) * x)
FUNCTION(reciprocal_square, 1 / x / x)
FUNCTION(high_power, pow(x, 40))
FUNCTION(plateau, x < 0.3 ? 0 : x - 0.3)

FUNCTION(far_line, x - 1e9)
FUNCTION(far_square, x *x - 1e9)
FUNCTION(growth, exp(x) - 1)
FUNCTION(lifted_logarithm, log(1 + x))
FUNCTION(parabola, (x + 1) * (x + 1) - 1)
FUNCTION(square, x *x)
FUNCTION(far_pole, pow(x - 1000.3, 5) + 1 / (x - 1000.3))

static double parameter;

FUNCTION(chain, x *(cosh(1000 / x) - 1) - parameter)
FUNCTION(many_stairs, floor(x) - parameter)
FUNCTION(valley, exp(-x *x) + exp(-(x - parameter) * (x - parameter)))

/* With no slope and with a useless one, at a tolerance and to the last bit. */
static void check_verdict(
		newton_function function, double a, double b, int is_root, double at, double within) {
	int round;
	for (round = 0; round < 4; round++) {
		const newton_status status = newton_bracketed(
				function, round % 2 ? flat : NULL, NULL, a, b, round / 2 ? 1e-9 : 0, &root);
		if (!CHECK((status == NEWTON_OK) == is_root && (!is_root || fabs(root - at) <= within)))
			printf("# on [%g, %g]: %s at %.17g\n", a, b, newton_status_text(status), root);
	}
}

static void a_continuous_crossing_is_a_root(void) {
	check_verdict(faint, -10, 10, 1, 1e-9, 1e-9);
	check_verdict(steep, -5, 7, 1, 0.3, 1e-9);
	check_verdict(cusp, -5, 7, 1, 0.3, 1e-9);
	check_verdict(noisy, 0.7, 2, 1, 1.1, 0.01);
}

static void a_step_or_a_pole_or_a_nan_is_not(void) {
	check_verdict(stairs, 0, 10, 0, 0, 0);
	check_verdict(ramp_with_step, -1, 2, 0, 0, 0);
	check_verdict(hidden_step, -100, 90, 0, 0, 0);
	check_verdict(hidden_pole, -100, 100, 0, 0, 0);
	check_verdict(tangent, 1, 2, 0, 0, 0);
	check_verdict(undefined_at_zero, 0, 5, 0, 0, 0);
	check_verdict(hole, -3, 2, 0, 0, 0);
}

static void rounding_is_told_from_a_step_as_far_as_it_can_be(void) {
	int round;
	for (round = 0; round < 200; round++) {
		parameter = 0.001 * pow(1.03, round);
		check_verdict(chain, 10, 1e12, 1, 5e5 / parameter, 5e5 / parameter * 1e-3);
	}

	parameter = 3000.5;
	check_verdict(many_stairs, 0, 1e7, 0, 0, 0);
	parameter = 5000.5;
	check_verdict(many_stairs, 0, 1e7, 1, 5001, 1e-6);
	for (round = 0; round < 12; round++)
		CHECK(newton_bracketed(far_pole, NULL, NULL, 0, 2000, pow(10, -round), &root) != NEWTON_OK);
}

static void no_slope_is_needed(void) {
	static const newton_function at_zero[] = {growth, lifted_logarithm, parabola};
	int round;
	CHECK(newton_solve(far_line, NULL, NULL, 1, 1e-6, &root) == NEWTON_OK);
	CHECK(fabs(root - 1e9) <= 1e-6);
	CHECK(newton_solve(far_square, NULL, NULL, 1, 1e-6, &root) == NEWTON_OK);
	CHECK(fabs(root - 31622.776601683792) <= 1e-6);
	for (round = 0; round < 3000; round++) {
		const double start = random_between(-500, 1000) / 999.0, tolerance = round % 2 * 1e-10;
		CHECK(newton_solve(at_zero[round % 3], NULL, NULL, start, tolerance, &root) == NEWTON_OK);
		CHECK(fabs(root) <= tolerance + 1e-15);
	}
}

static void a_valley_that_underflows_is_no_root(void) {
	int round;
	for (round = 0; round < 300; round++) {
		parameter = random_between(55, 200);
		CHECK(newton_solve(valley, NULL, NULL, random_between(1, 5000) / 100.0, 1e-9, &root) !=
				NEWTON_OK);
	}
	CHECK(newton_solve(square, NULL, NULL, 0, 1e-9, &root) == NEWTON_OK);
}

/* musl and macOS do not. */
static int reports_underflow(void) {
	const volatile double far_out = 1000;
	errno = 0;
	const volatile double value = decay(far_out, NULL);
	return value == 0 && errno == ERANGE;
}

static void an_end_that_is_zero(void) {
	check_verdict(bump, -1, 100, 1, 0.1, 1e-9);
	check_verdict(bump, -1000, 3000, 1, 0.1, 1e-9);
	check_verdict(bump, 1, 100, 0, 0, 0);
	if (reports_underflow()) check_verdict(decay, 1000, 2000, 0, 0, 0);
	check_verdict(reciprocal_square, 1e150, 1e166, 0, 0, 0);
	check_verdict(high_power, 0, 1, 1, 0, 0);
	check_verdict(plateau, -1, 1, 1, -1, 0);
	check_verdict(flat, 0, 1, 1, 0, 0);
}

/* A root is within the tolerance if the sign changes there, or the value is 0. */
static long solve_aps(newton_function slope) {
	static aps_problem problems[200];
	const double tolerance = 2e-12;
	const int count = aps_list(problems);
	long total = 0;
	int i;
	CHECK(count == 154);
	for (i = 0; i < count; i++) {
		aps_problem *p = problems + i;
		CHECK(newton_bracketed(aps_value, slope, p, p->low, p->high, tolerance, &root) ==
				NEWTON_OK);
		total += p->calls;
		const volatile double value = aps_value(root, p);
		CHECK(value == 0 ||
				(aps_value(root - tolerance, p) < 0) != (aps_value(root + tolerance, p) < 0));
	}
	if (getenv("COUNTS")) printf("# %ld calls\n", total);
	return total;
}

static void alefeld_potra_shi(void) {
	CHECK(solve_aps(aps_slope) <= 2738);
	CHECK(solve_aps(NULL) <= 3500);
}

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
		CHECK(newton_solve(cubic, NULL, c, 2 * root, 0, &root) == NEWTON_OK);
		CHECK(fabs(root / sqrt(-c[3]) - 1) < 5e-16);
	}
}

int main(void) {
	RUN(no_root_is_never_a_root);
	RUN(roots_with_zero_slope);
	RUN(a_cycle_needs_the_bracket);
	RUN(not_finite);
	RUN(a_continuous_crossing_is_a_root);
	RUN(a_step_or_a_pole_or_a_nan_is_not);
	RUN(rounding_is_told_from_a_step_as_far_as_it_can_be);
	RUN(no_slope_is_needed);
	RUN(a_valley_that_underflows_is_no_root);
	RUN(an_end_that_is_zero);
	RUN(alefeld_potra_shi);
	RUN(brackets_converge_whatever_the_slope);
	RUN(square_roots_at_any_scale);
	return (int)check_status;
}
