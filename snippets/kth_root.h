/* The integer k-th root: the largest x with x^k <= n.
 *
 * Provides: kth_root_u64
 * Usage:    kth_root_u64(1000, 3) == 10
 * Domain:   every uint64_t n and k >= 1 (k = 0 gives 0); no floating point
 * Time:     about a dozen steps at most, of under k divisions each
 * Verified: yosupo-kth-root
 */
#ifndef TANGENT_KTH_ROOT_H
#define TANGENT_KTH_ROOT_H

#include <stdint.h>

/* By AM-GM a step never lands below the answer, and from above it always falls. */
static __inline uint64_t kth_root_u64(uint64_t n, uint64_t k) {
	uint64_t x = 1, rest, i;
	if (k == 1) return n;
	if (k == 0 || n == 0) return 0;
	if (k >= 64) return 1;
	for (rest = n; rest > 0; rest >>= k) x *= 2; /* In (root, 2 * root]. */
	for (;;) {
		uint64_t quotient = n; /* n / x^(k-1), by divisions, which cannot overflow. */
		for (i = 1; i < k && quotient > 0; i++) quotient /= x;
		if (quotient >= x) return x;
		x = ((k - 1) * x + quotient) / k;
	}
}

#endif
