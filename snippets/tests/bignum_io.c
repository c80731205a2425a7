#include "../bignum_io.h"
#include "operands.h"
#include "streams.h"

static const size_t sizes[] = {0, 1, 2, 3, 1024, 1025, 1026, 2049, 0, 30000, 1};
static bignum numbers[COUNT(sizes)], found;

static void write_numbers(void) {
	size_t i;
	for (i = 0; i < COUNT(sizes); i++) fast_write_bignum(numbers + i, '\n');
	fast_flush();
}

static void agrees_with_the_compact_reader(void) {
	size_t i;
	for (i = 0; i < COUNT(sizes); i++) random_operand(numbers + i, sizes[i]);
	capture_output(write_numbers, "numbers");
	read_input_from("numbers");
	for (i = 0; i < COUNT(sizes); i++)
		CHECK(bignum_read(&found, stdin) && bignum_compare(&found, numbers + i) == 0);
	read_input_from("numbers");
	for (i = 0; i < COUNT(sizes); i++)
		CHECK(fast_read_bignum(&found) && bignum_compare(&found, numbers + i) == 0);
	CHECK(!fast_read_bignum(&found));
}

int main(void) {
	RUN(agrees_with_the_compact_reader);
	return (int)check_status;
}
