/* Verdict: WA. The best path need not be made of paths with the best ratio. */
#include "dinkelbach.h"
#include "fast_io.h"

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
	(void)ratio, (void)context;
	for (from = vertex_count - 1; from > 0; from--) {
		paths[from].denominator = -1;
		for (step = edges + latest_edge[from]; step != edges; step = edges + step->next) {
			dinkelbach_ratio path = paths[step->to];
			if (path.denominator < 0) continue;
			path.numerator += step->weights.numerator;
			path.denominator += step->weights.denominator;
			if (paths[from].denominator < 0 || gain(path, paths[from]) > 0) paths[from] = path;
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
