/* FLINT solving the series problems: peer_flint inv|log|exp|sqrt < INPUT.
 * For sqrt the constant term must be 1. */
#include "peer.h"

#include <flint/nmod_poly.h>

static void put(unsigned long value, char after) {
	char digits[20];
	int count = 0;
	do digits[count++] = (char)('0' + value % 10);
	while ((value /= 10) > 0);
	while (count > 0) *peer_end++ = digits[--count];
	*peer_end++ = after;
}

int main(int argc, char **argv) {
	if (argc != 2) return 2;
	peer_start(5);
	const slong count = (slong)peer_number();
	nmod_poly_t f, g;
	nmod_poly_init2(f, 998244353, count);
	nmod_poly_init2(g, 998244353, count);
	for (slong i = 0; i < count; i++) nmod_poly_set_coeff_ui(f, i, peer_number());
	if (argv[1][0] == 'i') nmod_poly_inv_series(g, f, count);
	if (argv[1][0] == 'l') nmod_poly_log_series(g, f, count);
	if (argv[1][0] == 'e') nmod_poly_exp_series(g, f, count);
	if (argv[1][0] == 's') nmod_poly_sqrt_series(g, f, count);
	for (slong i = 0; i < count; i++) put(nmod_poly_get_coeff_ui(g, i), i + 1 < count ? ' ' : '\n');
	return peer_finish();
}
