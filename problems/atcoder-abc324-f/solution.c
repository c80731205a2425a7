#include <stdint.h>

/* The choice with the largest ratio of two sums, as an exact fraction: Dinkelbach's method. */

typedef struct {
	int64_t numerator, denominator;
} dinkelbach_ratio;

/* The linear problem: the sums A and B of a choice that has the largest A - ratio * B. */
typedef dinkelbach_ratio (*dinkelbach_chooser)(dinkelbach_ratio ratio, void *context);

/* floor(a * b / 2^64), from halves of 32 bits. */
static __inline int64_t dinkelbach_high_product(int64_t a, int64_t b) {
	const uint64_t u = (uint64_t)a, v = (uint64_t)b, half = 0xFFFFFFFFu;
	const uint64_t middle = (u >> 32) * (v & half) + ((u & half) * (v & half) >> 32);
	const uint64_t carry = ((u & half) * (v >> 32) + (middle & half)) >> 32;
	const uint64_t high = (u >> 32) * (v >> 32) + (middle >> 32) + carry;
	return (int64_t)(high - (a < 0 ? v : 0) - (b < 0 ? u : 0));
}

/* The sign of a * b - c * d, exactly. */
static __inline int dinkelbach_compare_products(int64_t a, int64_t b, int64_t c, int64_t d) {
	const int64_t left_high = dinkelbach_high_product(a, b),
				  right_high = dinkelbach_high_product(c, d);
	const uint64_t left = (uint64_t)a * (uint64_t)b, right = (uint64_t)c * (uint64_t)d;
	if (left_high != right_high) return left_high < right_high ? -1 : 1;
	return (left > right) - (left < right);
}

static __inline dinkelbach_ratio dinkelbach_lowest_terms(dinkelbach_ratio ratio) {
	int64_t divisor = ratio.denominator, rest = ratio.numerator % divisor;
	while (rest != 0) {
		const int64_t next = divisor % rest;
		divisor = rest < 0 ? -rest : rest;
		rest = next;
	}
	ratio.numerator /= divisor;
	ratio.denominator /= divisor;
	return ratio;
}

/* Returns the number of calls; 0 if a denominator is not above 0. The largest A - r * B is convex
 * in r, and 0 at the answer. A choice is a tangent, and its ratio is where that meets 0: a Newton
 * step. Invariant: *best is some choice's ratio. It rises until no choice beats it, so it stops. */
static __inline int dinkelbach_maximize(
		dinkelbach_chooser choose, void *context, dinkelbach_ratio *best) {
	int calls;
	best->numerator = 0;
	best->denominator = 1;
	for (calls = 1;; calls++) {
		const dinkelbach_ratio next = choose(*best, context);
		if (next.denominator <= 0) return 0;

		const int order = dinkelbach_compare_products(
				next.numerator, best->denominator, best->numerator, next.denominator);
		if (calls > 1 && order <= 0) return calls;
		*best = dinkelbach_lowest_terms(next);
	}
}

/* Counting bits. */

/* floor(log2(n)), for n > 0. */
static __inline int tangent_top_bit(uint64_t n) {
#if defined(__GNUC__) && !defined(TANGENT_PORTABLE)
	return 63 ^ __builtin_clzll(n);
#else
	return n > 0xFF ? 8 + tangent_top_bit(n >> 8) : n > 1 ? 1 + tangent_top_bit(n >> 1) : 0;
#endif
}

/* The zeros below the lowest 1, for n > 0. */
static __inline unsigned tangent_low_bit(uint64_t n) {
#if defined(__GNUC__) && !defined(TANGENT_PORTABLE)
	return (unsigned)__builtin_ctzll(n);
#endif
	return (unsigned)tangent_top_bit(n & (0 - n));
}

/* For the few functions that run once for each word of the input: a call would cost more than their
 * work, and at -O2 compilers do not always see that. In main, GCC also takes
 * what follows a few branches for rare, and divides slowly there, unless told what is usual. */

#ifdef __GNUC__
#define TANGENT_HOT __inline __attribute__((always_inline))
#define TANGENT_RARE __attribute__((noinline, unused))
#define TANGENT_USUALLY(condition) __builtin_expect(!!(condition), 1)
#else
#define TANGENT_HOT __inline
#define TANGENT_RARE
#define TANGENT_USUALLY(condition) (condition)
#endif

#include <string.h>

/* Eight characters at a time in one 64-bit word, the first in the lowest byte. */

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

/* Of characters less '0': the high half of the first byte that is no digit is not 0. */
static TANGENT_HOT uint64_t digits_strays(uint64_t word) {
	return (word | (word + 6 * DIGITS_ONES)) & 0xF0 * DIGITS_ONES;
}

/* Joins eight digits into pairs; then two products, side by side, add those up in the top half. */
static TANGENT_HOT uint32_t digits_join(uint64_t word) {
	const uint64_t pairs = word * 10 + (word >> 8), mask = UINT64_C(0x000000FF000000FF);
	const uint64_t early = (pairs & mask) * (((uint64_t)1000000 << 32) + 100);
	const uint64_t late = (pairs >> 16 & mask) * (((uint64_t)10000 << 32) + 1);
	return (uint32_t)((early + late) >> 32);
}

/* Reads the digits at the start of the text, and returns how many; 0 if they may not fit. It looks
 * at 24 characters. */
static TANGENT_HOT unsigned digits_parse(const char *text, uint64_t *out) {
	static const uint32_t powers[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000};
	uint64_t word = digits_load(text) ^ DIGITS_ZEROS, value;
	unsigned count = 8;
	if (TANGENT_USUALLY(digits_strays(word))) {
		const unsigned bits = tangent_low_bit(digits_strays(word)) & ~7u;
		*out = digits_join(word << (0 - bits) % 64);
		return bits / 8;
	}

	value = digits_join(word);
	word = digits_load(text + 8) ^ DIGITS_ZEROS;
	if (!digits_strays(word)) {
		value = value * DIGITS_TEN_TO_8 + digits_join(word);
		word = digits_load(text + (count = 16)) ^ DIGITS_ZEROS;
		if (!digits_strays(word)) return 0;
	}

	const unsigned extra = tangent_low_bit(digits_strays(word)) / 8;
	*out = value * powers[extra] + digits_join(word << 8 << (56 - 8 * extra));
	return count + extra + (value >= ~(uint64_t)0 / 10000) <= 20 ? count + extra : 0;
}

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

/* Touching small pages for the first time is a quarter of a large product. So on Linux the first
 * large buffer moves the heap on to huge pages. TANGENT_PORTABLE leaves that system call out. */

#if defined(__linux__) && !defined(TANGENT_PORTABLE)
#include <sys/mman.h>
#endif

#define TANGENT_HUGE_PAGE ((size_t)2 << 20)
#define TANGENT_HUGE_FROM \
	(TANGENT_HUGE_PAGE / 8) /* Small pages that cost as much as a huge one. \
							 */
#define TANGENT_HUGE_HEAP (12 * TANGENT_HUGE_PAGE)

/* Once glibc has freed a mapped block, it serves smaller ones from its heap, and keeps what is
 * freed there. All but the part before the first huge page goes back, advised and still untouched.
 */
static __inline void tangent_advise_heap(void) {
#if defined(MADV_HUGEPAGE) && defined(__GLIBC__) && !defined(TANGENT_PORTABLE)
	static char *volatile block;
	if (block) return;
	free(block = (char *)malloc(TANGENT_HUGE_HEAP + TANGENT_HUGE_PAGE));
	if (!(block = (char *)malloc(TANGENT_HUGE_HEAP))) return;

	const size_t before = TANGENT_HUGE_PAGE - (uintptr_t)block % TANGENT_HUGE_PAGE;
	madvise(block + before, TANGENT_HUGE_HEAP - TANGENT_HUGE_PAGE, MADV_HUGEPAGE);
	block = (char *)tangent_resize(block, before, 1);
#endif
}

/* As tangent_resize, for a buffer that may be large. */
static __inline void *tangent_grow(void *memory, size_t count, size_t size) {
	if (count >= TANGENT_HUGE_FROM / size) tangent_advise_heap();
	return tangent_resize(memory, count, size);
}

/* Buffered words and integers on standard input and output. */

#define FAST_CHUNK 131072
#define FAST_MARGIN 40 /* Bytes that a short number and what follows it may take. */

/* Input: the bytes from `at` to `end` are unread. Output: those before `at` are unwritten. */
typedef struct {
	char *bytes;
	size_t at, end, capacity;
} fast_buffer;

static fast_buffer fast_input;

static void fast_grow(fast_buffer *buffer, size_t needed) {
	if (needed <= buffer->capacity) return;
	buffer->capacity = needed + needed / 2;
	buffer->bytes = (char *)tangent_grow(buffer->bytes, buffer->capacity, 1);
}

/* Keeps the unread bytes, reads more, and puts zeros after them to stop a scan. */
static TANGENT_RARE int fast_refill(void) {
	fast_buffer *in = &fast_input;
	in->end -= in->at;
	fast_grow(in, in->end + FAST_CHUNK + FAST_MARGIN);
	if (in->at > 0) memmove(in->bytes, in->bytes + in->at, in->end);
	in->at = 0;

	const size_t count = fread(in->bytes + in->end, 1, FAST_CHUNK, stdin);
	in->end += count;
	memset(in->bytes + in->end, 0, FAST_MARGIN);
	return count > 0;
}

/* Whether any of 32 bytes is below '!': such a byte borrows into its own top bit. */
static TANGENT_HOT int fast_may_have_space(const char *text) {
	const uint64_t limit = '!' * DIGITS_ONES;
	const uint64_t early = (digits_load(text) - limit) | (digits_load(text + 8) - limit);
	const uint64_t late = (digits_load(text + 16) - limit) | (digits_load(text + 24) - limit);
	return ((early | late) & 0x80 * DIGITS_ONES) != 0;
}

/* The next word, valid until the next read, with no terminator. At the end *length is 0. */
static __inline const char *fast_read_word(size_t *length) {
	fast_buffer *in = &fast_input;
	size_t size = 0;
	do {
		while (in->at < in->end && (unsigned char)in->bytes[in->at] <= ' ') in->at++;
		if (in->at == in->end) continue;

		const char *word = in->bytes + in->at;
		while (!fast_may_have_space(word + size)) size += 32;
		while (!((digits_load(word + size) - '!' * DIGITS_ONES) & 0x80 * DIGITS_ONES)) size += 8;
		while ((unsigned char)word[size] > ' ') size++;
	} while (in->at + size == in->end && fast_refill());

	*length = size;
	in->at += size;
	return in->bytes + in->at - size;
}

/* The usual case, in a few instructions: the space that ended the last word, a minus if that is
 * allowed, and a number that fits. Returns its digits; for any other 0, and takes nothing. */
static TANGENT_HOT size_t fast_read_plain(uint64_t *size, int *negative) {
	size_t at = fast_input.at + 1;
	if (!TANGENT_USUALLY(at + FAST_MARGIN < fast_input.end)) return 0;
	if (negative) at += (size_t)(*negative = fast_input.bytes[at] == '-');

	const size_t count = digits_parse(fast_input.bytes + at, size);
	if (!TANGENT_USUALLY(count > 0) ||
			!TANGENT_USUALLY((unsigned char)fast_input.bytes[at + count] <= ' '))
		return 0;
	fast_input.at = at + count;
	return count;
}

static TANGENT_RARE int fast_read_any(uint64_t *size, int *negative) {
	size_t length, i;
	const char *word = fast_read_word(&length);
	const size_t sign = negative && length > 0 && (*word == '-' || *word == '+');
	if (negative) *negative = sign && *word == '-';

	for (*size = 0, i = sign; i < length; i++) {
		const unsigned digit = (unsigned)(word[i] - '0');
		if (digit > 9 || *size > (~(uint64_t)0 - digit) / 10) return 0;
		*size = *size * 10 + digit;
	}
	return length > sign;
}

/* The same for an int64_t, with an optional sign. */
static TANGENT_HOT int fast_read_i64(int64_t *out) {
	uint64_t size;
	int negative;
	if (!TANGENT_USUALLY(fast_read_plain(&size, &negative)) && !fast_read_any(&size, &negative))
		return 0;
	*out = (int64_t)(negative ? 0 - size : size);
	return size <= (~(uint64_t)0 >> 1) + (uint64_t)negative;
}


#define MOST 200000

typedef struct {
	int64_t to, next; /* The next edge from the same vertex, or 0. */
	dinkelbach_ratio weights;
} edge;

static edge edges[MOST + 1];
static int64_t vertex_count, edge_count, latest_edge[MOST + 1];
static dinkelbach_ratio paths[MOST + 1];

/* Both sums are at most 2e9, so the products fit. */
static int64_t gain(dinkelbach_ratio sums, dinkelbach_ratio ratio) {
	return sums.numerator * ratio.denominator - sums.denominator * ratio.numerator;
}

/* The best path from each vertex to the last. A denominator below 0 marks one that has none. */
static dinkelbach_ratio choose(dinkelbach_ratio ratio, void *context) {
	const edge *step;
	int64_t from;
	(void)context;
	for (from = vertex_count - 1; from > 0; from--) {
		paths[from].denominator = -1;
		for (step = edges + latest_edge[from]; step != edges; step = edges + step->next) {
			dinkelbach_ratio path = paths[step->to];
			if (path.denominator < 0) continue;
			path.numerator += step->weights.numerator;
			path.denominator += step->weights.denominator;
			if (paths[from].denominator < 0 || gain(path, ratio) > gain(paths[from], ratio))
				paths[from] = path;
		}
	}
	return paths[1];
}

int main(void) {
	dinkelbach_ratio best;
	int64_t i, from;
	if (!fast_read_i64(&vertex_count) || !fast_read_i64(&edge_count) || edge_count > MOST) return 1;
	for (i = 1; i <= edge_count && fast_read_i64(&from); i++) {
		fast_read_i64(&edges[i].to);
		fast_read_i64(&edges[i].weights.numerator);
		fast_read_i64(&edges[i].weights.denominator);
		edges[i].next = latest_edge[from];
		latest_edge[from] = i;
	}

	if (!dinkelbach_maximize(choose, NULL, &best)) return 1;
	printf("%.16f\n", (double)best.numerator / (double)best.denominator);
	return 0;
}
