/* leetcode-69: Sqrt(x).
 * Edit problems/leetcode-69/main.c; `make solutions` bundles it into solution.c. */
#include "isqrt.h"

int mySqrt(int x) {
	return (int)isqrt_u64((uint64_t)x);
}
