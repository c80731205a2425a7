/* Strict reading for oracles and checkers. An oracle is also its problem's validator: it exits
 * with 1 on an input that breaks the statement, and with 3 on one that is too large for it. */
#ifndef INPUT_H
#define INPUT_H

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static FILE *reading; /* Standard input, unless a checker has set it. */
static int complaint_status = 1;

static inline void require(bool condition, const char *complaint) {
	if (condition) return;
	fprintf(stderr, "%s\n", complaint);
	exit(complaint_status);
}

static inline void decline_if(bool too_large) {
	if (too_large) complaint_status = 3;
	require(!too_large, "too large for this oracle");
}

static inline bool at_end(void) {
	int c;
	if (!reading) reading = stdin;
	while (isspace(c = getc(reading))) continue;
	return ungetc(c, reading) == EOF;
}

/* Valid until the next call. */
static inline const char *read_word(void) {
	static char word[10000002];
	size_t length = 0;
	require(!at_end(), "it ends too soon");
	for (int c; (c = getc(reading)) != EOF && !isspace(c); word[length++] = (char)(c ? c : '?'))
		require(length + 1 < sizeof word, "a word is too long");
	word[length] = '\0';
	return word;
}

static inline int64_t read_integer(int64_t low, int64_t high) {
	char *end;
	const char *word = read_word();
	errno = 0;
	const int64_t value = strtoll(word, &end, 10);
	require(!*end && !errno && value >= low && value <= high,
			"an integer is malformed or out of range");
	return value;
}

static inline int read_int(int low, int high) {
	return (int)read_integer(low, high);
}

/* Digits only, with any leading zeros dropped. */
static inline const char *read_digits(size_t most) {
	const char *word = read_word();
	require(!word[strspn(word, "0123456789")], "expected digits");
	while (word[0] == '0' && word[1]) word++;
	require(strlen(word) <= most, "a number is too long");
	return word;
}

static inline int expect_end(void) {
	require(at_end(), "there is more than expected");
	return 0;
}

/* For a checker, run as: checker INPUT OUTPUT ANSWER. A fault in the input is the judge's. */
static inline void read_from(int argc, char **argv, int index) {
	complaint_status = 3;
	require(argc == 4, "usage: checker INPUT OUTPUT ANSWER");
	if (reading) fclose(reading);
	require((reading = fopen(argv[index], "r")) != NULL, "cannot open a file");
	complaint_status = index == 2 ? 1 : 3;
}

#endif
