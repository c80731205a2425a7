/* The longhand root, truncated to 8 decimals. */
#include "../common/slow_integer.h"

int main(void) {
	static int64_t numbers[131073];
	int count = 0;
	while (count < 131073 && !at_end())
		numbers[count++] = read_integer(0, INT64_C(1000000000000000000));
	while (count > 0) {
		slow_print(slow_square_root(times(slow(numbers[--count]), ten_to(16))), 8, "\n");
		slow_release(NULL, NULL);
	}
	return expect_end();
}
