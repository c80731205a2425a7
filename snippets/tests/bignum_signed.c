#include "../bignum_signed.h"
#include "check.h"

static bignum_signed a, b, c, d;

static int equals(const bignum_signed *n, int64_t value) {
	static bignum_signed expected;
	bignum_signed_set(&expected, value);
	return n->negative == (value < 0) && bignum_compare(&n->magnitude, &expected.magnitude) == 0;
}

static int64_t random_signed(void) {
	const int64_t size = (int64_t)(random_magnitude() >> 33);
	return random_below(2) ? size : -size;
}

static void matches_machine_arithmetic(void) {
	int round;
	for (round = 0; round < 30000; round++) {
		const int64_t x = random_signed(), y = round % 9 ? random_signed() : -x;
		bignum_signed_set(&a, x), bignum_signed_set(&b, y);
		CHECK(bignum_signed_sign(&a) == (x > 0) - (x < 0));
		CHECK(bignum_signed_compare(&a, &b) == (x > y) - (x < y));
		bignum_signed_add(&c, &a, &b), bignum_signed_subtract(&d, &a, &b);
		CHECK(equals(&c, x + y) && equals(&d, x - y));
		bignum_signed_copy(&c, &b), bignum_signed_multiply(&c, &a, &c);
		bignum_signed_copy(&d, &b), bignum_signed_subtract(&d, &a, &d);
		CHECK(equals(&c, x * y) && equals(&d, x - y));
		CHECK(bignum_signed_divide(&b, &a, &a, &b) == (y != 0));
		if (y != 0) CHECK(equals(&b, x / y) && equals(&a, x % y));
	}
}

static void signs_in_text(void) {
	char text[32];
	CHECK(bignum_signed_parse(&a, "-000", 4) && equals(&a, 0));
	CHECK(bignum_signed_format(text, &a) == 1 && strcmp(text, "0") == 0);
	CHECK(bignum_signed_parse(&a, "+12", 3) && equals(&a, 12));
	CHECK(!bignum_signed_parse(&a, "-", 1) && !bignum_signed_parse(&a, "--1", 3));
	CHECK(!bignum_signed_parse(&a, "", 0) && equals(&a, 12));
	bignum_signed_set(&a, INT64_MIN);
	CHECK(bignum_signed_format(text, &a) == 20 && strcmp(text, "-9223372036854775808") == 0);
}

static void streams(void) {
	FILE *stream = tmpfile();
	if (!CHECK(stream != NULL)) return;
	bignum_signed_set(&a, INT64_MIN), bignum_signed_print(&a, stream);
	fputs("\r\n +7 -0 - ", stream), rewind(stream);
	CHECK(bignum_signed_read(&b, stream) && equals(&b, INT64_MIN));
	CHECK(bignum_signed_read(&b, stream) && equals(&b, 7));
	CHECK(bignum_signed_read(&b, stream) && equals(&b, 0));
	CHECK(!bignum_signed_read(&b, stream) && !bignum_signed_read(&b, stream));
	fclose(stream);
}

int main(void) {
	RUN(streams);
	RUN(matches_machine_arithmetic);
	RUN(signs_in_text);
	return (int)check_status;
}
