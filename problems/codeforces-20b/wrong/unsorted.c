/* Verdict: WA. With a negative A, the formula gives the larger root first. */
#include <math.h>
#include <stdio.h>

int main(void) {
	double a, b, c;
	if (scanf("%lf %lf %lf", &a, &b, &c) != 3) return 1;
	const double d = b * b - 4 * a * c;
	if (a == 0 && b == 0)
		puts(c == 0 ? "-1" : "0");
	else if (a == 0 || d == 0)
		printf("1\n%.10f\n", a == 0 ? -c / b : -b / (2 * a));
	else if (d < 0)
		puts("0");
	else
		printf("2\n%.10f\n%.10f\n", (-b - sqrt(d)) / (2 * a), (-b + sqrt(d)) / (2 * a));
	return 0;
}
