#include "../fast_io.h"
#include "streams.h"

#include <inttypes.h>

static uint64_t values[60000];

static void write_values(void) {
	size_t i;
	for (i = 0; i < COUNT(values); i++) fast_write_u64(values[i], i % 3 ? ' ' : '\n');
	fast_flush();
}

static void integers_match_the_library(void) {
	char expected[32], actual[32];
	uint64_t value = 1;
	size_t i;
	for (i = 0; i < COUNT(values); i++) values[i] = random_magnitude();
	for (i = 0; i < 20; i++, value *= 10) values[2 * i] = value, values[2 * i + 1] = value - 1;
	values[40] = ~(uint64_t)0;
	capture_output(write_values, "integers");
	read_input_from("integers");
	for (i = 0; i < COUNT(values); i++) {
		sprintf(expected, "%" PRIu64, values[i]);
		CHECK(scanf("%31s", actual) == 1 && strcmp(actual, expected) == 0);
	}
	read_input_from("integers");
	for (i = 0; i < COUNT(values); i++) CHECK(fast_read_u64(&value) && value == values[i]);
	CHECK(!fast_read_u64(&value));
}

static void write_odd_words(void) {
	int i;
	fputs("\r\n\t 18446744073709551616 -1 1234x678 000000000000000000000009\r\n", stdout);
	for (i = 0; i < 3 * FAST_CHUNK; i++) putchar(' ');
	for (i = 0; i < 3 * FAST_CHUNK + 1; i++) putchar(i % 7 ? 'a' : 0xE9);
	fputs(" end", stdout);
}

static void odd_words(void) {
	uint64_t value;
	size_t length;
	int i;
	capture_output(write_odd_words, "words");
	read_input_from("words");
	for (i = 0; i < 3; i++) CHECK(!fast_read_u64(&value));
	CHECK(fast_read_u64(&value) && value == 9);
	CHECK(fast_read_word(&length)[1] == 'a' && length == 3 * FAST_CHUNK + 1);
	CHECK(memcmp(fast_read_word(&length), "end", 3) == 0 && length == 3);
	fast_read_word(&length);
	CHECK(length == 0);
}

int main(void) {
	RUN(integers_match_the_library);
	RUN(odd_words);
	return (int)check_status;
}
