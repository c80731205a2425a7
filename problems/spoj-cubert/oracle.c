/* Bisection, a place at a time. */
#include "../common/slow_integer.h"

int main(void) {
	for (int count = read_int(1, 20); count > 0; count--) {
		Integer root = slow_root(times(slow_parse(read_digits(150)), ten_to(30)), 3);
		require(root->sign > 0, "a number is 0");
		printf("%d ", slow_print(root, 10, NULL) % 10);
		slow_print(root, 10, "\n");
	}
	return expect_end();
}
