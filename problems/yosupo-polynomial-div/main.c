#include "fast_io.h"
#include "series.h"

#define MOST_TERMS 500000

static uint32_t f[MOST_TERMS], g[MOST_TERMS];

static void read_terms(uint32_t *terms, size_t count) {
	uint64_t term;
	for (size_t i = 0; i < count && fast_read_u64(&term); i++) terms[i] = (uint32_t)term;
}

static void write_terms(const uint32_t *terms, size_t count) {
	for (size_t i = 0; i < count; i++) fast_write_u64(terms[i], i + 1 < count ? ' ' : '\n');
	if (count == 0) fast_write_char('\n');
}

int main(void) {
	uint64_t sizes[2];
	if (!fast_read_u64(sizes) || !fast_read_u64(sizes + 1)) return 1;
	if (sizes[0] > MOST_TERMS || sizes[1] > MOST_TERMS) return 1;
	size_t n = (size_t)sizes[0], m = (size_t)sizes[1];
	read_terms(f, n);
	read_terms(g, m);

	if (!series_divide(f, g, f, &n, g, &m)) return 1;
	fast_write_u64(n, ' ');
	fast_write_u64(m, '\n');
	write_terms(f, n);
	write_terms(g, m);
	return 0;
}
