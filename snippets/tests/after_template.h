/* A user's program, which slow_templates.sh puts after a template and the snippets. `real` is a
 * double whatever the template says. It ends with the number of the first group that is wrong. */
static real logarithm(real at, void *context) {
	(void)context;
	return log(at);
}

static real two_less_than_square(real at, void *context) {
	(void)context;
	return at * at - 2;
}

static real pole(real at, void *context) {
	(void)context;
	return 1 / (at * at - 2);
}

static dinkelbach_ratio only_choice(dinkelbach_ratio ratio, void *context) {
	(void)context;
	ratio.numerator = 6, ratio.denominator = 4;
	return ratio;
}

static char are_words_right(void) {
	static const int64_t cubic[] = {1, 0, 0, -123};
	dinkelbach_ratio best;
	uint64_t root = 0;
	return isqrt_u64(~(uint64_t)0) == 4294967295u && kth_root_u64(~(uint64_t)0, 3) == 2642245 &&
			hensel_lift(cubic, 3, 7, 10, 3, &root) && root == 947 &&
			dinkelbach_maximize(only_choice, NULL, &best) && best.numerator == 3;
}

static char are_reals_right(void) {
	static const real cubic[] = {1, -6, 11, -6};
	real roots[3] = {0, 0, 0}, root = 0;
	return sqrt_newton(4) == 2 && quadratic_roots(1, -3, 2, roots) == 2 && roots[1] == 2 &&
			polynomial_roots(cubic, 3, roots) == 3 && fabs(roots[2] - 3) < 1e-12 &&
			newton_bracketed(two_less_than_square, NULL, NULL, 0, 2, 1e-12, &root) == NEWTON_OK &&
			fabs(root * root - 2) < 1e-11 &&
			newton_bracketed(pole, NULL, NULL, 0, 2, 1e-12, &root) != NEWTON_OK &&
			newton_bracketed(logarithm, NULL, NULL, -1, 0.5, 1e-12, &root) != NEWTON_OK &&
			newton_solve(logarithm, NULL, NULL, 10, 1e-12, &root) != NEWTON_OK;
}

/* (1 + t)^2 and its root. */
static char are_series_right(void) {
	uint32_t terms[4] = {1, 1, 0, 0};
	return series_power(terms, terms, 4, 2) && terms[1] == 2 && terms[2] == 1 &&
			series_sqrt(terms, terms, 4) && terms[1] == 1 && terms[2] == 0 &&
			series_mod_fast_inverse(terms, terms, 4, 10) && terms[3] == 9;
}

/* Long enough for the transform. */
static char are_bignums_right(void) {
	bignum power = BIGNUM_ZERO, square = BIGNUM_ZERO, root = BIGNUM_ZERO;
	bignum_set(&power, 7);
	bignum_power(&power, &power, 30000);
	bignum_multiply(&square, &power, &power);
	bignum_isqrt(&root, NULL, &square);
	bignum_divide(&square, NULL, &square, &root);
	bignum_gcd(&root, &square, &root);
	return bignum_compare(&square, &power) == 0 && bignum_compare(&root, &power) == 0;
}

static char are_exact_roots_right(void) {
	bignum_signed terms[3] = {BIGNUM_SIGNED_ZERO, BIGNUM_SIGNED_ZERO, BIGNUM_SIGNED_ZERO};
	exact_root roots[2];
	bignum_signed_set(terms, 1);
	bignum_signed_set(terms + 2, -2);
	return exact_roots(terms, 2, 10, roots) == 2 && strcmp(roots[1].text, "1.4142135624") == 0;
}

signed main(void) {
	bignum_signed big = BIGNUM_SIGNED_ZERO;
	int64_t word = 0;
	if (!IN_FORCE) return 1;
	if (!are_words_right()) return 2;
	if (!are_reals_right()) return 3;
	if (!are_series_right()) return 4;
	if (!are_bignums_right()) return 5;
	if (!are_exact_roots_right()) return 6;
	if (!fast_read_bignum_signed(&big) || !fast_read_i64(&word)) return 7;

	fast_write_bignum_signed(&big, ' ');
	fast_write_i64(word, '\n');
	return 0;
}
