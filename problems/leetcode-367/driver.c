/* The main that the judge puts after a solution. */
#include <stdbool.h>
#include <stdio.h>

bool isPerfectSquare(int num);

int main(void) {
	int n;
	while (scanf("%d", &n) == 1) puts(isPerfectSquare(n) ? "true" : "false");
	return 0;
}
