/* The fast tier's bignums on the buffered input and output of fast_io.h.
 *
 * Provides: fast_read_bignum, fast_write_bignum
 * Usage:    while (fast_read_bignum(&n)) fast_write_bignum(&n, '\n');
 * Domain:   as bignum_fast.h, which it switches on; a read returns 0 at the end or a bad word
 * Time:     O(digits)
 * Verified: big-sqrt, yosupo-big-div, yosupo-big-mul
 */
#ifndef TANGENT_BIGNUM_IO_H
#define TANGENT_BIGNUM_IO_H

#include "bignum_fast.h"
#include "fast_io.h"

static __inline int fast_read_bignum(bignum *n) {
	size_t length;
	const char *word = fast_read_word(&length);
	return bignum_parse(n, word, length);
}

/* In pieces, so that the buffer stays in the cache. */
static __inline void fast_write_bignum(const bignum *n, char after) {
	size_t left = n->length > 0 ? n->length - 1 : 0;
	fast_commit(eight_format_short(fast_reserve(16), bignum_limb(n, left)));
	while (left > 0) {
		const size_t count = left < 1024 ? left : 1024;
		left -= count;
		bignum_format_limbs(fast_reserve(9 * count), n->limbs + left, count);
		fast_commit(9 * count);
	}
	fast_write_char(after);
}

#endif
