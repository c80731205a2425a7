/* atcoder-abc324-f: Beautiful Path.
 * Edit problems/atcoder-abc324-f/main.c; `make solutions` bundles it into solution.c. */
#include "dinkelbach.h"

#include <stdio.h>

#define MOST 200000

typedef struct {
	int to, next; /* The next edge from the same vertex, or 0. */
	dinkelbach_ratio weights;
} edge;

static edge edges[MOST + 1];
static int vertex_count, edge_count, latest_edge[MOST + 1];
static dinkelbach_ratio paths[MOST + 1];

/* Both sums are at most 2e9, so the products fit. */
static int64_t gain(dinkelbach_ratio sums, dinkelbach_ratio ratio) {
	return sums.numerator * ratio.denominator - sums.denominator * ratio.numerator;
}

/* The best path from each vertex to the last. A denominator below 0 marks one that has none. */
static dinkelbach_ratio choose(dinkelbach_ratio ratio, void *context) {
	const edge *step;
	int from;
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
	int i, from, beauty, cost;
	if (scanf("%d %d", &vertex_count, &edge_count) != 2 || edge_count > MOST) return 1;
	for (i = 1; i <= edge_count; i++) {
		if (scanf("%d %d %d %d", &from, &edges[i].to, &beauty, &cost) != 4) return 1;
		edges[i].weights.numerator = beauty;
		edges[i].weights.denominator = cost;
		edges[i].next = latest_edge[from];
		latest_edge[from] = i;
	}

	if (!dinkelbach_maximize(choose, NULL, &best)) return 1;
	printf("%.16f\n", (double)best.numerator / (double)best.denominator);
	return 0;
}
