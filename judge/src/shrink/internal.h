/* An input as words, with a guess at which of them count the others; and the ways to shrink it. */
#ifndef SHRINK_INTERNAL_H
#define SHRINK_INTERNAL_H

#include "shrink.h"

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
} Series;

typedef struct {
	List words, lines, groups;
} Outline;

/* outline.c */
Outline outline_input(const char *input);
char *outline_text(const Outline *outline);
List line_at(List lines, size_t index);
size_t count_in(List line, size_t index);

/* shrink.c */
typedef struct {
	Outline outline;
	StillFails *fails;
	void *context;
	double deadline;
	bool improved;
} Shrinking;

bool has_time(const Shrinking *shrinking);
bool still_fails(Shrinking *shrinking);

/* units.c, numbers.c, letters.c, vertices.c */
void shrink_group(Shrinking *shrinking, const Series *group);
void shrink_word(Shrinking *shrinking, Word *word);
void shrink_letters(Shrinking *shrinking);
void shrink_vertices(Shrinking *shrinking);

#endif
