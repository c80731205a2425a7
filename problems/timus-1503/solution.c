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

/* n * BASE^limbs. */
static void bignum_shift(bignum *out, const bignum *n, size_t limbs) {
	const bignum result = bignum_make(n->length + limbs);
	memset(result.limbs, 0, limbs * sizeof(uint32_t));
	if (n->length > 0) memcpy(result.limbs + limbs, n->limbs, n->length * sizeof(uint32_t));
	bignum_move(out, result);
}

static __inline void bignum_copy(bignum *out, const bignum *n) {
	bignum_shift(out, n, 0);
}

static __inline void bignum_set(bignum *out, uint64_t value) {
	const bignum result = bignum_make(3);
	size_t i;
	for (i = 0; i < 3; i++, value /= BIGNUM_BASE) result.limbs[i] = (uint32_t)(value % BIGNUM_BASE);
	bignum_move(out, result);
}

/* One or more decimal digits, and nothing else. */
static __inline int bignum_parse(bignum *out, const char *text, size_t length) {
	const bignum result = bignum_make((length + 8) / 9);
	uint32_t limb = 0;
	int valid = length > 0;
	for (; length-- > 0; text++) {
		valid &= *text >= '0' && *text <= '9';
		limb = limb * 10 + (uint32_t)(*text - '0');
		if (length % 9 == 0) result.limbs[length / 9] = limb, limb = 0;
	}
	bignum_move(valid ? out : NULL, result);
	return valid;
}

/* Writes a string into 9 * n->length + 2 bytes at most, and returns its length. */
static __inline size_t bignum_format(char *text, const bignum *n) {
	size_t i = n->length > 0 ? n->length - 1 : 0;
	char *end = text + sprintf(text, "%u", (unsigned)bignum_limb(n, i));
	while (i-- > 0) end += sprintf(end, "%09u", (unsigned)n->limbs[i]);
	return (size_t)(end - text);
}

/* -1, 0 or 1. */
static __inline int bignum_compare(const bignum *a, const bignum *b) {
	size_t i = a->length;
	if (i != b->length) return i < b->length ? -1 : 1;
	while (i-- > 0)
		if (a->limbs[i] != b->limbs[i]) return a->limbs[i] < b->limbs[i] ? -1 : 1;
	return 0;
}

static __inline void bignum_add(bignum *sum, const bignum *a, const bignum *b) {
	const bignum result = bignum_make((a->length > b->length ? a->length : b->length) + 1);
	uint32_t carry = 0;
	size_t i;
	for (i = 0; i < result.length; i++) {
		const uint32_t limb = bignum_limb(a, i) + bignum_limb(b, i) + carry;
		carry = limb >= BIGNUM_BASE;
		result.limbs[i] = limb - carry * BIGNUM_BASE;
	}
	bignum_move(sum, result);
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

/* Returns the remainder. The divisor must not be 0. */
static __inline uint32_t bignum_divide_small(bignum *quotient, const bignum *n, uint32_t divisor) {
	const bignum result = bignum_make(n->length);
	uint64_t rest = 0;
	size_t i;
	for (i = n->length; i-- > 0; rest %= divisor) {
		rest = rest * BIGNUM_BASE + n->limbs[i];
		result.limbs[i] = (uint32_t)(rest / divisor);
	}
	bignum_move(quotient, result);
	return (uint32_t)rest;
}

static __inline void bignum_multiply(bignum *product, const bignum *a, const bignum *b) {
	const bignum result = bignum_make(a->length + b->length);
	uint64_t carry = 0;
	size_t column, i;
	for (column = 0; column < result.length; column++) {
		const size_t end = column < a->length ? column + 1 : a->length;
		uint64_t sum = carry;
		carry = 0;
		for (i = column < b->length ? 0 : column + 1 - b->length; i < end; i++) {
			sum += (uint64_t)a->limbs[i] * b->limbs[column - i];
			if (i % 16 == 15) carry += sum / BIGNUM_BASE, sum %= BIGNUM_BASE; /* 18 would fit. */
		}
		carry += sum / BIGNUM_BASE;
		result.limbs[column] = (uint32_t)(sum % BIGNUM_BASE);
	}
	bignum_move(product, result);
}

/* Adds digit * n to the n->length + 1 limbs at window; the top one is left signed. */
static void bignum_add_multiple(uint32_t *window, const bignum *n, int64_t digit) {
	const int64_t base = BIGNUM_BASE;
	int64_t carry = 0;
	size_t i;
	for (i = 0; i < n->length; i++) { /* The base^2 lent here keeps the sum positive. */
		const uint64_t sum = (uint64_t)(base * base + window[i] + digit * n->limbs[i] + carry);
		window[i] = (uint32_t)(sum % BIGNUM_BASE);
		carry = (int64_t)(sum / BIGNUM_BASE) - base;
	}
	window[i] += (uint32_t)carry;
}

/* Refuses b = 0. Either result may be NULL. Long division: with the divisor scaled to a top limb
 * of BASE / 2 or more, the digit guessed from that limb is at most 2 too large. */
static __inline int bignum_divide(
		bignum *quotient, bignum *remainder, const bignum *a, const bignum *b) {
	bignum rest = BIGNUM_ZERO, divisor = BIGNUM_ZERO;
	const size_t length = b->length;
	size_t i = a->length < length ? 0 : a->length - length + 1;
	if (length == 0) return 0;
	const bignum result = bignum_make(i);
	const uint32_t factor = BIGNUM_BASE / (b->limbs[length - 1] + 1);
	bignum_scale(&rest, a, factor, 0); /* Leaves zeros above the top limb. */
	bignum_scale(&divisor, b, factor, 0);
	while (i-- > 0) {
		uint32_t *window = rest.limbs + i;
		const int64_t top = (int64_t)window[length] * BIGNUM_BASE + window[length - 1];
		int64_t digit = top / divisor.limbs[length - 1];
		if (digit >= BIGNUM_BASE) digit = BIGNUM_BASE - 1;
		bignum_add_multiple(window, &divisor, -digit);
		for (; window[length] != 0; digit--) bignum_add_multiple(window, &divisor, 1);
		result.limbs[i] = (uint32_t)digit;
	}
	bignum_move(quotient, result);
	bignum_divide_small(remainder, &rest, factor);
	bignum_free(&rest), bignum_free(&divisor);
	return 1;
}

/* Bignums as fixed-point decimals. */

/* n * 10^digits. */
static __inline void bignum_shift_digits(bignum *out, const bignum *n, size_t digits) {
	uint32_t factor = 1;
	for (; digits % 9 != 0; digits--) factor *= 10;
	bignum_scale(out, n, factor, 0);
	bignum_shift(out, out, digits / 9);
}

/* n / 10^decimals as text, which the caller frees. Zero has no sign. */
static __inline char *bignum_fixed_text(const bignum *n, size_t decimals, int negative) {
	char *text = (char *)tangent_resize(NULL, 9 * n->length + decimals + 5, 1);
	char *digits = text + (negative && n->length > 0);
	text[0] = '-';
	const size_t length = bignum_format(digits, n);
	const size_t zeros = length > decimals ? 0 : decimals + 1 - length;
	char *point = digits + zeros + length - decimals;
	memmove(digits + zeros, digits, length + 1);
	memset(digits, '0', zeros);
	if (decimals > 0) memmove(point + 1, point, decimals + 1), *point = '.';
	return text;
}

/* Signed integers of any size, on either tier of the bignum. */

#define BIGNUM_SIGNED_ZERO \
	{ BIGNUM_ZERO, 0 }

/* negative is 0 or 1, and zero is never negative. */
typedef struct {
	bignum magnitude;
	int negative;
} bignum_signed;

static __inline void bignum_signed_mark(bignum_signed *n, int negative) {
	if (n) n->negative = negative && n->magnitude.length > 0;
}

static __inline void bignum_signed_free(bignum_signed *n) {
	bignum_free(&n->magnitude);
	n->negative = 0;
}

static __inline void bignum_signed_copy(bignum_signed *out, const bignum_signed *n) {
	bignum_copy(&out->magnitude, &n->magnitude);
	out->negative = n->negative;
}

/* Digits after an optional sign. */
static __inline int bignum_signed_parse(bignum_signed *out, const char *text, size_t length) {
	const size_t sign = length > 0 && (text[0] == '-' || text[0] == '+');
	if (!bignum_parse(&out->magnitude, text + sign, length - sign)) return 0;
	bignum_signed_mark(out, text[0] == '-');
	return 1;
}

static __inline int bignum_signed_sign(const bignum_signed *n) {
	return n->negative ? -1 : n->magnitude.length > 0;
}

static __inline int bignum_signed_compare(const bignum_signed *a, const bignum_signed *b) {
	if (a->negative != b->negative) return b->negative - a->negative;
	return bignum_compare(&a->magnitude, &b->magnitude) * (a->negative ? -1 : 1);
}

static __inline void bignum_signed_add(
		bignum_signed *sum, const bignum_signed *a, const bignum_signed *b) {
	const bignum_signed *larger = bignum_compare(&a->magnitude, &b->magnitude) < 0 ? b : a;
	const int negative = larger->negative;
	if (a->negative == b->negative)
		bignum_add(&sum->magnitude, &a->magnitude, &b->magnitude);
	else
		bignum_subtract(&sum->magnitude, &larger->magnitude, &(larger == a ? b : a)->magnitude);
	bignum_signed_mark(sum, negative);
}

static __inline void bignum_signed_subtract(
		bignum_signed *difference, const bignum_signed *a, const bignum_signed *b) {
	const bignum_signed opposite = {b->magnitude, !b->negative};
	bignum_signed_add(difference, a, &opposite);
}

static __inline void bignum_signed_multiply(
		bignum_signed *product, const bignum_signed *a, const bignum_signed *b) {
	bignum_multiply(&product->magnitude, &a->magnitude, &b->magnitude);
	bignum_signed_mark(product, a->negative != b->negative);
}

/* Refuses b = 0. Either result may be NULL. The remainder takes the sign of a. */
static __inline int bignum_signed_divide(bignum_signed *quotient, bignum_signed *remainder,
		const bignum_signed *a, const bignum_signed *b) {
	const int a_negative = a->negative, b_negative = b->negative;
	if (!bignum_divide(quotient ? &quotient->magnitude : NULL,
				remainder ? &remainder->magnitude : NULL, &a->magnitude, &b->magnitude))
		return 0;
	bignum_signed_mark(quotient, a_negative != b_negative);
	bignum_signed_mark(remainder, a_negative);
	return 1;
}

/* Integer polynomials, and Sturm chains to count their real roots exactly. A positive factor
 * changes no sign and no root, so every result is kept free of common factors. */

/* Highest degree first. The first term is not 0, so the zero polynomial has none. */
typedef struct {
	bignum_signed *terms;
	size_t length;
} sturm_polynomial;

/* p, p', then each negated remainder; the last link is gcd(p, p'). */
typedef struct {
	sturm_polynomial *links;
	size_t length;
} sturm_chain;

static sturm_polynomial sturm_copy(const bignum_signed *terms, size_t length) {
	const bignum_signed zero = BIGNUM_SIGNED_ZERO;
	sturm_polynomial p;
	size_t i;
	while (length > 0 && bignum_signed_sign(terms) == 0) terms++, length--;
	p.terms = (bignum_signed *)tangent_resize(NULL, length, sizeof zero), p.length = length;
	for (i = 0; i < length; i++) p.terms[i] = zero, bignum_signed_copy(p.terms + i, terms + i);
	return p;
}

static void sturm_free(sturm_polynomial p) {
	while (p.length > 0) bignum_signed_free(&p.terms[--p.length]);
	free(p.terms);
}

/* Divides by the greatest common divisor of the terms, and negates on request. */
static sturm_polynomial sturm_reduce(sturm_polynomial p, int negate) {
	bignum common = BIGNUM_ZERO, other = BIGNUM_ZERO;
	size_t i;
	for (i = 0; i < p.length; i++) {
		bignum_copy(&other, &p.terms[i].magnitude);
		while (bignum_divide(NULL, &common, &common, &other)) {
			const bignum remainder = common;
			common = other, other = remainder;
		}
	}
	for (i = 0; i < p.length; i++) {
		bignum_divide(&p.terms[i].magnitude, NULL, &p.terms[i].magnitude, &common);
		bignum_signed_mark(p.terms + i, p.terms[i].negative != negate);
	}
	bignum_free(&common), bignum_free(&other);
	return p;
}

static sturm_polynomial sturm_derivative(sturm_polynomial p) {
	const sturm_polynomial slope = sturm_copy(p.terms, p.length - 1);
	size_t i;
	for (i = 0; i < slope.length; i++)
		bignum_scale(
				&slope.terms[i].magnitude, &p.terms[i].magnitude, (uint32_t)(slope.length - i), 0);
	return slope;
}

/* A positive multiple of a / b, or of -(a mod b). Synthetic division, scaled by |b's first term|
 * at each step to stay in integers: the quotient ends up in front, the remainder behind it. */
static sturm_polynomial sturm_divide(sturm_polynomial a, sturm_polynomial b, int want_quotient) {
	const sturm_polynomial work = sturm_copy(a.terms, a.length);
	const size_t steps = a.length - b.length + 1;
	const bignum_signed scale = {b.terms[0].magnitude, 0};
	bignum_signed part = BIGNUM_SIGNED_ZERO;
	size_t k, i;
	for (k = 0; k < steps; k++) {
		bignum_signed_mark(work.terms + k, work.terms[k].negative != b.terms[0].negative);
		for (i = 0; i < a.length; i++)
			if (i != k) bignum_signed_multiply(work.terms + i, work.terms + i, &scale);
		for (i = 1; i < b.length; i++) {
			bignum_signed_multiply(&part, work.terms + k, b.terms + i);
			bignum_signed_subtract(work.terms + k + i, work.terms + k + i, &part);
		}
	}
	const sturm_polynomial result = want_quotient
			? sturm_copy(work.terms, steps)
			: sturm_copy(work.terms + steps, a.length - steps);
	sturm_free(work), bignum_signed_free(&part);
	return sturm_reduce(result, !want_quotient);
}

/* p must not be constant. */
static sturm_chain sturm_make_chain(sturm_polynomial p) {
	sturm_polynomial *link = (sturm_polynomial *)tangent_resize(NULL, p.length + 1, sizeof p);
	sturm_chain chain = {link, 1};
	link[0] = sturm_copy(p.terms, p.length), link[1] = sturm_derivative(p);
	for (; link[1].length > 0; link++, chain.length++) link[2] = sturm_divide(link[0], link[1], 0);
	sturm_free(link[1]);
	return chain;
}

static void sturm_free_chain(sturm_chain chain) {
	while (chain.length > 0) sturm_free(chain.links[--chain.length]);
	free(chain.links);
}

/* The chain for *p without its repeated roots. *p becomes gcd(p, p'), which has each root once
 * less often. */
static sturm_chain sturm_peel(sturm_polynomial *p) {
	sturm_chain chain = sturm_make_chain(*p);
	const sturm_polynomial last = chain.links[chain.length - 1];
	sturm_free(*p);
	*p = sturm_copy(last.terms, last.length);
	if (last.length == 1) return chain;
	const sturm_polynomial simple = sturm_divide(chain.links[0], last, 1);
	sturm_free_chain(chain);
	chain = sturm_make_chain(simple);
	sturm_free(simple);
	return chain;
}

/* p(x / BASE^scale) * BASE^(scale * degree), an integer. */
static void sturm_evaluate(
		bignum_signed *value, sturm_polynomial p, const bignum_signed *x, size_t scale) {
	bignum_signed term = BIGNUM_SIGNED_ZERO;
	size_t i;
	bignum_signed_free(value);
	for (i = 0; i < p.length; i++) {
		bignum_shift(&term.magnitude, &p.terms[i].magnitude, i * scale);
		term.negative = p.terms[i].negative;
		bignum_signed_multiply(value, value, x);
		bignum_signed_add(value, value, &term);
	}
	bignum_signed_free(&term);
}

static int sturm_sign(sturm_polynomial p, const bignum_signed *x, size_t scale) {
	bignum_signed value = BIGNUM_SIGNED_ZERO;
	sturm_evaluate(&value, p, x, scale);
	const int sign = bignum_signed_sign(&value);
	bignum_signed_free(&value);
	return sign;
}

/* The changes of sign along the chain. From low to high they fall by one for each root in
 * (low, high]. */
static int sturm_changes(sturm_chain chain, const bignum_signed *x, size_t scale) {
	int changes = 0, last = 0;
	size_t i;
	for (i = 0; i < chain.length; i++) {
		const int sign = sturm_sign(chain.links[i], x, scale);
		changes += sign * last < 0;
		if (sign != 0) last = sign;
	}
	return changes;
}

/* Intervals that hold a known number of roots: narrowing them, and rounding the root of one. */

/* (low, high] / BASE^scale, with the chain's changes of sign at each end. Every end is tested
 * exactly, so a bad Newton step costs time and never a root. */
typedef struct {
	bignum_signed low, high;
	size_t scale;
	int at_low, at_high;
} exact_interval;

static exact_interval exact_copy(const exact_interval *from) {
	exact_interval to = {BIGNUM_SIGNED_ZERO, BIGNUM_SIGNED_ZERO, 0, 0, 0};
	bignum_signed_copy(&to.low, &from->low), bignum_signed_copy(&to.high, &from->high);
	to.scale = from->scale, to.at_low = from->at_low, to.at_high = from->at_high;
	return to;
}

static void exact_free(exact_interval *interval) {
	bignum_signed_free(&interval->low), bignum_signed_free(&interval->high);
}

/* The changes at a point inside. With one root there, the polynomial's own sign tells: just
 * after x it has the last link's sign, flipped once for each change. */
static int exact_changes(sturm_chain chain, const exact_interval *in, const bignum_signed *x) {
	if (in->at_low - in->at_high > 1) return sturm_changes(chain, x, in->scale);
	const int after = (chain.links[chain.length - 1].terms->negative + in->at_high) % 2 ? -1 : 1;
	return in->at_high + (sturm_sign(chain.links[0], x, in->scale) == -after);
}

/* Moves an end to x, if that loses no root; else returns 0. */
static int exact_cut(sturm_chain chain, exact_interval *in, const bignum_signed *x) {
	if (bignum_signed_compare(x, &in->low) <= 0 || bignum_signed_compare(x, &in->high) >= 0)
		return 1;
	const int changes = exact_changes(chain, in, x);
	if (changes != in->at_low && changes != in->at_high) return 0;
	bignum_signed_copy(changes == in->at_low ? &in->low : &in->high, x);
	return 1;
}

static void exact_rescale(exact_interval *in, size_t limbs) {
	bignum_shift(&in->low.magnitude, &in->low.magnitude, limbs);
	bignum_shift(&in->high.magnitude, &in->high.magnitude, limbs);
	in->scale += limbs;
}

/* Gives the width at least this many limbs, and returns how many it has. */
static size_t exact_width(bignum_signed *width, exact_interval *in, size_t limbs) {
	bignum_signed_subtract(width, &in->high, &in->low);
	if (width->magnitude.length >= limbs) return width->magnitude.length;
	exact_rescale(in, limbs - width->magnitude.length);
	return exact_width(width, in, limbs);
}

static void exact_middle(bignum_signed *middle, const exact_interval *in) {
	bignum_signed_add(middle, &in->low, &in->high);
	bignum_divide_small(&middle->magnitude, &middle->magnitude, 2);
	bignum_signed_mark(middle, middle->negative);
}

/* Tries to shrink the interval BASE^gain times, around x - m p(x) / p'(x) from its middle: with
 * m roots inside, that step closes on a tight cluster as fast as on one root. */
static int exact_newton(sturm_chain chain, exact_interval *in, size_t gain) {
	bignum_signed x = BIGNUM_SIGNED_ZERO, step = x, slope = x, width = x;
	exact_width(&width, in, gain + 2);
	bignum_signed radius = {bignum_high(&width.magnitude, gain), 0};
	exact_middle(&x, in);
	sturm_evaluate(&step, chain.links[0], &x, in->scale);
	sturm_evaluate(&slope, chain.links[1], &x, in->scale);
	bignum_scale(&step.magnitude, &step.magnitude, (uint32_t)(in->at_low - in->at_high), 0);
	if (bignum_signed_divide(&step, NULL, &step, &slope)) bignum_signed_subtract(&x, &x, &step);
	bignum_signed_subtract(&step, &x, &radius), bignum_signed_add(&x, &x, &radius);
	const int shrunk = exact_cut(chain, in, &step) && exact_cut(chain, in, &x) &&
			bignum_signed_compare(&step, &in->low) <= 0 &&
			bignum_signed_compare(&x, &in->high) >= 0;
	bignum_signed_free(&x), bignum_signed_free(&step);
	bignum_signed_free(&slope), bignum_signed_free(&width);
	return shrunk;
}

/* Narrows until the width is under BASE^-limbs, or the middle parts the roots.
 * Each round at least halves it; the gain doubles after a good Newton step, and else halves. */
static void exact_narrow(sturm_chain chain, exact_interval *in, size_t limbs) {
	bignum_signed work = BIGNUM_SIGNED_ZERO;
	size_t gain = 0, rounds = 0;
	int whole = 1;
	while (whole) {
		const size_t width = exact_width(&work, in, 2);
		if (in->at_low - in->at_high == 1) {
			if (width + limbs <= in->scale) break;
			if (gain > width + limbs - in->scale) gain = width + limbs - in->scale;
		}
		if (gain == 0 && ++rounds % 8 == 0) gain = 1;
		const int stepped = gain > 0 && exact_newton(chain, in, gain);
		gain = stepped ? 2 * gain : gain / 2;
		if (stepped && in->at_low - in->at_high == 1) continue;
		exact_width(&work, in, 2);
		exact_middle(&work, in);
		whole = exact_cut(chain, in, &work);
	}
	bignum_signed_free(&work);
}

/* Rounds the one root of an interval narrower than 10^-decimals. The end farther from zero rounds
 * to `units`; the root does too, unless it lies short of the tie just before that. */
static char *exact_round(sturm_chain chain, exact_interval *in, size_t decimals) {
	const int negative = bignum_compare(&in->low.magnitude, &in->high.magnitude) > 0;
	bignum units = BIGNUM_ZERO, half = BIGNUM_ZERO;
	bignum_signed tie = BIGNUM_SIGNED_ZERO;
	bignum_set(&half, 5);
	bignum_shift_digits(&half, &half, 9 * in->scale - decimals - 1);
	bignum_add(&tie.magnitude, negative ? &in->low.magnitude : &in->high.magnitude, &half);
	bignum_shift_digits(&tie.magnitude, &tie.magnitude, decimals);
	const bignum rounded = bignum_high(&tie.magnitude, in->scale);
	bignum_copy(&units, &rounded);
	bignum_shift_digits(&tie.magnitude, &units, 9 * in->scale - decimals);
	if (bignum_subtract(&tie.magnitude, &tie.magnitude, &half)) {
		tie.negative = negative;
		exact_cut(chain, in, &tie);
		const int short_of_tie = negative ? bignum_signed_compare(&in->low, &tie) >= 0
										  : bignum_signed_compare(&in->high, &tie) <= 0 &&
						sturm_sign(chain.links[0], &tie, in->scale) != 0;
		bignum_set(&half, (uint64_t)short_of_tie);
		bignum_subtract(&units, &units, &half);
	}
	char *text = bignum_fixed_text(&units, decimals, negative);
	bignum_free(&units), bignum_free(&half), bignum_signed_free(&tie);
	return text;
}

/* Every distinct real root of an integer polynomial, correctly rounded, with its multiplicity. */

/* The caller frees the text. */
typedef struct {
	char *text;
	int multiplicity;
} exact_root;

/* Splits `in`, which it takes over, until each part holds one root; returns the end of the parts.
 */
static __inline exact_interval *exact_isolate(
		sturm_chain chain, exact_interval in, exact_interval *parts) {
	if (in.at_low - in.at_high == 1) {
		*parts = in;
		return parts + 1;
	}
	exact_narrow(chain, &in, 0);
	exact_interval upper = exact_copy(&in);
	exact_middle(&upper.low, &in);
	bignum_signed_copy(&in.high, &upper.low);
	in.at_high = upper.at_low = sturm_changes(chain, &upper.low, in.scale);
	return exact_isolate(chain, upper, exact_isolate(chain, in, parts));
}

/* An interval around all the roots: none exceeds 2 max |term[i] / term[0]|^(1/i) (Fujiwara). */
static __inline exact_interval exact_bounds(sturm_chain chain) {
	const sturm_polynomial p = chain.links[0];
	exact_interval all = {BIGNUM_SIGNED_ZERO, BIGNUM_SIGNED_ZERO, 0, 0, 0};
	size_t digits = 0, i;
	for (i = 1; i < p.length; i++)
		while (i * digits + 9 * p.terms->magnitude.length < 9 * (p.terms[i].magnitude.length + 1))
			digits++;
	bignum_set(&all.high.magnitude, 3);
	bignum_shift_digits(&all.high.magnitude, &all.high.magnitude, digits);
	bignum_signed_subtract(&all.low, &all.low, &all.high);
	all.at_low = sturm_changes(chain, &all.low, 0),
	all.at_high = sturm_changes(chain, &all.high, 0);
	return all;
}

/* Takes over p, which has each root once less often than the polynomial. */
static __inline void exact_count_repeats(
		sturm_polynomial p, const exact_interval *parts, int count, exact_root *roots) {
	int i;
	for (i = 0; i < count; i++) roots[i].multiplicity = 1;
	while (p.length > 1) {
		const sturm_chain chain = sturm_peel(&p);
		for (i = 0; i < count; i++)
			roots[i].multiplicity += sturm_changes(chain, &parts[i].low, parts[i].scale) -
					sturm_changes(chain, &parts[i].high, parts[i].scale);
		sturm_free_chain(chain);
	}
	sturm_free(p);
}

/* Fills roots, ascending, and returns their count, at most degree; -1 for the zero polynomial. */
static __inline int exact_roots(
		const bignum_signed *coefficients, int degree, size_t decimals, exact_root *roots) {
	sturm_polynomial p = sturm_copy(coefficients, degree < 0 ? 0 : (size_t)degree + 1);
	int count = (int)p.length - 1, i;
	if (count <= 0) {
		sturm_free(p);
		return count;
	}
	exact_interval *parts = (exact_interval *)tangent_resize(NULL, p.length, sizeof *parts);
	const sturm_chain chain = sturm_peel(&p);
	exact_interval all = exact_bounds(chain);
	count = all.at_low - all.at_high;
	if (count > 0)
		exact_isolate(chain, all, parts);
	else
		exact_free(&all);
	exact_count_repeats(p, parts, count, roots);
	for (i = 0; i < count; i++) {
		exact_narrow(chain, parts + i, decimals / 9 + 1);
		roots[i].text = exact_round(chain, parts + i, decimals);
		exact_free(parts + i);
	}
	sturm_free_chain(chain), free(parts);
	return count;
}


static int read_coefficient(bignum_signed *n) {
	char word[64];
	return scanf("%63s", word) == 1 && bignum_signed_parse(n, word, strlen(word));
}

int main(void) {
	static bignum_signed coefficients[6];
	exact_root roots[5];
	int degree, i, j;
	if (scanf("%d", &degree) != 1 || degree > 5) return 1;
	for (i = 0; i <= degree; i++)
		if (!read_coefficient(coefficients + i)) return 1;
	const int count = exact_roots(coefficients, degree, 9, roots);
	for (i = 0; i < count; free(roots[i++].text))
		for (j = 0; j < roots[i].multiplicity; j++) puts(roots[i].text);
	return 0;
}
