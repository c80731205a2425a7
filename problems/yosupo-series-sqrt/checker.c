/* Tests g^2 = f modulo x^N at 16 points. A wrong g agrees at under 1 point in 1,900. */
#include "../common/slow_series.h"

/* The truncated square is the sum of g[i] x^i times the first n - i terms of g. */
static bool agrees_at(uint64_t x, int n) {
	static uint64_t terms[MOST_TERMS];
	uint64_t power = 1, wanted = 0, square = 0, prefix = 0;
	for (int i = 0; i < n; i++, power = power * x % PRIME)
		terms[i] = g[i] * power % PRIME, wanted += f[i] * power % PRIME;
	for (int i = 0; i < n; i++)
		prefix = (prefix + terms[i]) % PRIME, square += prefix * terms[n - 1 - i] % PRIME;
	return square % PRIME == wanted % PRIME;
}

int main(int argc, char **argv) {
	read_from(argc, argv, 1);
	const int n = read_series(0, PRIME - 1);
	read_from(argc, argv, 2);
	const int first = read_int(-1, PRIME - 1);
	require((first >= 0) == has_square_root(n), first < 0 ? "a root exists" : "there is no root");
	for (int i = 0; first >= 0 && i < n; i++) g[i] = (uint64_t)(i ? read_int(0, PRIME - 1) : first);
	for (uint64_t point = 1; first >= 0 && point <= 16; point++)
		require(agrees_at(power_mod(3, point * 123456791), n), "its square is not f");
	return expect_end();
}
