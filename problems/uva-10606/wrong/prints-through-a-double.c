/* Verdict: WA. A double holds 16 digits. */
#include <math.h>
#include <stdio.h>

int main(void) {
	double n;
	while (scanf("%lf", &n) == 1 && n > 0) printf("%.0f\n", floor(sqrt(n)) * floor(sqrt(n)));
	return 0;
}
