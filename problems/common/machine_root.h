/* Roots of machine integers by search, for oracles and generators. */
#ifndef MACHINE_ROOT_H
#define MACHINE_ROOT_H

#include <stdint.h>

/* base^k, or 0 if that is past 64 bits. */
static inline uint64_t machine_power(uint64_t base, int k) {
	uint64_t power = 1;
	for (; k > 0; k--, power *= base)
		if (base == 0 || power > UINT64_MAX / base) return 0;
	return power;
}

/* The largest x with x^k <= n, bit by bit. */
static inline uint64_t machine_root(uint64_t n, int k) {
	uint64_t root = 0;
	for (uint64_t bit = UINT64_C(1) << 63 / k; bit > 0; bit /= 2)
		if (machine_power(root + bit, k) != 0 && machine_power(root + bit, k) <= n) root += bit;
	return root;
}

#endif
