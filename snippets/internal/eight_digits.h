/* Eight characters at a time in one 64-bit word, the first in the lowest byte. */
#ifndef TANGENT_EIGHT_DIGITS_H
#define TANGENT_EIGHT_DIGITS_H

#include <stdint.h>
#include <string.h>

#define EIGHT_ONES UINT64_C(0x0101010101010101)

static __inline uint64_t eight_little_endian(uint64_t word) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
	word = __builtin_bswap64(word);
#endif
	return word;
}

static __inline uint64_t eight_load(const char *text) {
	uint64_t word;
	memcpy(&word, text, 8);
	return eight_little_endian(word);
}

/* Joins digits into pairs, fours, then all eight. A character that is no digit sets *faults. */
static __inline uint32_t eight_parse(const char *text, uint64_t *faults) {
	uint64_t word = eight_load(text) ^ '0' * EIGHT_ONES;
	*faults |= (word | (word + 6 * EIGHT_ONES)) & 0xF0 * EIGHT_ONES;
	word = word * (10 * 256 + 1) >> 8 & UINT64_C(0x00FF00FF00FF00FF);
	word = word * (100 * 65536 + 1) >> 16 & UINT64_C(0x0000FFFF0000FFFF);
	return (uint32_t)(word * (((uint64_t)10000 << 32) + 1) >> 32);
}

/* The reverse, for value < 10^8. The products divide by 100 and by 10 in every part at once. */
static __inline void eight_format(char *text, uint32_t value) {
	uint64_t word = value / 10000 | (uint64_t)(value % 10000) << 32;
	uint64_t high = word * 10486 >> 20 & UINT64_C(0x0000007F0000007F);
	word = high | (word - 100 * high) << 16;
	high = word * 103 >> 10 & UINT64_C(0x000F000F000F000F);
	word = eight_little_endian(high | (word - 10 * high) << 8 | '0' * EIGHT_ONES);
	memcpy(text, &word, 8);
}

/* Any value without leading zeros; returns its length. Needs 8 bytes of room even if shorter. */
static __inline size_t eight_format_short(char *text, uint64_t value) {
	char digits[16] = {0};
	size_t zeros = 0;
	if (value >= 100000000) {
		const uint64_t high = value / 100000000;
		const size_t length = high < 10 ? 1 : eight_format_short(text, high);
		if (high < 10) *text = (char)('0' + high);
		eight_format(text + length, (uint32_t)(value % 100000000));
		return length + 8;
	}
	eight_format(digits, (uint32_t)value);
	while (zeros < 7 && digits[zeros] == '0') zeros++;
	memcpy(text, digits + zeros, 8);
	return 8 - zeros;
}

#endif
