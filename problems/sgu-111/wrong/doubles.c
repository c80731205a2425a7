/* Verdict: WA. A double holds 16 digits, and nothing past 10^308. */
#include <math.h>
#include <stdio.h>

int main(void) {
	double x;
	if (scanf("%lf", &x) != 1) return 1;
	printf("%.0f\n", floor(sqrt(x)));
	return 0;
}
