/* Makes a failing input smaller, in each way by turns, until none helps. */
#include "internal.h"

#define SHRINK_SECONDS 30

bool has_time(const Shrinking *shrinking) {
	return seconds_now() < shrinking->deadline;
}

/* Tries the outline as it now stands. */
bool still_fails(Shrinking *shrinking) {
	Arena *memory = arena_open("a candidate");
	const bool fails = has_time(shrinking) &&
			shrinking->fails(outline_text(&shrinking->outline), shrinking->context);
	arena_close(memory);
	shrinking->improved |= fails;
	return fails;
}

static void shrink_units_and_numbers(Shrinking *shrinking) {
	const List groups = shrinking->outline.groups, words = shrinking->outline.words;
	bool improved = false;
	do {
		improved |= shrinking->improved;
		shrinking->improved = false;
		for (size_t i = 0; i < groups.count; i++) shrink_group(shrinking, groups.items[i]);
		for (size_t i = 0; i < words.count; i++) shrink_word(shrinking, words.items[i]);
	} while (shrinking->improved && has_time(shrinking));
	shrinking->improved |= improved;
}

/* Each way starts from a new outline, as the one before may have changed the input's shape. */
char *shrink(const char *input, StillFails *fails, void *context) {
	static void (*const ways[])(Shrinking * shrinking) = {
			shrink_vertices, shrink_letters, shrink_units_and_numbers};
	Shrinking shrinking = {
			.fails = fails, .context = context, .deadline = seconds_now() + SHRINK_SECONDS};
	Buffer best = {0};
	buffer_add_text(&best, input);

	for (size_t way = 0, idle = 0; idle < COUNT(ways) && has_time(&shrinking); way++) {
		Arena *memory = arena_open("a way to shrink");
		shrinking.outline = outline_input(best.bytes);
		shrinking.improved = false;
		ways[way % COUNT(ways)](&shrinking);

		/* The last way runs to its own end, and a small input's coincidences would mislead it. */
		const bool is_last_way = way % COUNT(ways) == COUNT(ways) - 1;
		idle++;
		if (shrinking.improved) {
			idle = is_last_way ? 1 : 0;
			best.length = 0;
			buffer_add_text(&best, outline_text(&shrinking.outline));
		}
		arena_close(memory);
	}
	return best.bytes;
}
