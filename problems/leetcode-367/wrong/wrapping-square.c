/* Verdict: WA. The square of a midpoint wraps around in 32 bits. */
#include <stdbool.h>
#include <stdint.h>

bool isPerfectSquare(int num) {
	uint32_t low = 1, high = (uint32_t)num;
	while (low < high) {
		const uint32_t middle = (low + high) / 2;
		if (middle * middle < (uint32_t)num)
			low = middle + 1;
		else
			high = middle;
	}
	return low * low == (uint32_t)num;
}
