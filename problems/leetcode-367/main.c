#include "isqrt.h"

#include <stdbool.h>

bool isPerfectSquare(int num) {
	return is_square_u64((uint64_t)num);
}
