/* Verdict: WA. Zero times a negative number has no sign. */
#include "bignum_io.h"
#include "bignum_signed.h"

static int read_number(bignum_signed *n) {
	size_t length;
	const char *word = fast_read_word(&length);
	return bignum_signed_parse(n, word, length);
}

int main(void) {
	bignum_signed a = BIGNUM_SIGNED_ZERO, b = BIGNUM_SIGNED_ZERO;
	uint64_t count;
	if (!fast_read_u64(&count)) return 1;
	while (count-- > 0 && read_number(&a) && read_number(&b)) {
		bignum_multiply(&a.magnitude, &a.magnitude, &b.magnitude);
		a.negative ^= b.negative;
		if (a.negative) fast_write_char('-');
		fast_write_bignum(&a.magnitude, '\n');
	}
	bignum_signed_free(&a), bignum_signed_free(&b);
	return 0;
}
