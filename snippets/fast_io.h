/* Buffered words and integers on standard input and output.
 *
 * Provides: fast_read_word, fast_read_u64, fast_write_u64, fast_write_char, fast_reserve,
 *           fast_commit, fast_flush
 * Usage:    while (fast_read_u64(&n)) fast_write_u64(n * n, '\n');
 * Domain:   words of any length; not for interactive tasks, nor mixed with scanf and printf
 * Time:     O(bytes), eight at a time
 * Verified: big-sqrt, yosupo-big-div, yosupo-big-mul, yosupo-kth-root, yosupo-series-exp,
 *           yosupo-series-inv, yosupo-series-log, yosupo-series-sqrt
 */
#ifndef TANGENT_FAST_IO_H
#define TANGENT_FAST_IO_H

#include "internal/allocate.h"
#include "internal/eight_digits.h"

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

static __inline void fast_write_char(char c) {
	*fast_reserve(1) = c;
	fast_commit(1);
}

static __inline void fast_write_u64(uint64_t value, char after) {
	char *text = fast_reserve(24);
	const size_t length = eight_format_short(text, value);
	text[length] = after;
	fast_commit(length + 1);
}

#endif
