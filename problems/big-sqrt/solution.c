/* The bignum's fast tier. Including it makes bignum_parse, bignum_format, bignum_multiply,
 * bignum_divide and bignum_isqrt mean these; it goes before any other header built on bignum.h. */

#ifdef BIGNUM_TIER_IN_USE
#error "include bignum_fast.h before the other headers that use bignum.h"
#endif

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

/* The integer square root, and the test for a perfect square. */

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

#include <string.h>

/* Non-negative integers of any size in base 10^9: the compact tier. */

#define BIGNUM_BASE 1000000000u
#define BIGNUM_ZERO \
	{ NULL, 0 }

/* Lowest limb first. The top limb is not 0, so zero has length 0. */
typedef struct {
	uint32_t *limbs;
	size_t length;
} bignum;

/* Room for this many limbs, not yet set. */
static bignum bignum_make(size_t length) {
	bignum n = {(uint32_t *)tangent_resize(NULL, length, sizeof(uint32_t)), length};
	return n;
}

static __inline void bignum_free(bignum *n) {
	free(n->limbs);
	n->limbs = NULL, n->length = 0;
}

/* Trims value and hands its memory to *out; with no out, drops it. */
static void bignum_move(bignum *out, bignum value) {
	while (value.length > 0 && value.limbs[value.length - 1] == 0) value.length--;
	free(out ? out->limbs : value.limbs);
	if (out) *out = value;
}

static uint32_t bignum_limb(const bignum *n, size_t i) {
	return i < n->length ? n->limbs[i] : 0;
}

/* n / BASE^drop, as a view of n's limbs: never freed. */
static bignum bignum_high(const bignum *n, size_t drop) {
	bignum view = BIGNUM_ZERO;
	if (drop < n->length) view.limbs = n->limbs + drop, view.length = n->length - drop;
	return view;
}

/* -1, 0 or 1. */
static __inline int bignum_compare(const bignum *a, const bignum *b) {
	size_t i = a->length;
	if (i != b->length) return i < b->length ? -1 : 1;
	while (i-- > 0)
		if (a->limbs[i] != b->limbs[i]) return a->limbs[i] < b->limbs[i] ? -1 : 1;
	return 0;
}

/* Refuses a < b. */
static __inline int bignum_subtract(bignum *difference, const bignum *a, const bignum *b) {
	uint32_t borrow = 0;
	size_t i;
	if (bignum_compare(a, b) < 0) return 0;
	const bignum result = bignum_make(a->length);
	for (i = 0; i < a->length; i++) {
		const uint32_t taken = bignum_limb(b, i) + borrow;
		borrow = a->limbs[i] < taken;
		result.limbs[i] = a->limbs[i] + borrow * BIGNUM_BASE - taken;
	}
	bignum_move(difference, result);
	return 1;
}

/* n * factor + addend. */
static __inline void bignum_scale(bignum *out, const bignum *n, uint32_t factor, uint32_t addend) {
	const bignum result = bignum_make(n->length + 2);
	uint64_t carry = addend;
	size_t i;
	for (i = 0; i < result.length; i++, carry /= BIGNUM_BASE) {
		carry += (uint64_t)bignum_limb(n, i) * factor;
		result.limbs[i] = (uint32_t)(carry % BIGNUM_BASE);
	}
	bignum_move(out, result);
}

#include <stddef.h>

/* AVX2 is chosen at run time, as judges pass no -march. Define TANGENT_PORTABLE to leave it out. */

#if (__GNUC__ >= 5 || defined(__clang__)) && (defined(__x86_64__) || defined(__i386__)) && \
		!defined(_MSC_VER) && !defined(TANGENT_PORTABLE)
#include <immintrin.h>

#define TANGENT_HAS_AVX2
#define AVX2_FUNCTION __inline __attribute__((target("avx2")))
#define AVX2_INLINE __inline __attribute__((target("avx2"), always_inline))

static AVX2_INLINE __m256i avx2_load(const void *from) {
	return _mm256_loadu_si256((const __m256i *)from);
}

static AVX2_INLINE void avx2_store(void *to, __m256i x) {
	_mm256_storeu_si256((__m256i *)to, x);
}

static AVX2_INLINE __m256i avx2_all(uint32_t x) {
	return _mm256_set1_epi32((int)x);
}

/* Eight 32-bit values from index at, with zeros from count on. */
static AVX2_INLINE __m256i avx2_read(const void *values, size_t at, size_t count) {
	if (at + 8 <= count) return avx2_load((const int *)values + at);
	if (at >= count) return _mm256_setzero_si256();
	const __m256i lanes = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
	return _mm256_maskload_epi32(
			(const int *)values + at, _mm256_cmpgt_epi32(avx2_all((uint32_t)(count - at)), lanes));
}

/* The odd lanes, moved to where the 32 x 32 -> 64 bit products read them. */
static AVX2_INLINE __m256i avx2_odd(__m256i x) {
	return _mm256_shuffle_epi32(x, 0xF5);
}
#endif

/* Quadratic methods for the fast tier's short operands, a column at a time.
 *
 * Quotients and roots take each limb from a floating estimate, rounded to the nearest. A limb may
 * be negative, so none is ever taken back: the next one absorbs its error, and stays under
 * 0.6 * BASE in size. What is left over is small, so arithmetic modulo 2^64 keeps it exactly. */

#define BIGNUM_LONGHAND_MAX 1500 /* Limbs in a root, or in the shorter factor. */

/* A sum of products: modulo 2^64, and roughly in units of 2^32. */
typedef struct {
	uint64_t low;
	int64_t rough;
} bignum_sum;

#ifdef TANGENT_HAS_AVX2
/* Each lane takes 8 products of at most 10^18 < 2^60, about a bias of 2^63. */
static AVX2_FUNCTION bignum_sum bignum_dot8(const int32_t *a, const int32_t *b, size_t count) {
	const __m256i bias = _mm256_slli_epi64(avx2_all(1), 63);
	__m256i low = _mm256_setzero_si256(), rough = low;
	bignum_sum halves[2];
	size_t i = 0, next = (count - 1) % 8 + 1; /* The short group goes first, far from new limbs. */
	while (i < count) {
		const size_t end = count - next < 56 ? count : next + 56;
		__m256i even = bias, odd = bias;
		for (; i < end; i = next, next += 8) {
			const __m256i x = avx2_read(a, i, next), y = avx2_read(b, i, next);
			even = _mm256_add_epi64(even, _mm256_mul_epi32(x, y));
			odd = _mm256_add_epi64(odd, _mm256_mul_epi32(avx2_odd(x), avx2_odd(y)));
		}
		low = _mm256_add_epi64(low, _mm256_add_epi64(even, odd));
		even = _mm256_add_epi64(_mm256_srli_epi64(even, 32), _mm256_srli_epi64(odd, 32));
		rough = _mm256_add_epi64(rough, _mm256_sub_epi64(even, _mm256_srli_epi64(bias, 31)));
	}
	avx2_store(halves,
			_mm256_add_epi64(_mm256_unpacklo_epi64(low, rough), _mm256_unpackhi_epi64(low, rough)));
	halves[0].low += halves[1].low, halves[0].rough += halves[1].rough;
	return halves[0];
}
#endif

/* rough is off by at most count / 8 + 8. */
static bignum_sum bignum_dot(const int32_t *a, const int32_t *b, size_t count) {
	bignum_sum sum = {0, 0};
	size_t i = 0;
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) return bignum_dot8(a, b, count);
#endif
	while (i < count) {
		const size_t end = count - i < 8 ? count : i + 8;
		int64_t part = 0;
		for (; i < end; i++) part += (int64_t)a[i] * b[i];
		sum.low += (uint64_t)part, sum.rough += part / ((int64_t)1 << 32);
	}
	return sum;
}

/* a * b modulo BASE^length, untrimmed. b is the short one. */
static bignum bignum_low_product(const bignum *a, const bignum *b, size_t length) {
	const bignum result = bignum_make(length);
	int32_t reversed[BIGNUM_LONGHAND_MAX];
	uint64_t carry = 0;
	size_t i;
	for (i = 0; i < b->length; i++) reversed[i] = (int32_t)b->limbs[b->length - 1 - i];
	for (i = 0; i < length; i++) {
		const size_t first = i < b->length ? 0 : i + 1 - b->length;
		const size_t end = i < a->length ? i + 1 : a->length;
		bignum_sum sum = {0, 0};
		if (first < end)
			sum = bignum_dot((const int32_t *)a->limbs + first,
					reversed + (b->length + first - i - 1), end - first);
		/* rough is low here, and 2^32 / BASE is above 4503599 / 2^20: low keeps under 2^50. */
		const uint64_t high = (uint64_t)sum.rough * 4503599 >> 20;
		carry += sum.low - high * BIGNUM_BASE;
		result.limbs[i] = (uint32_t)(carry % BIGNUM_BASE);
		carry = carry / BIGNUM_BASE + high;
	}
	return result;
}

/* The leftover so far; the divisor's top two limbs; and 1 / divisor, the point after one limb. */
typedef struct {
	uint64_t rest, head;
	double inverse;
} bignum_longhand;

/* The next limb, given the next column as near - far. */
static int32_t bignum_next_limb(bignum_longhand *state, int64_t near, bignum_sum far) {
	const double ahead = (double)near * 1e-9 - (double)far.rough * 4.294967296;
	const double estimate = ((double)(int64_t)state->rest + ahead) * state->inverse;
	const int32_t limb = (int32_t)(estimate + 1000000000.5) - 1000000000;
	state->rest =
			state->rest * BIGNUM_BASE + (uint64_t)near - far.low - state->head * (uint64_t)limb;
	return limb;
}

/* From signed limbs, highest first, less 1: the estimate is then 0.4 to 1.6 too low, or 0. */
static bignum bignum_from_signed(const int32_t *limbs, size_t length) {
	bignum result = bignum_make(length);
	int32_t borrow = 1;
	size_t i;
	for (i = 0; i < length; i++) {
		const int32_t limb = limbs[length - 1 - i] - borrow;
		borrow = limb < 0;
		result.limbs[i] = (uint32_t)(limb + borrow * 1000000000);
	}
	if (borrow) result.length = 0;
	return result;
}

/* The top `length` limbs of a / b, the first being a's top limb over b's; under 2 too low. */
static void bignum_longhand_quotient(bignum *out, const bignum *a, const bignum *b, size_t length) {
	int32_t *limbs = (int32_t *)tangent_resize(NULL, length, sizeof(int32_t));
	const uint32_t factor = BIGNUM_BASE / (b->limbs[b->length - 1] + 1);
	bignum divisor = BIGNUM_ZERO;
	const bignum top = bignum_high(b, b->length > length + 2 ? b->length - length - 2 : 0);
	bignum_longhand state;
	size_t k, i;
	bignum_scale(&divisor, &top, factor, 0);
	const size_t size = divisor.length;
	const int32_t *end = (const int32_t *)divisor.limbs + size - 1;
	state.rest = (uint64_t)a->limbs[a->length - 1] * factor;
	state.head = (uint64_t)bignum_limb(&divisor, size - 1) * BIGNUM_BASE +
			bignum_limb(&divisor, size - 2);
	state.inverse = 1e9 / (double)state.head;
	for (k = 0; k < length; k++) { /* The newest limbs go apart, so the vectors need not wait. */
		const size_t last = k + 1 < size ? k + 1 : size - 1;
		int64_t near = (int64_t)bignum_limb(a, a->length - 2 - k) * factor;
		bignum_sum far = {0, 0};
		for (i = 2; i <= last && i < 6; i++) near -= (int64_t)limbs[k + 1 - i] * *(end - i);
		if (last >= 6) far = bignum_dot(limbs + (k + 1 - last), end - last, last - 5);
		limbs[k] = bignum_next_limb(&state, near, far);
	}
	bignum_move(out, bignum_from_signed(limbs, length));
	bignum_free(&divisor), free(limbs);
}

/* The top `length` limbs of the root of n > 0, under 2 too low. The columns that an estimate
 * ignores add under 0.4 * length to it, so a small first limb is scaled up to 10^4 or more. */
static void bignum_longhand_root(bignum *out, const bignum *n, size_t length) {
	int32_t limbs[BIGNUM_LONGHAND_MAX], reversed[BIGNUM_LONGHAND_MAX];
	const size_t top = (n->length - 1) / 2 * 2;
	uint64_t first = (uint64_t)bignum_limb(n, top + 1) * BIGNUM_BASE + n->limbs[top];
	const int64_t factor = first / 10 < BIGNUM_BASE ? 100000000 : 1;
	const int64_t second = bignum_limb(n, top - 1) * factor;
	first *= (uint64_t)factor;
	const double value = (double)first + (double)second / 1e9 +
			(double)(bignum_limb(n, top - 2) * factor) / 1e18;
	double root = (double)isqrt_u64((uint64_t)value);
	bignum_longhand state;
	size_t k, i;
	for (i = 0; i < 2; i++) root = (root + value / root) / 2;
	limbs[0] = (int32_t)(root + 0.5);
	state.rest = (first - (uint64_t)limbs[0] * (uint64_t)limbs[0]) * BIGNUM_BASE + (uint64_t)second;
	state.head = 2 * (uint64_t)limbs[0] * BIGNUM_BASE;
	state.inverse = 1 / (root + limbs[0]);
	for (k = 1; k < length; k++) { /* Column k + 1 pairs limb i with limb k + 1 - i. */
		int64_t near = bignum_limb(n, top - 1 - k) * factor;
		bignum_sum far = {0, 0};
		for (i = 2; i <= k / 2 && i < 6; i++) near -= (int64_t)2 * limbs[i] * limbs[k + 1 - i];
		if (k % 2 && k > 1) near -= (int64_t)limbs[k / 2 + 1] * limbs[k / 2 + 1];
		if (k >= 12) far = bignum_dot(limbs + 6, reversed + (length + 4 - k), k / 2 - 5);
		far.low *= 2, far.rough *= 2;
		reversed[length - 1 - k] = limbs[k] = bignum_next_limb(&state, near, far);
		if (k > 1) continue;
		state.rest -= (uint64_t)limbs[1] * (uint64_t)limbs[1];
		state.head += 2 * (uint64_t)limbs[1], state.inverse = 0.5 / root;
	}
	const bignum result = bignum_from_signed(limbs, length);
	for (i = 0; factor > 1 && i < length; i++)
		result.limbs[i] = result.limbs[i] / 10000 + bignum_limb(&result, i + 1) % 10000 * 100000;
	bignum_move(out, result);
}

/* The prime fields of the number-theoretic transform, and the lengths that it supports.
 *
 * A transform splits x^length - 1 in halves, again and again: block b of a level is a remainder
 * modulo x^size - root(b)^2, and splits into blocks 2b and 2b + 1, modulo x^(size/2) -+ root(b).
 * root(b) is the product, over the set bits k of b, of a root of unity of order 2^(k+2).
 * It stops at leaves of 5 to 12 coefficients, so a length is never far above the one asked for.
 */

#define NTT_PRIME_0 998244353u
#define NTT_PRIME_1 897581057u
#define NTT_PRIME_2 880803841u
#define NTT_LEVELS 23 /* 2^23 divides p - 1 for each prime. */
#define NTT_MAX_LENGTH ((size_t)12 << NTT_LEVELS)

/* Roots for one direction, in Montgomery form (times 2^32). */
typedef struct {
	uint32_t lanes[NTT_LEVELS][8]; /* [d][b] is root(b * 2^d) */
	uint32_t rate[NTT_LEVELS];     /* root(2b + 2) / root(2b), by the trailing ones of b */
} ntt_roots;

typedef struct {
	uint32_t prime, one; /* p < 2^30, and 2^32 mod p */
	ntt_roots forward, backward;
} ntt_field;

static uint32_t ntt_times(uint32_t a, uint32_t b, uint32_t prime) {
	return (uint32_t)((uint64_t)a * b % prime);
}

static uint32_t ntt_power(uint32_t base, uint32_t exponent, uint32_t prime) {
	uint32_t result = 1;
	for (; exponent > 0; exponent /= 2, base = ntt_times(base, base, prime))
		if (exponent % 2) result = ntt_times(result, base, prime);
	return result;
}

/* unity has order 2^23. */
static void ntt_fill_roots(ntt_roots *roots, uint32_t unity, const ntt_field *field) {
	const uint32_t prime = field->prime;
	uint32_t of_bit[NTT_LEVELS + 3] = {0}, undo = field->one;
	int k, b, bit;
	for (k = NTT_LEVELS - 2; k >= 0; k--, unity = ntt_times(unity, unity, prime)) of_bit[k] = unity;
	for (k = 0; k < NTT_LEVELS; k++) {
		roots->rate[k] = ntt_times(undo, of_bit[k + 1], prime);
		undo = ntt_times(undo, ntt_power(of_bit[k + 1], prime - 2, prime), prime);
		roots->lanes[k][0] = field->one;
		for (bit = 0; bit < 3; bit++)
			for (b = 0; b < 1 << bit; b++)
				roots->lanes[k][b + (1 << bit)] =
						ntt_times(roots->lanes[k][b], of_bit[k + bit], prime);
	}
}

/* Field 0 is modulo 998244353. Fields 1 and 2 join it for exact integer products. */
static const ntt_field *ntt_get_field(int index) {
	static const uint32_t primes[] = {NTT_PRIME_0, NTT_PRIME_1, NTT_PRIME_2};
	static const uint32_t generators[] = {3, 3, 26};
	static ntt_field fields[3];
	ntt_field *field = &fields[index];
	const uint32_t prime = primes[index];
	if (field->prime) return field;
	const uint32_t unity = ntt_power(generators[index], prime >> NTT_LEVELS, prime);
	field->prime = prime;
	field->one = (0 - prime) % prime;
	ntt_fill_roots(&field->forward, unity, field);
	ntt_fill_roots(&field->backward, ntt_power(unity, prime - 2, prime), field);
	return field;
}

static size_t ntt_leaves(size_t count) {
	size_t leaves = 64;
	while (leaves * 12 < count) leaves *= 2;
	return leaves;
}

/* The least supported length that is count or more. */
static size_t ntt_length(size_t count) {
	const size_t leaves = ntt_leaves(count);
	return count < 320 ? 320 : (count + leaves - 1) / leaves * leaves;
}

static size_t ntt_leaf(size_t length) {
	return length / ntt_leaves(length);
}

/* The factor that cancels the doubling on each level back, and two Montgomery reductions. */
static uint32_t ntt_final_scale(const ntt_field *field, size_t length) {
	const uint32_t prime = field->prime, leaves = (uint32_t)ntt_leaves(length);
	return ntt_times(ntt_times(prime - (prime - 1) / leaves, field->one, prime), field->one, prime);
}

/* The transform in AVX2. After three levels, each of the eight blocks moves to a lane of its own,
 * so the other levels need no shuffle. Values stay below 4p < 2^32 going forward, 2p coming back.
 */

#ifdef TANGENT_HAS_AVX2
/* x, less bound if it is that large. */
static AVX2_INLINE __m256i ntt8_fold(__m256i x, __m256i bound) {
	return _mm256_min_epu32(x, _mm256_sub_epi32(x, bound));
}

/* Montgomery's reduction of a * b in the even lanes: adds the multiple of p that clears the low
 * half of `wide`. That multiple is a * (b * -1/p), so it need not wait for the product. */
static AVX2_INLINE __m256i ntt8_clear(__m256i wide, __m256i a, __m256i b, __m256i p) {
	b = _mm256_mul_epu32(b, _mm256_sub_epi32(p, avx2_all(2)));
	return _mm256_add_epi64(wide, _mm256_mul_epu32(_mm256_mul_epu32(a, b), p));
}

/* Any x times w < p in Montgomery form; below 2p. */
static AVX2_INLINE __m256i ntt8_times(__m256i x, __m256i w, __m256i p) {
	const __m256i even = ntt8_clear(_mm256_mul_epu32(x, w), x, w, p);
	x = avx2_odd(x), w = avx2_odd(w);
	return _mm256_blend_epi32(avx2_odd(even), ntt8_clear(_mm256_mul_epu32(x, w), x, w, p), 0xAA);
}

/* The same, below p. */
static AVX2_INLINE __m256i ntt8_exact(__m256i x, __m256i w, __m256i p) {
	return ntt8_fold(ntt8_times(x, w, p), p);
}

/* From below 4p to below 2p. */
static AVX2_INLINE __m256i ntt8_trim(__m256i x, __m256i p) {
	return ntt8_fold(x, _mm256_add_epi32(p, p));
}

/* Below 4p, for x and y below 2p. */
static AVX2_INLINE __m256i ntt8_minus(__m256i x, __m256i y, __m256i p) {
	return _mm256_sub_epi32(_mm256_add_epi32(x, _mm256_add_epi32(p, p)), y);
}

/* x + y and x - y. */
static AVX2_INLINE void ntt8_cross(__m256i *x, __m256i *y, __m256i p) {
	const __m256i difference = ntt8_minus(*x, *y, p);
	*x = _mm256_add_epi32(*x, *y), *y = difference;
}

static AVX2_INLINE void ntt8_split(__m256i *x, __m256i *y, __m256i w, __m256i p) {
	*x = ntt8_trim(*x, p), *y = ntt8_times(*y, w, p);
	ntt8_cross(x, y, p);
}

static AVX2_INLINE void ntt8_join(__m256i *x, __m256i *y, __m256i w, __m256i p) {
	ntt8_cross(x, y, p);
	*x = ntt8_trim(*x, p), *y = ntt8_times(*y, w, p);
}

/* Both at once where the root is 1, keeping values below 2p. */
static AVX2_INLINE void ntt8_plain(__m256i *x, __m256i *y, __m256i p) {
	ntt8_cross(x, y, p);
	*x = ntt8_trim(*x, p), *y = ntt8_trim(*y, p);
}

static AVX2_INLINE void ntt8_columns(__m256i *out, __m256i top, __m256i bottom) {
	out[0] = _mm256_permute2x128_si256(top, bottom, 0x20);
	out[4] = _mm256_permute2x128_si256(top, bottom, 0x31);
}

static AVX2_INLINE void ntt8_transpose(__m256i *out, const __m256i *v) {
	__m256i a = _mm256_unpacklo_epi32(v[0], v[1]), b = _mm256_unpacklo_epi32(v[2], v[3]);
	__m256i c = _mm256_unpacklo_epi32(v[4], v[5]), d = _mm256_unpacklo_epi32(v[6], v[7]);
	ntt8_columns(out, _mm256_unpacklo_epi64(a, b), _mm256_unpacklo_epi64(c, d));
	ntt8_columns(out + 1, _mm256_unpackhi_epi64(a, b), _mm256_unpackhi_epi64(c, d));
	a = _mm256_unpackhi_epi32(v[0], v[1]), b = _mm256_unpackhi_epi32(v[2], v[3]);
	c = _mm256_unpackhi_epi32(v[4], v[5]), d = _mm256_unpackhi_epi32(v[6], v[7]);
	ntt8_columns(out + 2, _mm256_unpacklo_epi64(a, b), _mm256_unpacklo_epi64(c, d));
	ntt8_columns(out + 3, _mm256_unpackhi_epi64(a, b), _mm256_unpackhi_epi64(c, d));
}

/* One direction of a depth-first walk. Each depth steps from root(2b) to root(2b + 2). */
typedef struct {
	const ntt_roots *roots;
	uint32_t prime, current[NTT_LEVELS][8];
	size_t leaf;
} ntt8_walk;

static AVX2_INLINE __m256i ntt8_next_root(ntt8_walk *walk, int depth, size_t block, __m256i p) {
	const __m256i w = avx2_load(block ? walk->current[depth] : walk->roots->lanes[depth + 1]);
	const uint32_t rate = walk->roots->rate[__builtin_ctz(~(unsigned)block)];
	avx2_store(walk->current[depth], ntt8_exact(w, avx2_all(rate), p));
	return w;
}

/* Two levels forward on 4 * quarter vectors, then on each quarter down to the leaves. */
static AVX2_FUNCTION void ntt8_descend(
		ntt8_walk *walk, __m256i *v, size_t quarter, int depth, size_t block) {
	const __m256i p = avx2_all(walk->prime), left = ntt8_next_root(walk, depth, block, p);
	const __m256i right = ntt8_exact(left, avx2_all(walk->roots->lanes[0][1]), p);
	const __m256i outer = ntt8_exact(left, left, p);
	size_t i;
	for (i = 0; i < quarter; i++) {
		__m256i a = v[i], b = v[quarter + i], c = v[2 * quarter + i], d = v[3 * quarter + i];
		ntt8_split(&a, &c, outer, p), ntt8_split(&b, &d, outer, p);
		ntt8_split(&a, &b, left, p), ntt8_split(&c, &d, right, p);
		v[i] = a, v[quarter + i] = b, v[2 * quarter + i] = c, v[3 * quarter + i] = d;
	}
	for (i = 0; i < 4 && quarter > walk->leaf; i++)
		ntt8_descend(walk, v + i * quarter, quarter / 4, depth + 2, 4 * block + i);
}

/* Whether the levels after the first three are odd in number, so that one must go alone. */
static int ntt8_odd_level(size_t length) {
	return __builtin_ctz((unsigned)ntt_leaves(length) / 8) % 2;
}

static AVX2_FUNCTION void ntt8_forward(const ntt_field *field, __m256i *spectrum, size_t length,
		const uint32_t *values, size_t count) {
	const __m256i p = avx2_all(field->prime), all = avx2_load(field->forward.lanes[0]);
	const uint32_t *root = field->forward.lanes[0];
	const __m256i turn = avx2_all(root[1]);
	const size_t size = length / 8;
	ntt8_walk walk;
	size_t i;
	for (i = 0; i < size; i += 8) {
		__m256i v[8] = {avx2_read(values, i, count), avx2_read(values, i + size, count),
				avx2_read(values, i + 2 * size, count), avx2_read(values, i + 3 * size, count),
				avx2_read(values, i + 4 * size, count), avx2_read(values, i + 5 * size, count),
				avx2_read(values, i + 6 * size, count), avx2_read(values, i + 7 * size, count)};
		ntt8_plain(v, v + 4, p), ntt8_plain(v + 1, v + 5, p);
		ntt8_plain(v + 2, v + 6, p), ntt8_plain(v + 3, v + 7, p);
		ntt8_plain(v, v + 2, p), ntt8_plain(v + 1, v + 3, p);
		ntt8_split(v + 4, v + 6, turn, p), ntt8_split(v + 5, v + 7, turn, p);
		ntt8_cross(v, v + 1, p), ntt8_split(v + 2, v + 3, turn, p);
		ntt8_split(v + 4, v + 5, avx2_all(root[2]), p);
		ntt8_split(v + 6, v + 7, avx2_all(root[3]), p);
		ntt8_transpose(spectrum + i, v);
	}
	const int odd = ntt8_odd_level(length);
	walk.roots = &field->forward, walk.prime = field->prime, walk.leaf = ntt_leaf(length);
	for (i = 0; odd && i < size / 2; i++) ntt8_split(spectrum + i, spectrum + size / 2 + i, all, p);
	ntt8_descend(&walk, spectrum, size / 4 >> odd, odd, 0);
	if (odd) ntt8_descend(&walk, spectrum + size / 2, size / 8, 1, 1);
}

/* a * b modulo x^leaf - wrap. Factors are below p, so 12 products reduce to under 3.8 p. */
static AVX2_INLINE void ntt8_leaf(
		__m256i *out, const __m256i *a, const __m256i *b, size_t leaf, __m256i wrap, __m256i p) {
	__m256i first[12][2], second[24][2];
	size_t k, i;
	for (i = 0; i < leaf; i++) {
		const __m256i x = ntt8_fold(ntt8_trim(a[i], p), p), wrapped = ntt8_exact(b[i], wrap, p);
		const __m256i y = ntt8_fold(ntt8_trim(b[i], p), p);
		first[i][0] = x, first[i][1] = avx2_odd(x);
		second[i][0] = wrapped, second[i][1] = avx2_odd(wrapped);
		second[leaf + i][0] = y, second[leaf + i][1] = avx2_odd(y);
	}
	for (k = 0; k < leaf; k++) {
		__m256i even = _mm256_setzero_si256(), odd = even;
		for (i = 0; i < leaf; i++) {
			even = _mm256_add_epi64(even, _mm256_mul_epu32(first[i][0], second[leaf + k - i][0]));
			odd = _mm256_add_epi64(odd, _mm256_mul_epu32(first[i][1], second[leaf + k - i][1]));
		}
		even = ntt8_clear(even, even, avx2_all(1), p), odd = ntt8_clear(odd, odd, avx2_all(1), p);
		out[k] = ntt8_trim(_mm256_blend_epi32(avx2_odd(even), odd, 0xAA), p);
	}
}

/* Multiplies the leaves of a and b into v, and undoes ntt8_descend. walks: forward, backward. */
static AVX2_FUNCTION void ntt8_ascend(ntt8_walk *walks, __m256i *v, const __m256i *a,
		const __m256i *b, size_t quarter, int depth, size_t block) {
	const __m256i p = avx2_all(walks->prime);
	size_t i;
	if (quarter == walks->leaf) {
		__m256i wraps[4];
		wraps[0] = ntt8_next_root(walks, depth, block, p);
		wraps[2] = ntt8_exact(wraps[0], avx2_all(walks->roots->lanes[0][1]), p);
		wraps[1] = _mm256_sub_epi32(p, wraps[0]), wraps[3] = _mm256_sub_epi32(p, wraps[2]);
		for (i = 0; i < 4; i++)
			ntt8_leaf(v + i * quarter, a + i * quarter, b + i * quarter, quarter, wraps[i], p);
	} else {
		for (i = 0; i < 4; i++)
			ntt8_ascend(walks, v + i * quarter, a + i * quarter, b + i * quarter, quarter / 4,
					depth + 2, 4 * block + i);
	}
	const __m256i left = ntt8_next_root(walks + 1, depth, block, p);
	const __m256i right = ntt8_exact(left, avx2_all(walks[1].roots->lanes[0][1]), p);
	const __m256i outer = ntt8_exact(left, left, p);
	for (i = 0; i < quarter; i++) {
		__m256i w = v[i], x = v[quarter + i], y = v[2 * quarter + i], z = v[3 * quarter + i];
		ntt8_join(&w, &x, left, p), ntt8_join(&y, &z, right, p);
		ntt8_join(&w, &y, outer, p), ntt8_join(&x, &z, outer, p);
		v[i] = w, v[quarter + i] = x, v[2 * quarter + i] = y, v[3 * quarter + i] = z;
	}
}

/* The last level back, scaled, to values[0 ..] and values[half ..]. */
static AVX2_INLINE void ntt8_write(
		uint32_t *values, size_t half, __m256i x, __m256i y, __m256i scale, __m256i p) {
	ntt8_cross(&x, &y, p);
	avx2_store(values, ntt8_exact(x, scale, p)), avx2_store(values + half, ntt8_exact(y, scale, p));
}

static AVX2_FUNCTION void ntt8_product(const ntt_field *field, uint32_t *values, size_t length,
		const __m256i *a, const __m256i *b, __m256i *work) {
	const __m256i p = avx2_all(field->prime), all = avx2_load(field->backward.lanes[0]);
	const __m256i scale = avx2_all(ntt_final_scale(field, length));
	const uint32_t *root = field->backward.lanes[0];
	const __m256i turn = avx2_all(root[1]);
	const size_t size = length / 8, half = size / 2;
	const int odd = ntt8_odd_level(length);
	ntt8_walk walks[2];
	size_t i;
	walks[0].roots = &field->forward, walks[1].roots = &field->backward;
	walks->prime = field->prime, walks->leaf = ntt_leaf(length);
	ntt8_ascend(walks, work, a, b, size / 4 >> odd, odd, 0);
	if (odd) ntt8_ascend(walks, work + half, a + half, b + half, size / 8, 1, 1);
	for (i = 0; odd && i < half; i++) ntt8_join(work + i, work + half + i, all, p);
	for (i = 0; i < size; i += 8) {
		__m256i v[8];
		ntt8_transpose(v, work + i);
		ntt8_plain(v, v + 1, p), ntt8_join(v + 2, v + 3, turn, p);
		ntt8_join(v + 4, v + 5, avx2_all(root[2]), p);
		ntt8_join(v + 6, v + 7, avx2_all(root[3]), p);
		ntt8_plain(v, v + 2, p), ntt8_plain(v + 1, v + 3, p);
		ntt8_join(v + 4, v + 6, turn, p), ntt8_join(v + 5, v + 7, turn, p);
		ntt8_write(values + i, 4 * size, v[0], v[4], scale, p);
		ntt8_write(values + i + size, 4 * size, v[1], v[5], scale, p);
		ntt8_write(values + i + 2 * size, 4 * size, v[2], v[6], scale, p);
		ntt8_write(values + i + 3 * size, 4 * size, v[3], v[7], scale, p);
	}
}
#endif

/* The transform in plain C. Every value is kept below p. */

/* x mod p, for x < 2p. */
static __inline uint32_t ntt_fold(uint32_t x, uint32_t prime) {
	return x - prime < x ? x - prime : x;
}

/* wide / 2^32 mod p, below wide / 2^32 + p. As 2^32 divides (p - 1)^2, -1/p is p - 2. */
static __inline uint32_t ntt_reduce(uint64_t wide, uint32_t prime) {
	const uint32_t multiple = (uint32_t)wide * (prime - 2);
	return (uint32_t)((wide + (uint64_t)multiple * prime) >> 32);
}

static __inline uint32_t ntt_montgomery(uint32_t a, uint32_t b, uint32_t prime) {
	return ntt_fold(ntt_reduce((uint64_t)a * b, prime), prime);
}

/* root(block + 1) from root(block). */
static uint32_t ntt_next_root(uint32_t root, size_t block, const ntt_roots *roots, uint32_t prime) {
	const uint32_t *rate = roots->rate;
	for (; block % 2; block /= 2) rate++;
	return ntt_montgomery(root, ntt_montgomery(*rate, *rate, prime), prime);
}

static void ntt_portable_forward(const ntt_field *field, uint32_t *spectrum, size_t length,
		const uint32_t *values, size_t count) {
	const uint32_t prime = field->prime;
	size_t half, block, i;
	for (i = 0; i < length; i++) spectrum[i] = i < count ? ntt_fold(values[i], prime) : 0;
	for (half = length / 2; half >= ntt_leaf(length); half /= 2) {
		uint32_t root = field->one, *low = spectrum;
		for (block = 0; low < spectrum + length; block++, low += 2 * half) {
			for (i = 0; i < half; i++) {
				const uint32_t x = low[i], y = ntt_montgomery(low[half + i], root, prime);
				low[i] = ntt_fold(x + y, prime);
				low[half + i] = ntt_fold(x + prime - y, prime);
			}
			root = ntt_next_root(root, block, &field->forward, prime);
		}
	}
}

/* a * b modulo x^leaf - wrap. A sum of 12 products reduces to under 3.8 p, which fits. */
static void ntt_portable_leaf(uint32_t *out, const uint32_t *a, const uint32_t *b, size_t leaf,
		uint32_t wrap, uint32_t prime) {
	uint32_t shifted[24];
	size_t k, i;
	for (i = 0; i < leaf; i++)
		shifted[i] = ntt_montgomery(b[i], wrap, prime), shifted[leaf + i] = b[i];
	for (k = 0; k < leaf; k++) {
		uint64_t sum = 0;
		for (i = 0; i < leaf; i++) sum += (uint64_t)a[i] * shifted[leaf + k - i];
		out[k] = ntt_fold(ntt_fold(ntt_reduce(sum, prime), 2 * prime), prime);
	}
}

static void ntt_portable_product(const ntt_field *field, uint32_t *values, size_t length,
		const uint32_t *a, const uint32_t *b) {
	const uint32_t prime = field->prime, scale = ntt_final_scale(field, length);
	const size_t leaf = ntt_leaf(length);
	uint32_t root = field->one, *low;
	size_t half, block, i;
	for (block = i = 0; i < length; block++, i += 2 * leaf) {
		ntt_portable_leaf(values + i, a + i, b + i, leaf, root, prime);
		ntt_portable_leaf(values + i + leaf, a + i + leaf, b + i + leaf, leaf, prime - root, prime);
		root = ntt_next_root(root, block, &field->forward, prime);
	}
	for (half = leaf; half < length; half *= 2) {
		root = field->one;
		for (block = 0, low = values; low < values + length; block++, low += 2 * half) {
			for (i = 0; i < half; i++) {
				const uint32_t x = low[i], y = low[half + i];
				low[i] = ntt_fold(x + y, prime);
				low[half + i] = ntt_montgomery(x + prime - y, root, prime);
			}
			root = ntt_next_root(root, block, &field->backward, prime);
		}
	}
	for (i = 0; i < length; i++) values[i] = ntt_montgomery(values[i], scale, prime);
}

/* Exact cyclic convolution modulo a prime: the one transform under the bignum and the series. */

/* Aligned room for count spectra. The three slots are kept between calls, because a fresh page
 * costs more than transforming it: so the snippets built on this are for one thread. */
static __inline uint32_t *ntt_scratch(int slot, size_t count, size_t length) {
	static uint32_t *memory[3];
	static size_t sizes[3];
	tangent_require(length <= NTT_MAX_LENGTH, "too long for the transform");
	if (sizes[slot] < count * length) {
		sizes[slot] = count * length;
		memory[slot] = (uint32_t *)tangent_resize(memory[slot], sizes[slot] + 16, sizeof(uint32_t));
	}
	return memory[slot] + (0 - (uintptr_t)memory[slot]) % 64 / sizeof(uint32_t);
}

/* The spectrum of count <= length values below 2p. The two must not overlap. */
static __inline void ntt_forward(const ntt_field *field, uint32_t *spectrum, size_t length,
		const uint32_t *values, size_t count) {
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) {
		ntt8_forward(field, (__m256i *)spectrum, length, values, count);
		return;
	}
#endif
	ntt_portable_forward(field, spectrum, length, values, count);
}

/* The product of two spectra modulo x^length - 1, as values below p. work is overwritten and may
 * be a; values may be b. Nothing else may overlap, unless a is b. */
static __inline void ntt_product(const ntt_field *field, uint32_t *values, size_t length,
		const uint32_t *a, const uint32_t *b, void *work) {
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) {
		ntt8_product(
				field, values, length, (const __m256i *)a, (const __m256i *)b, (__m256i *)work);
		return;
	}
#endif
	(void)work;
	ntt_portable_product(field, values, length, a, b);
}

/* Bignum products by the transform: modulo three primes, joined by the Chinese remainder theorem.
 * A column is under NTT_MAX_LENGTH * 10^18 < 1.1e26, and the primes multiply to 7.8e26. */

/* A view of an operand, with its three spectra if they are kept for several products. */
typedef struct {
	bignum value;
	size_t length;
	const uint32_t *spectra;
} bignum_factor;

/* Slot 1 or 2 keeps the spectra, until that slot is used again; slot 0 keeps none. */
static bignum_factor bignum_prepare(bignum value, size_t length, int slot) {
	uint32_t *spectra = slot ? ntt_scratch(slot, 3, length) : NULL;
	const bignum_factor factor = {value, length, spectra};
	int k;
	for (k = 0; slot && k < 3; k++, spectra += length)
		ntt_forward(ntt_get_field(k), spectra, length, value.limbs, value.length);
	return factor;
}

static const uint32_t *bignum_spectrum(const bignum_factor *factor, int k, uint32_t *room) {
	if (factor->spectra) return factor->spectra + (size_t)k * factor->length;
	ntt_forward(ntt_get_field(k), room, factor->length, factor->value.limbs, factor->value.length);
	return room;
}

/* 1/p0 mod p1, 1/p0 mod p2 and 1/p1 mod p2, in Montgomery form. */
enum { NTT_OVER_01 = 598387414, NTT_OVER_02 = 377487397, NTT_OVER_12 = 256 };

#ifdef TANGENT_HAS_AVX2
static AVX2_FUNCTION void bignum_garner8(
		const uint32_t *r0, uint32_t *r1, uint32_t *r2, size_t i, size_t end) {
	const __m256i p1 = avx2_all(NTT_PRIME_1), p2 = avx2_all(NTT_PRIME_2);
	for (i -= i % 8; i < end; i += 8) {
		const __m256i a = avx2_load(r0 + i);
		__m256i b = ntt8_minus(avx2_load(r1 + i), a, p1), c = ntt8_minus(avx2_load(r2 + i), a, p2);
		b = ntt8_exact(b, avx2_all(NTT_OVER_01), p1);
		c = ntt8_minus(ntt8_times(c, avx2_all(NTT_OVER_02), p2), b, p2);
		avx2_store(r1 + i, b), avx2_store(r2 + i, ntt8_exact(c, avx2_all(NTT_OVER_12), p2));
	}
}
#endif

/* Rewrites the residues so that each column is r0 + p0 * r1 + p0 * p1 * r2. */
static void bignum_garner(const uint32_t *r0, uint32_t *r1, uint32_t *r2, size_t i, size_t end) {
#ifdef TANGENT_HAS_AVX2
	if (__builtin_cpu_supports("avx2")) bignum_garner8(r0, r1, r2, i, end), i = end;
#endif
	for (; i < end; i++) {
		r1[i] = ntt_montgomery(r1[i] + 2 * NTT_PRIME_1 - r0[i], NTT_OVER_01, NTT_PRIME_1);
		r2[i] = ntt_montgomery(r2[i] + 2 * NTT_PRIME_2 - r0[i], NTT_OVER_02, NTT_PRIME_2);
		r2[i] = ntt_montgomery(r2[i] + 2 * NTT_PRIME_2 - r1[i], NTT_OVER_12, NTT_PRIME_2);
	}
}

/* The columns of a * b from `from` up, carried; those past the transform's length wrap around.
 * The result is untrimmed, with length + 2 - from limbs. */
static bignum bignum_cyclic(const bignum_factor *a, const bignum_factor *b, size_t from) {
	const uint64_t both = (uint64_t)NTT_PRIME_0 * NTT_PRIME_1;
	const size_t length = a->length;
	uint32_t *work = ntt_scratch(0, 3, length), *r1 = work + length, *r2 = r1 + length;
	bignum result = bignum_make(length + 2);
	uint32_t *out = result.limbs, *const residues[3] = {out, r1, r2};
	uint64_t carry = 0;
	size_t i;
	int k;
	for (k = 0; k < 3; k++) {
		const uint32_t *first = bignum_spectrum(a, k, work);
		const uint32_t *second = a == b ? first : bignum_spectrum(b, k, r2);
		ntt_product(ntt_get_field(k), residues[k], length, first, second, work);
	}
	bignum_garner(out, r1, r2, from, length);
	for (i = from; i < length; i++) { /* Three terms under 10^18 each, so the sum fits. */
		const uint64_t sum =
				out[i] + (uint64_t)NTT_PRIME_0 * r1[i] + both % BIGNUM_BASE * r2[i] + carry;
		out[i - from] = (uint32_t)(sum % BIGNUM_BASE);
		carry = sum / BIGNUM_BASE + both / BIGNUM_BASE * r2[i];
	}
	out[i - from] = (uint32_t)(carry % BIGNUM_BASE);
	out[i - from + 1] = (uint32_t)(carry / BIGNUM_BASE);
	result.length -= from;
	return result;
}

/* Adds n * BASE^at to a ring of limbs, modulo BASE^ring.length - 1. */
static void bignum_ring_add(bignum ring, bignum n, size_t at) {
	uint32_t carry = 0;
	size_t i;
	for (i = 0; i < n.length || carry; i++) {
		const uint32_t limb = ring.limbs[at] + bignum_limb(&n, i) + carry;
		carry = limb >= BIGNUM_BASE;
		ring.limbs[at] = carry ? limb - BIGNUM_BASE : limb;
		if (++at == ring.length) at = 0;
	}
}

/* Negates modulo BASE^length - 1. */
static void bignum_complement(bignum ring) {
	size_t i;
	for (i = 0; i < ring.length; i++) ring.limbs[i] = BIGNUM_BASE - 1 - ring.limbs[i];
}

/* n - a * b, known to lie in [0, BASE^(length - 1)). The high limbs cancel, so working modulo
 * BASE^length - 1 loses nothing and halves the transform. */
static void bignum_residual(bignum *out, bignum n, const bignum_factor *a, const bignum_factor *b) {
	bignum ring = bignum_cyclic(a, b, 0);
	const bignum overflow = bignum_high(&ring, a->length);
	ring.length = a->length;
	bignum_ring_add(ring, overflow, 0);
	bignum_complement(ring);
	bignum_ring_add(ring, n, 0);
	if (ring.limbs[ring.length - 1] != 0) ring.length = 0; /* All nines is zero too. */
	bignum_move(out, ring);
}

/* Divides by BASE^limbs in place. */
static void bignum_drop(bignum *n, size_t limbs) {
	n->length = bignum_high(n, limbs).length;
	if (n->length > 0) memmove(n->limbs, n->limbs + limbs, n->length * sizeof(uint32_t));
}

/* a * b / BASE^drop, under 1.2 too low. Two guard columns are enough:
 * those below them carry under length / BASE. The product must fit the transform. */
static void bignum_high_product(bignum *out, bignum a, const bignum_factor *b, size_t drop) {
	const bignum_factor first = bignum_prepare(a, b->length, 0);
	bignum product = bignum_cyclic(&first, b, drop - 2);
	bignum_drop(&product, 2);
	bignum_move(out, product);
}

/* Reciprocals, quotients and roots by Newton's method, doubling the precision at each step.
 *
 * "x to p limbs" is an integer that is under 3 below x * BASE^p, and never above it. Staying below
 * keeps every residual positive. D, a divisor or a root, is read as a fraction in [1/BASE, 1). */

#define BIGNUM_NEWTON_BASE 300 /* Limbs up to which the iterations start by longhand. */

/* x = x * BASE^limbs + correction - 1, which takes back any overshoot; frees the correction. */
static void bignum_extend(bignum *x, size_t limbs, bignum *correction) {
	const bignum result = bignum_make(x->length + limbs + 1);
	size_t i;
	memset(result.limbs, 0, result.length * sizeof(uint32_t));
	memcpy(result.limbs + limbs, x->limbs, x->length * sizeof(uint32_t));
	bignum_ring_add(result, *correction, 0);
	for (i = 0; result.limbs[i] == 0; i++) result.limbs[i] = BIGNUM_BASE - 1;
	result.limbs[i]--;
	bignum_move(x, result);
	bignum_free(correction);
}

/* y = 1/D to p limbs, from d = D to p + 3 limbs. */
static void bignum_first_reciprocal(bignum *y, const bignum *d, size_t p) {
	uint32_t limb = 1;
	const bignum one = {&limb, 1};
	bignum_longhand_quotient(y, &one, d, 2 * p + 5 - d->length);
}

/* y += y (1 - D y), from `known` limbs to p < 2 * known; d is D to p + 3 limbs, at a transform
 * length of p + 5 or more. The step leaves (1 - D y)^2 / D < 10 / BASE units; truncating the
 * product loses 1.2, and bignum_extend 1. */
static void bignum_refine_reciprocal(
		bignum *y, const bignum_factor *y_factor, size_t known, const bignum_factor *d, size_t p) {
	/* Only the top of 1 - D y counts. The 1 and all that wraps around fall below it. */
	bignum error = bignum_cyclic(d, y_factor, known - 1);
	error.length -= 2;
	bignum_complement(error);
	if (error.limbs[error.length - 1] != 0) error.length = 0; /* Just below zero. */
	bignum_high_product(&error, bignum_high(&error, 2), y_factor, known + 2);
	bignum_extend(y, p - known, &error);
}

/* A root in the making: s is D to p limbs, and y is 1/D to p - 3. */
typedef struct {
	bignum s, y;
	bignum_factor s_factor;
} bignum_root_state;

/* s += (n - s^2) y / 2, from `known` limbs to p <= 2 * known - 4. The overshoot, and the effect of
 * the error in y, are each under 10 / BASE units. The last step needs no new y. */
static void bignum_newton_root(bignum_root_state *state, const bignum *n, size_t p, int last) {
	const size_t known = (p + 5) / 2, length = ntt_length(p + 2);
	bignum error = BIGNUM_ZERO;
	size_t i;
	if (p <= BIGNUM_NEWTON_BASE) {
		bignum_longhand_root(&state->s, n, p);
		bignum_first_reciprocal(&state->y, &state->s, p - 3);
		state->s_factor = bignum_prepare(state->s, length, 0);
		return;
	}
	bignum_newton_root(state, n, known, 0);
	const bignum top = bignum_high(n, (n->length + 1) / 2 * 2 - 2 * known);
	bignum_residual(&error, top, &state->s_factor, &state->s_factor);
	for (i = 0; i < error.length; i++) /* Halves it. */
		error.limbs[i] = error.limbs[i] / 2 + bignum_limb(&error, i + 1) % 2 * (BIGNUM_BASE / 2);
	const bignum_factor y_factor = bignum_prepare(state->y, length, last ? 0 : 1);
	bignum_high_product(&error, bignum_high(&error, 2 * known - p - 2), &y_factor, known - 1);
	bignum_extend(&state->s, p - known, &error);
	if (last) return;
	state->s_factor = bignum_prepare(state->s, length, 2);
	bignum_refine_reciprocal(&state->y, &y_factor, known - 3, &state->s_factor, p - 3);
}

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

#define BIGNUM_TRANSFORM_FROM 150

static void bignum_check_size(const bignum *n) {
	tangent_require(n->length <= 50000000, "a bignum has over 450,000,000 digits");
}

static __inline int bignum_fast_parse(bignum *out, const char *text, size_t length) {
	const bignum result = bignum_make(length / 9 + 1);
	uint64_t faults = length == 0;
	uint32_t top = 0;
	size_t i;
	for (i = 0; i < length % 9; i++, text++)
		faults |= *text < '0' || *text > '9', top = top * 10 + (uint32_t)(*text - '0');
	result.limbs[length / 9] = top;
	for (i = length / 9; i-- > 0; text += 9) {
		const uint32_t digit = (uint32_t)(text[8] - '0');
		faults |= digit > 9;
		result.limbs[i] = eight_parse(text, &faults) * 10 + digit;
	}
	bignum_move(faults ? NULL : out, result);
	return !faults;
}

/* Nine digits for each limb, highest first. */
static __inline char *bignum_format_limbs(char *text, const uint32_t *limbs, size_t count) {
	for (; count-- > 0; text += 9) {
		eight_format(text, limbs[count] / 10);
		text[8] = (char)('0' + limbs[count] % 10);
	}
	return text;
}

/* n - a * b, known to lie in [0, BASE^(b->length + 1)): so the low limbs decide it. */
static void bignum_small_residual(bignum *out, const bignum *n, bignum a, bignum b) {
	const size_t length = b.length + 1;
	uint32_t borrow = 0;
	size_t i;
	if (a.length > length) a.length = length;
	const bignum rest = a.length < b.length ? bignum_low_product(&b, &a, length)
											: bignum_low_product(&a, &b, length);
	for (i = 0; i < length; i++) {
		const uint32_t taken = rest.limbs[i] + borrow;
		borrow = bignum_limb(n, i) < taken;
		rest.limbs[i] = bignum_limb(n, i) + borrow * BIGNUM_BASE - taken;
	}
	bignum_move(out, rest);
}

/* Finds the remainder of a root that is at most 1 too low, and corrects both. */
static void bignum_settle_root(bignum *root, bignum *remainder, const bignum *n) {
	bignum rest = BIGNUM_ZERO, gap = BIGNUM_ZERO;
	const bignum_factor factor = bignum_prepare(*root, ntt_length(root->length + 2), 0);
	if (root->length < BIGNUM_TRANSFORM_FROM)
		bignum_small_residual(&rest, n, *root, *root);
	else
		bignum_residual(&rest, *n, &factor, &factor);
	bignum_scale(&gap, root, 2, 1);
	if (bignum_subtract(&rest, &rest, &gap)) bignum_scale(root, root, 1, 1);
	bignum_move(remainder, rest);
	bignum_free(&gap);
}

/* With one limb after the point, the floor is certain unless that limb is within 3 of BASE. */
static __inline void bignum_fast_isqrt(bignum *root, bignum *remainder, const bignum *n) {
	const size_t length = (n->length + 1) / 2 + 1;
	bignum_root_state state = {BIGNUM_ZERO, BIGNUM_ZERO, {BIGNUM_ZERO, 0, NULL}};
	bignum_check_size(n);
	if (length > BIGNUM_LONGHAND_MAX) {
		bignum_newton_root(&state, n, length, 1);
	} else if (n->length > 1) {
		bignum_longhand_root(&state.s, n, length);
	} else {
		state.s = bignum_make(2);
		state.s.limbs[0] = 0, state.s.limbs[1] = (uint32_t)isqrt_u64(bignum_limb(n, 0));
	}
	const int certain = bignum_limb(&state.s, 0) < BIGNUM_BASE - 3;
	bignum_drop(&state.s, 1);
	if (remainder || !certain) bignum_settle_root(&state.s, remainder, n);
	bignum_move(root, state.s);
	bignum_free(&state.y);
}

#define bignum_parse bignum_fast_parse
#define bignum_isqrt bignum_fast_isqrt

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

/* The fast tier's bignums on the buffered input and output of fast_io.h. */

static __inline int fast_read_bignum(bignum *n) {
	size_t length;
	const char *word = fast_read_word(&length);
	return bignum_parse(n, word, length);
}

/* In pieces, so that the buffer stays in the cache. */
static __inline void fast_write_bignum(const bignum *n, char after) {
	size_t left = n->length > 0 ? n->length - 1 : 0;
	fast_commit(eight_format_short(fast_reserve(16), bignum_limb(n, left)));
	while (left > 0) {
		const size_t count = left < 1024 ? left : 1024;
		left -= count;
		bignum_format_limbs(fast_reserve(9 * count), n->limbs + left, count);
		fast_commit(9 * count);
	}
	fast_write_char(after);
}


int main(void) {
	bignum n = BIGNUM_ZERO;
	uint32_t count;
	if (!fast_read_bignum(&n)) return 1;
	for (count = bignum_limb(&n, 0); count > 0 && fast_read_bignum(&n); count--) {
		bignum_isqrt(&n, NULL, &n);
		fast_write_bignum(&n, '\n');
	}
	bignum_free(&n);
	return 0;
}
