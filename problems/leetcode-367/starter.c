#include <stdbool.h>

bool isPerfectSquare(int num) {
	(void)num;
	return false;
}
