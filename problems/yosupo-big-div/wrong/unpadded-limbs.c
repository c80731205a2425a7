/* Verdict: WA. Every limb but the top one needs its leading zeros. */
#include "bignum_fast.h"

static void print(const bignum *n, char after) {
	size_t i = n->length ? n->length : 1;
	while (i-- > 0) printf("%u", (unsigned)bignum_limb(n, i));
	putchar(after);
}

int main(void) {
	static bignum a, b;
	int count;
	if (scanf("%d", &count) != 1) return 1;
	while (count-- > 0 && bignum_read(&a, stdin) && bignum_read(&b, stdin) &&
			bignum_divide(&a, &b, &a, &b))
		print(&a, ' '), print(&b, '\n');
	return 0;
}
