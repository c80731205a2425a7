/* timus-1001: Reverse Root.
 * Edit problems/timus-1001/main.c; `make solutions` bundles it into solution.c. */
#include "sqrt_newton.h"

#include <stdio.h>

#define MOST 131073

static double numbers[MOST];

int main(void) {
	int count = 0;
	while (count < MOST && scanf("%lf", numbers + count) == 1) count++;
	while (count > 0) printf("%.4f\n", sqrt_newton(numbers[--count]));
	return 0;
}
