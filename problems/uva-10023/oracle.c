/* The longhand root. */
#include "../common/slow_integer.h"

int main(void) {
	for (int count = read_int(1, 1000000); count > 0; count--) {
		slow_print(slow_square_root(read_slow(1, 1000)), 0, count > 1 ? "\n\n" : "\n");
		slow_release(NULL, NULL);
	}
	return expect_end();
}
