/* Verdict: WA. Two roots in one step of the scan cancel out. */
#include <math.h>
#include <stdio.h>

static double terms[6];
static int degree;

static double value(double x) {
	double sum = 0;
	int i;
	for (i = 0; i <= degree; i++) sum = sum * x + terms[i];
	return sum;
}

int main(void) {
	int equation = 0, i, step;
	while (scanf("%d", &degree) == 1 && degree > 0) {
		for (i = 0; i <= degree; i++)
			if (scanf("%lf", terms + i) != 1) return 1;
		printf("Equation %d:", ++equation);
		for (step = -250; step < 250; step++) {
			double low = step / 10.0, high = low + 0.1;
			if ((value(low) < 0) == (value(high) < 0)) continue;
			for (i = 0; i < 50; i++) {
				const double middle = (low + high) / 2;
				*((value(middle) < 0) == (value(low) < 0) ? &low : &high) = middle;
			}
			printf(" %.4f", fabs(low) < 0.00005 ? 0 : low);
		}
		putchar('\n');
	}
	return 0;
}
