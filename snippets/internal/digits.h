/* Eight characters at a time in one 64-bit word, the first in the lowest byte. */
#ifndef TANGENT_DIGITS_H
#define TANGENT_DIGITS_H

#include "bits.h"
#include "hot.h"

#include <string.h>

#define DIGITS_ONES UINT64_C(0x0101010101010101)
#define DIGITS_ZEROS ('0' * DIGITS_ONES)
#define DIGITS_TEN_TO_8 100000000u

static TANGENT_HOT uint64_t digits_little_endian(uint64_t word) {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
	word = __builtin_bswap64(word);
#endif
	return word;
}

static TANGENT_HOT uint64_t digits_load(const char *text) {
	uint64_t word;
	memcpy(&word, text, 8);
	return digits_little_endian(word);
}

static TANGENT_HOT void digits_store(char *text, uint64_t word) {
	word = digits_little_endian(word);
	memcpy(text, &word, 8);
}

/* Of characters less '0': the high half of the first byte that is no digit is not 0. */
static TANGENT_HOT uint64_t digits_strays(uint64_t word) {
	return (word | (word + 6 * DIGITS_ONES)) & 0xF0 * DIGITS_ONES;
}

/* Joins eight digits into pairs, then fours, then one number. */
static TANGENT_HOT uint32_t digits_join(uint64_t word) {
	word = word * (10 * 256 + 1) >> 8 & UINT64_C(0x00FF00FF00FF00FF);
	word = word * (100 * 65536 + 1) >> 16 & UINT64_C(0x0000FFFF0000FFFF);
	return (uint32_t)(word * (((uint64_t)10000 << 32) + 1) >> 32);
}

/* The reverse, for value < 10^8. The products divide by 100 and by 10 in every part at once. */
static TANGENT_HOT uint64_t digits_split(uint32_t value) {
	const uint64_t over_100 = (1 << 20) / 100 + 1, over_10 = (1 << 10) / 10 + 1;
	uint64_t word = value / 10000 | (uint64_t)(value % 10000) << 32;
	uint64_t high = word * over_100 >> 20 & UINT64_C(0x0000007F0000007F);
	word = high | (word - 100 * high) << 16;
	high = word * over_10 >> 10 & UINT64_C(0x000F000F000F000F);
	return high | (word - 10 * high) << 8;
}

/* Reads the digits at the start of the text, as far as a uint64_t surely goes: to the 19th, or to
 * the 20th if they fit. Returns where it stopped. It looks at 24 characters. */
static TANGENT_HOT const char *digits_parse(const char *text, uint64_t *out) {
	static const uint32_t powers[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
	uint64_t value = 0, word = digits_load(text) ^ DIGITS_ZEROS;
	int groups;
	for (groups = 0; digits_strays(word) == 0; groups++) {
		if (groups == 2) return text;
		value = value * DIGITS_TEN_TO_8 + digits_join(word);
		word = digits_load(text += 8) ^ DIGITS_ZEROS;
	}

	const unsigned count = tangent_low_bit(digits_strays(word)) / 8;
	const uint32_t last = digits_join(word << 8 << (56 - 8 * count));
	if (groups == 2 && count + (value > (~(uint64_t)0 - last) / 10000) > 4) return text;
	*out = value * powers[count] + last;
	return text + count;
}

/* Without leading zeros; returns the end. It may write 7 bytes past that. */
static TANGENT_HOT char *digits_format_short(char *text, uint32_t value) {
	const uint64_t word = digits_split(value), last_digit = (uint64_t)1 << 56;
	const unsigned zeros = tangent_low_bit(word | last_digit) / 8;
	digits_store(text, (word | DIGITS_ZEROS) >> 8 * zeros);
	return text + 8 - zeros;
}

/* The same for any value. */
static TANGENT_HOT char *digits_format(char *text, uint64_t value) {
	if (value < DIGITS_TEN_TO_8) return digits_format_short(text, (uint32_t)value);

	const uint64_t high = value / DIGITS_TEN_TO_8;
	if (high < 10) {
		*text++ = (char)('0' + high);
	} else if (high < DIGITS_TEN_TO_8) {
		text = digits_format_short(text, (uint32_t)high);
	} else {
		text = digits_format_short(text, (uint32_t)(high / DIGITS_TEN_TO_8));
		digits_store(text, digits_split((uint32_t)(high % DIGITS_TEN_TO_8)) | DIGITS_ZEROS);
		text += 8;
	}
	digits_store(text, digits_split((uint32_t)(value % DIGITS_TEN_TO_8)) | DIGITS_ZEROS);
	return text + 8;
}

#endif
