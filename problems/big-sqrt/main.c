/* big-sqrt: Big Square Root.
 * Edit problems/big-sqrt/main.c; `make solutions` bundles it into solution.c. */
#include "bignum_io.h"

int main(void) {
	bignum n = BIGNUM_ZERO;
	uint64_t count;
	if (!fast_read_u64(&count)) return 1;
	while (count-- > 0 && fast_read_bignum(&n)) {
		bignum_isqrt(&n, NULL, &n);
		fast_write_bignum(&n, '\n');
	}
	bignum_free(&n);
	return 0;
}
