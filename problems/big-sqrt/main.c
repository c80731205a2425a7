#include "bignum_io.h"

int main(void) {
	bignum n = BIGNUM_ZERO;
	uint32_t count;
	if (!fast_read_bignum(&n)) return 1;
	for (count = bignum_limb(&n, 0); count > 0 && fast_read_bignum(&n); count--) {
		bignum_isqrt(&n, NULL, &n);
		fast_write_bignum(&n, '\n');
	}
	bignum_free(&n);
	return 0;
}
