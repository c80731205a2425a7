/* The integer square root, and the test for a perfect square.
 *
 * Provides: isqrt_u64, is_square_u64
 * Usage:    isqrt_u64(99) == 9
 * Domain:   every uint64_t; no floating point
 * Time:     3 divisions
 * Verified: big-sqrt, leetcode-367, leetcode-69, sgu-111, uva-10023, uva-10606
 */
#ifndef TANGENT_ISQRT_H
#define TANGENT_ISQRT_H

#pragma push_macro("int") /* The library must not see a template's macros. */
#pragma push_macro("double")
#undef int
#undef double
#include <stdint.h>
#pragma pop_macro("double")
#pragma pop_macro("int")

/* floor(log2(n)), for n > 0. */
static __inline int isqrt_top_bit(uint64_t n) {
#if defined(__GNUC__) && !defined(TANGENT_PORTABLE)
	return 63 - __builtin_clzll(n);
#else
	return n > 1 ? 1 + isqrt_top_bit(n / 2) : 0;
#endif
}

/* The largest x with x * x <= n. By AM-GM a step never lands below that x. The first step, from
 * the nearest power of two, is under 7% high, and three more leave 2e-12: under 1 in 2^32. */
static __inline uint64_t isqrt_u64(uint64_t n) {
	if (n == 0) return 0;
	const int half = (isqrt_top_bit(n) + 1) / 2;
	uint64_t x = (((uint64_t)1 << half) + (n >> half)) / 2;

	x = (x + n / x) / 2;
	x = (x + n / x) / 2;
	x = (x + n / x) / 2;

	x -= x >> 32; /* Or its square would wrap around. */
	return x - (x * x > n);
}

static __inline int is_square_u64(uint64_t n) {
	const uint64_t root = isqrt_u64(n);
	return root * root == n;
}

#endif
