/* Verdict: WA. Leading zeros are digits that the cube must end in too. */
#include "hensel.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
	char text[16];
	if (scanf("%15s", text) != 1) return 1;
	for (long count = strtol(text, NULL, 10); count > 0 && scanf("%15s", text) == 1; count--) {
		const int64_t cubic[] = {1, 0, 0, -strtoll(text, NULL, 10)};
		uint64_t digit = 1, root;
		while (!hensel_lift(cubic, 3, digit, 10, (int)strlen(text + strspn(text, "0")), &root))
			if (++digit == 10) return 1;
		printf("%llu\n", (unsigned long long)root);
	}
	return 0;
}
