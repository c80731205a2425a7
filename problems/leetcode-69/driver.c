/* The main that the judge puts after a solution. */
#include <stdio.h>

int mySqrt(int x);

int main(void) {
	int n;
	while (scanf("%d", &n) == 1) printf("%d\n", mySqrt(n));
	return 0;
}
