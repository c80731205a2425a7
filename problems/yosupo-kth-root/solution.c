#include <stdio.h>
#include <stdlib.h>

/* Memory for the snippets: a submission cannot go on without it, so a failure aborts. */

static __inline void tangent_require(int condition, const char *complaint) {
	if (condition) return;
	fprintf(stderr, "tangent: %s\n", complaint);
	abort();
}

/* realloc for count items; never NULL. */
static __inline void *tangent_resize(void *memory, size_t count, size_t size) {
	memory = count < (size_t)-1 / 2 / size ? realloc(memory, count * size + 1) : NULL;
	tangent_require(memory != NULL, "out of memory");
	return memory;
}

#include <stdint.h>
#include <string.h>

/* Eight characters at a time in one 64-bit word, the first in the lowest byte. */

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

/* Buffered words and integers on standard input and output. */

#define FAST_CHUNK 65536

typedef struct {
	char *bytes;
	size_t start, end, capacity;
} fast_buffer;

static void fast_grow(fast_buffer *buffer, size_t needed) {
	if (needed <= buffer->capacity) return;
	buffer->capacity = 2 * needed;
	buffer->bytes = (char *)tangent_resize(buffer->bytes, buffer->capacity, 1);
}

/* Keeps the unread bytes, reads more, and puts eight zeros after them to stop a scan. */
static int fast_refill(fast_buffer *in) {
	in->end -= in->start;
	fast_grow(in, in->end + FAST_CHUNK + 8);
	if (in->start > 0) memmove(in->bytes, in->bytes + in->start, in->end);
	const size_t count = fread(in->bytes + in->end, 1, FAST_CHUNK, stdin);
	in->start = 0, in->end += count;
	memset(in->bytes + in->end, 0, 8);
	return count > 0;
}

/* The next word, valid until the next read, with no terminator. At the end *length is 0. */
static __inline const char *fast_read_word(size_t *length) {
	static fast_buffer in;
	size_t size = 0;
	do {
		while (in.start < in.end && (unsigned char)in.bytes[in.start] <= ' ') in.start++;
		if (in.start == in.end) continue;
		const char *word = in.bytes + in.start;
		/* A byte below '!' borrows into its own top bit. */
		while (!((eight_load(word + size) - '!' * EIGHT_ONES) & 0x80 * EIGHT_ONES)) size += 8;
		while ((unsigned char)word[size] > ' ') size++;
	} while (in.start + size == in.end && fast_refill(&in));
	in.start += *length = size;
	return in.bytes + in.start - size;
}

/* Returns 0 at the end of the input, or for a word that is no uint64_t. */
static __inline int fast_read_u64(uint64_t *out) {
	size_t length, i = 0;
	const char *word = fast_read_word(&length);
	uint64_t faults = length == 0, value = 0;
	if (length >= 8) value = eight_parse(word, &faults), i = 8;
	for (; i < length; i++) {
		const unsigned digit = (unsigned)(word[i] - '0');
		faults |= digit > 9 || (i >= 19 && value > (~(uint64_t)0 - digit) / 10);
		value = value * 10 + digit;
	}
	*out = value;
	return !faults;
}

static fast_buffer *fast_output(void) {
	static fast_buffer out;
	return &out;
}

/* Runs by itself at exit. */
static __inline void fast_flush(void) {
	fast_buffer *out = fast_output();
	if (out->end > 0) fwrite(out->bytes, 1, out->end, stdout);
	out->end = 0;
}

/* Room for size bytes of output; then tell fast_commit how many were used. */
static __inline char *fast_reserve(size_t size) {
	fast_buffer *out = fast_output();
	if (out->end + size >= out->capacity) {
		if (!out->bytes) atexit(fast_flush);
		fast_flush();
		fast_grow(out, size + FAST_CHUNK);
	}
	return out->bytes + out->end;
}

static __inline void fast_commit(size_t size) {
	fast_output()->end += size;
}

static __inline void fast_write_u64(uint64_t value, char after) {
	char *text = fast_reserve(24);
	const size_t length = eight_format_short(text, value);
	text[length] = after;
	fast_commit(length + 1);
}

/* The integer k-th root: the largest x with x^k <= n. */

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


int main(void) {
	uint64_t count, a, k;
	if (!fast_read_u64(&count)) return 1;
	while (count-- > 0 && fast_read_u64(&a) && fast_read_u64(&k))
		fast_write_u64(kth_root_u64(a, k), '\n');
	return 0;
}
