/* A case: the hidden function. */
#ifndef HIDDEN_H
#define HIDDEN_H

#include "../common/input.h"

enum { LINE, ARCTANGENT, SIGMOID, AREA_SINE, CUBIC, WAVE, SHAPES };

typedef struct {
	int shape;
	double root, width, multiple;
} hidden_function;

static inline double read_real(double low, double high) {
	char *end;
	const double value = strtod(read_word(), &end);
	require(!*end && value >= low && value <= high, "a number is malformed or out of range");
	return value;
}

static inline hidden_function read_hidden_function(void) {
	hidden_function hidden;
	hidden.shape = read_int(0, SHAPES - 1);
	hidden.root = read_real(-1e6, 1e6);
	hidden.width = read_real(100, 1e6);
	hidden.multiple = read_real(1e-3, 1e3);
	expect_end();
	return hidden;
}

#endif
