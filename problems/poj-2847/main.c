/* poj-2847: The Cubic End.
 * Edit problems/poj-2847/main.c; `make solutions` bundles it into solution.c. */
#include "hensel.h"

#include <stdio.h>
#include <string.h>

static int64_t value_of(const char *digits) {
	int64_t value = 0;
	for (; *digits; digits++) value = value * 10 + (*digits - '0');
	return value;
}

int main(void) {
	char text[16];
	int count;
	if (scanf("%d", &count) != 1) return 1;
	while (count-- > 0 && scanf("%15s", text) == 1) {
		const int64_t cubic[] = {1, 0, 0, -value_of(text)};
		uint64_t digit = 1, root;
		while (!hensel_lift(cubic, 3, digit, 10, (int)strlen(text), &root))
			if (++digit == 10) return 1;
		printf("%.0f\n", (double)root); /* Ten digits are exact, and old libraries lack %llu. */
	}
	return 0;
}
