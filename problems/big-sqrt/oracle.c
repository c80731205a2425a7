/* The longhand root. */
#include "../common/slow_integer.h"

int main(void) {
	size_t digits = 0;
	for (int count = read_int(1, 10000000); count > 0; count--) {
		const char *word = read_digits(10000000 - digits);
		digits += strlen(word);
		decline_if(strlen(word) > 20000 || digits > 60000);
		slow_print(slow_square_root(slow_parse(word)), 0, "\n");
		slow_release(NULL, NULL);
	}
	return expect_end();
}
