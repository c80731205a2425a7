/* leetcode-367: Valid Perfect Square.
 * Edit problems/leetcode-367/main.c; `make solutions` bundles it into solution.c. */
#include "isqrt.h"

#include <stdbool.h>

bool isPerfectSquare(int num) {
	return is_square_u64((uint64_t)num);
}
