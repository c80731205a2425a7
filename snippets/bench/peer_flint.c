/* FLINT solving the series problems: peer_flint OPERATION[:MODULUS] < INPUT, where that is one of
 * inv, log, exp, sqrt, power, multiply and divide. For sqrt the constant term must be 1. */
#include "peer.h"

#include <flint/nmod_poly.h>

static unsigned long modulus = 998244353;

static void put(unsigned long value, char after) {
	char digits[20];
	int count = 0;
	do digits[count++] = (char)('0' + value % 10);
	while ((value /= 10) > 0);
	while (count > 0) *peer_end++ = digits[--count];
	*peer_end++ = after;
}

static void read_terms(nmod_poly_t f, slong count) {
	nmod_poly_init2(f, modulus, count);
	for (slong i = 0; i < count; i++) nmod_poly_set_coeff_ui(f, i, peer_number());
}

static void put_terms(const nmod_poly_t f, slong count) {
	for (slong i = 0; i < count; i++) put(nmod_poly_get_coeff_ui(f, i), ' ');
	peer_end -= count > 0;
	*peer_end++ = '\n';
}

static void answer_two_polynomials(char operation) {
	const slong n = (slong)peer_number(), m = (slong)peer_number();
	nmod_poly_t f, g;
	read_terms(f, n);
	read_terms(g, m);
	if (operation == 'm') {
		nmod_poly_mul(f, f, g);
		put_terms(f, n + m - 1);
		return;
	}

	nmod_poly_divrem(f, g, f, g);
	put((unsigned long)f->length, ' ');
	put((unsigned long)g->length, '\n');
	put_terms(f, f->length);
	put_terms(g, g->length);
}

static void answer_series(char operation) {
	const slong count = (slong)peer_number();
	const unsigned long exponent = operation == 'p' ? peer_number() : 0;
	nmod_poly_t f, g;
	read_terms(f, count);
	nmod_poly_init2(g, modulus, count);
	if (operation == 'i') nmod_poly_inv_series(g, f, count);
	if (operation == 'l') nmod_poly_log_series(g, f, count);
	if (operation == 'e') nmod_poly_exp_series(g, f, count);
	if (operation == 's') nmod_poly_sqrt_series(g, f, count);
	if (operation == 'p') nmod_poly_pow_trunc(g, f, exponent, count);
	put_terms(g, count);
}

int main(int argc, char **argv) {
	if (argc != 2) return 2;
	if (strchr(argv[1], ':')) modulus = strtoul(strchr(argv[1], ':') + 1, NULL, 10);
	peer_start(6);
	if (argv[1][0] == 'm' || argv[1][0] == 'd')
		answer_two_polynomials(argv[1][0]);
	else
		answer_series(argv[1][0]);
	return peer_finish();
}
