/* Verdict: WA. The square of ten digits does not fit 64 bits. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
	char text[16];
	if (scanf("%15s", text) != 1) return 1;
	while (scanf("%15s", text) == 1) {
		unsigned long long ending = strtoull(text, NULL, 10), root = 0, unit = 1;
		for (size_t i = 0; i < strlen(text); i++, unit *= 10)
			for (int digit = 0; digit < 9 &&
					root * root % (10 * unit) * root % (10 * unit) != ending % (10 * unit);
					digit++)
				root += unit;
		printf("%llu\n", root);
	}
	return 0;
}
