/* Removes lines and words, and keeps in step the number that counts them. */
#include "internal.h"

static List units_left(const Series *group) {
	List left = {0};
	for (size_t i = 0; i < group->units.count; i++) {
		const List *unit = group->units.items[i];
		size_t j = 0;
		while (j < unit->count && ((Word *)unit->items[j])->removed) j++;
		if (j < unit->count) list_add(&left, unit);
	}
	return left;
}

static bool try_removal(
		Shrinking *shrinking, const Series *group, void *const *units, size_t count) {
	const char *before = group->count ? group->count->text : NULL;
	List taken = {0};
	for (size_t i = 0; i < count; i++) {
		const List *unit = units[i];
		for (size_t j = 0; j < unit->count; j++) {
			Word *word = unit->items[j];
			if (!word->removed) word->removed = true, list_add(&taken, word);
		}
	}
	if (before) group->count->text = format("%llu", strtoull(before, NULL, 10) - count);
	if (still_fails(shrinking)) return true;
	for (size_t i = 0; i < taken.count; i++) ((Word *)taken.items[i])->removed = false;
	if (before) group->count->text = before;
	return false;
}

/* Halves first, then quarters, down to single units. One unit always stays. */
void shrink_group(Shrinking *shrinking, const Series *group) {
	for (size_t chunk = group->units.count / 2; chunk > 0; chunk /= 2) {
		const List units = units_left(group);
		size_t left = units.count;
		for (size_t at = 0; at < units.count && has_time(shrinking); at += chunk) {
			const size_t count = units.count - at < chunk ? units.count - at : chunk;
			if (count < left && try_removal(shrinking, group, units.items + at, count))
				left -= count;
		}
	}
}
