/* Bignums as fixed-point decimals. */
#ifndef TANGENT_BIGNUM_DECIMAL_H
#define TANGENT_BIGNUM_DECIMAL_H

#include "../../bignum.h"

/* n * 10^digits. */
static __inline void bignum_shift_digits(bignum *out, const bignum *n, size_t digits) {
	uint32_t factor = 1;
	for (; digits % 9 != 0; digits--) factor *= 10;
	bignum_scale(out, n, factor, 0);
	bignum_shift(out, out, digits / 9);
}

/* n / 10^decimals as text, which the caller frees. Zero has no sign. */
static __inline char *bignum_fixed_text(const bignum *n, size_t decimals, int negative) {
	char *text = (char *)tangent_resize(NULL, 9 * n->length + decimals + 5, 1);
	char *digits = text + (negative && n->length > 0);
	text[0] = '-';
	const size_t length = bignum_format(digits, n);
	const size_t zeros = length > decimals ? 0 : decimals + 1 - length;
	char *point = digits + zeros + length - decimals;
	memmove(digits + zeros, digits, length + 1);
	memset(digits, '0', zeros);
	if (decimals > 0) memmove(point + 1, point, decimals + 1), *point = '.';
	return text;
}

#endif
