/* Verdict: WA. pow(64, 1.0 / 3) is just under 4. */
#include <math.h>
#include <stdio.h>

int main(void) {
	double n, p;
	while (scanf("%lf %lf", &n, &p) == 2) printf("%d\n", (int)pow(p, 1 / n));
	return 0;
}
