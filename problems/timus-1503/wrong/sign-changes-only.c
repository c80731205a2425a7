/* Verdict: WA. A touching root has no change of sign. */
#include <stdio.h>

int main(void) {
	double terms[6], before = 0;
	int degree, i, step;
	if (scanf("%d", &degree) != 1) return 1;
	for (i = 0; i <= degree; i++)
		if (scanf("%lf", terms + i) != 1) return 1;
	for (step = -1020000; step <= 1020000; step++) {
		const double x = (step + 0.5) / 10000;
		double value = 0;
		for (i = 0; i <= degree; i++) value = value * x + terms[i];
		if (before * value < 0) printf("%.8f\n", x - value / (value - before) / 10000);
		before = value;
	}
	return 0;
}
