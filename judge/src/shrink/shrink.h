/* Smaller candidates for a failing input. */
#ifndef SHRINK_H
#define SHRINK_H

#include "../base/base.h"

/* Whether a candidate is a valid input, and fails in the same way. The candidates are only guesses
 * at the format, so the result is no more valid than this test is strict. */
typedef bool StillFails(const char *input, void *context);

char *shrink(const char *input, StillFails *fails, void *context);

#endif
