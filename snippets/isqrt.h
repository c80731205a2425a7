/* The integer square root, and the test for a perfect square.
 *
 * Provides: isqrt_u64, is_square_u64
 * Usage:    isqrt_u64(99) == 9
 * Domain:   every uint64_t; no floating point
 * Time:     O(log log n) divisions
 * Verified: big-sqrt, leetcode-367, leetcode-69, sgu-111, uva-10023, uva-10606
 */
#ifndef TANGENT_ISQRT_H
#define TANGENT_ISQRT_H

#include <stdint.h>

/* The largest x with x * x <= n. By AM-GM a step never lands below that x, and from above it
 * always falls: so the first step that does not fall starts from the answer. */
static __inline uint64_t isqrt_u64(uint64_t n) {
	int half = 0, shift;
	if (n == 0) return 0;
	for (shift = 16; shift > 0; shift /= 2)
		if (n >> 2 * (half + shift)) half += shift;
	uint64_t x = (uint64_t)2 << half; /* In (root, 2 * root], so x + n / x cannot overflow. */
	for (;;) {
		const uint64_t next = (x + n / x) / 2;
		if (next >= x) return x;
		x = next;
	}
}

static __inline int is_square_u64(uint64_t n) {
	const uint64_t root = isqrt_u64(n);
	return root * root == n;
}

#endif
