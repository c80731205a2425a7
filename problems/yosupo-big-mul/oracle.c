/* Schoolbook multiplication. */
#include "../common/slow_integer.h"

int main(void) {
	for (int count = read_int(1, 200000); count > 0; count--) {
		Integer a = slow_parse(read_word()), b = slow_parse(read_word());
		require(a->length <= 500000 && b->length <= 500000, "a number is too long");
		decline_if((int64_t)a->length * b->length > 1000000000);
		slow_print(times(a, b), 0, "\n");
		slow_release(NULL, NULL);
	}
	return expect_end();
}
