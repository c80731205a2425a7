/* Verdict: WA. The root is to be truncated, and doubles run out of digits. */
#include <math.h>
#include <stdio.h>

int main(void) {
	char text[128];
	double n;
	int count, i;
	if (scanf("%d", &count) != 1) return 1;
	while (count-- > 0 && scanf("%lf", &n) == 1) {
		int sum = 0;
		sprintf(text, "%.10f", pow(n, 1.0 / 3));
		for (i = 0; text[i]; i++) sum += text[i] == '.' ? 0 : text[i] - '0';
		printf("%d %s\n", sum % 10, text);
	}
	return 0;
}
