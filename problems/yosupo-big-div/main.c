/* yosupo-big-div: Division of Big Integers.
 * Edit problems/yosupo-big-div/main.c; `make solutions` bundles it into solution.c. */
#include "bignum_io.h"

int main(void) {
	bignum a = BIGNUM_ZERO, b = BIGNUM_ZERO;
	uint64_t count;
	if (!fast_read_u64(&count)) return 1;
	while (count-- > 0 && fast_read_bignum(&a) && fast_read_bignum(&b)) {
		if (!bignum_divide(&a, &b, &a, &b)) break;
		fast_write_bignum(&a, ' ');
		fast_write_bignum(&b, '\n');
	}
	bignum_free(&a);
	bignum_free(&b);
	return 0;
}
