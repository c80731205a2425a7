/* yosupo-big-mul: Multiplication of Big Integers.
 * Edit problems/yosupo-big-mul/main.c; `make solutions` bundles it into solution.c. */
#include "bignum_io.h"

int main(void) {
	bignum_signed a = BIGNUM_SIGNED_ZERO, b = BIGNUM_SIGNED_ZERO;
	uint64_t count;
	if (!fast_read_u64(&count)) return 1;
	while (count-- > 0 && fast_read_bignum_signed(&a) && fast_read_bignum_signed(&b)) {
		bignum_signed_multiply(&a, &a, &b);
		fast_write_bignum_signed(&a, '\n');
	}
	bignum_signed_free(&a);
	bignum_signed_free(&b);
	return 0;
}
