/* Long division. */
#include "../common/slow_integer.h"

int main(void) {
	for (int count = read_int(1, 2000000); count > 0; count--) {
		Integer a = slow_parse(read_digits(2000001)), b = slow_parse(read_digits(2000001));
		require(b->sign > 0, "B is 0");
		decline_if(a->length > 10000 || count > 100000);
		Integer quotient = over(a, b);
		slow_print(quotient, 0, " "), slow_print(minus(a, times(quotient, b)), 0, "\n");
		slow_release(NULL, NULL);
	}
	return expect_end();
}
