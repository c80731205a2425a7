/* Verdict: WA. The cheapest tree joins the villages in order of height, but a longer one may win.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double villages[1000][3];

static int by_height(const void *a, const void *b) {
	return (int)(((const double *)a)[2] - ((const double *)b)[2]);
}

int main(void) {
	for (int count; scanf("%d", &count) == 1 && count > 0;) {
		double length = 0;
		for (int i = 0; i < count; i++)
			if (scanf("%lf %lf %lf", villages[i], villages[i] + 1, villages[i] + 2) != 3) return 1;

		qsort(villages, (size_t)count, sizeof *villages, by_height);
		for (int i = 1; i < count; i++)
			length +=
					hypot(villages[i][0] - villages[i - 1][0], villages[i][1] - villages[i - 1][1]);
		printf("%.3f\n", (villages[count - 1][2] - villages[0][2]) / length);
	}
	return 0;
}
