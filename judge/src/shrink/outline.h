/* An input as words, with a guess at which of them count the others. */
#ifndef OUTLINE_H
#define OUTLINE_H

#include "../base/base.h"

typedef struct {
	const char *gap; /* The white space before it. */
	const char *text;
	bool removed, is_count;
} Word;

/* Things that can go one by one. Each unit is a list of words, and removing it takes 1 from the
 * count, if there is one. */
typedef struct {
	Word *count;
	List units;
} Group;

typedef struct {
	List words, groups;
} Outline;

Outline outline_input(const char *input);
char *outline_text(const Outline *outline);

#endif
