/* The first term by its discrete logarithm, and each later one from g^2 = f. */
#include "../common/slow_series.h"

/* Finds, bit by bit, the even e for which (a 3^e)^119 = 1. Then a 3^e has its 60th power as a root.
 */
static uint64_t scalar_root(uint64_t a) {
	uint64_t e = 0;
	for (int bit = 1; bit < 23; bit++)
		if (power_mod(a * power_mod(3, e) % PRIME, (PRIME - 1) >> (bit + 1)) != 1)
			e += UINT64_C(1) << bit;
	return divided(power_mod(a * power_mod(3, e) % PRIME, 60), power_mod(3, e / 2));
}

int main(void) {
	const int n = read_short_series(0, PRIME - 1), zeros = leading_zeros(n);
	uint64_t *root = g + zeros / 2;
	if (!has_square_root(n)) return puts("-1") == EOF;
	if (zeros < n) root[0] = scalar_root(f[zeros]);
	for (int i = 1; i < n - zeros; i++)
		root[i] = divided(f[zeros + i] + PRIME - convolved(root, root, i, 1, i - 1), 2 * root[0]);
	return print_series(n);
}
