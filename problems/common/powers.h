/* For generators: numbers at and beside perfect powers, where roots go wrong. */
#ifndef POWERS_H
#define POWERS_H

#include "generator.h"
#include "machine_root.h"
#include "slow_integer.h"

static inline Integer random_slow(int digits) {
	char *text = random_digits(digits);
	Integer n = slow_parse(text);
	free(text);
	return n;
}

/* Positive, with `digits` digits at most: x^k, x^k - 1, or any number. */
static inline Integer near_power(int digits, int k) {
	if (digits < k || shape_is("random") || one_in(4)) return random_slow(digits);
	Integer power = slow_power(random_slow(digits / k), k), below = minus(power, slow(1));
	return below->sign > 0 && one_in(2) ? below : power;
}

/* In 1..most: x^k, one of its neighbours, or any number. */
static inline uint64_t near_machine_power(uint64_t most, int k) {
	const uint64_t any = random_magnitude(most);
	const uint64_t near = machine_power(machine_root(any, k), k) + (uint64_t)between(-1, 1);
	const uint64_t n = one_in(4) ? any : near;
	return n < 1 || n > most ? most : n;
}

#endif
