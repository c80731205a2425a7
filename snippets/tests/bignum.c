#include "../bignum.h"

/* Both sides of the root's base cases, and of the 16 products between reductions. */
static const size_t sizes[] = {0, 1, 2, 3, 4, 5, 8, 15, 16, 17, 18, 19, 32, 33, 64, 111};

#include "bignum_suite.h"

int main(void) {
	run_bignum_suite();
	return (int)check_status;
}
