/* Exact arithmetic on the decimals as written. A root too near a tie makes an input unfair. */
#include "../common/slow_polynomial.h"

/* The next number times 10^30. */
static Integer read_scaled(void) {
	char whole[32] = "", fraction[32] = "", digits[64], extra;
	require(sscanf(read_word(), "%12[-0-9].%30[0-9]%c", whole, fraction, &extra) < 3,
			"too many decimals");
	snprintf(digits, sizeof digits, "%s%s", whole, fraction);
	Integer scaled = times(slow_parse(digits), ten_to(30 - (int)strlen(fraction)));
	require(slow_compare_sizes(scaled, ten_to(39)) < 0, "a coefficient is too large");
	return scaled;
}

int main(void) {
	Root roots[5];
	for (int number = 1, degree; !at_end() && (degree = read_int(0, 5)) > 0; number++) {
		Polynomial p = {degree, {0}};
		for (int i = degree; i >= 0; i--) p.terms[i] = read_scaled();
		require(number <= 5000 && p.terms[degree]->sign != 0, "too many lines, or a lead of 0");
		require(slow_roots(primitive(p), 2, 7, roots) == degree,
				"the roots are not all real and distinct");
		printf("Equation %d:", number);
		for (int i = 0; i < degree; i++) {
			Integer fine = rounded(roots + i, 7);
			require(slow_compare_sizes(fine, slow(250000000)) < 0, "a root is too large");
			require(fine->sign == 0 || fine->places[0] % 1000 != 500, "a root is at a tie");
			putchar(' '), slow_print(rounded(roots + i, 4), 4, "");
		}
		putchar('\n');
		slow_release(NULL, NULL);
	}
	return expect_end();
}
