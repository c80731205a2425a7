/* Verdict: WA. A double has 53 bits, and 1.0 / K is not exact. */
#include <math.h>
#include <stdio.h>

int main(void) {
	unsigned long long a;
	int count, k;
	if (scanf("%d", &count) != 1) return 1;
	while (count-- > 0 && scanf("%llu %d", &a, &k) == 2)
		printf("%.0f\n", floor(pow((double)a, 1.0 / k) + 1e-9));
	return 0;
}
