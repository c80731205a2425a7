/* The transform in AVX2. After three levels, each of the eight blocks moves to a lane of its own,
 * so the other levels need no shuffle. Values stay below 4p < 2^32 going forward, 2p coming back.
 */
#ifndef TANGENT_NTT_AVX2_H
#define TANGENT_NTT_AVX2_H

#include "avx2.h"
#include "ntt_field.h"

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

#endif
