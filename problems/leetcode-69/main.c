#include "isqrt.h"

int mySqrt(int x) {
	return (int)isqrt_u64((uint64_t)x);
}
