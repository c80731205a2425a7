/* GMP solving big-sqrt, yosupo-big-mul and yosupo-big-div: peer_gmp sqrt|mul|div < INPUT. */
#include "peer.h"

#include <gmp.h>

static void put(const mpz_t n, char after) {
	peer_end += strlen(mpz_get_str(peer_end, 10, n));
	*peer_end++ = after;
}

int main(int argc, char **argv) {
	if (argc != 2) return 2;
	const char task = argv[1][0];
	mpz_t a, b, result, rest;
	mpz_inits(a, b, result, rest, NULL);
	peer_start(2);
	for (unsigned long count = peer_number(); count > 0; count--) {
		if (mpz_set_str(a, peer_word(), 10) != 0) return 1;
		if (task != 's' && mpz_set_str(b, peer_word(), 10) != 0) return 1;
		if (task == 's') mpz_sqrt(result, a);
		if (task == 'm') mpz_mul(result, a, b);
		if (task == 'd') mpz_tdiv_qr(result, rest, a, b);
		put(result, task == 'd' ? ' ' : '\n');
		if (task == 'd') put(rest, '\n');
	}
	return peer_finish();
}
