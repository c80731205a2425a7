/* Makes a failing input smaller: fewer units, then smaller numbers, until neither helps. */
#include "../cli/cli.h"

#include "outline.h"

#define SHRINK_SECONDS 30
#define MACHINE_DIGITS 19

typedef struct {
	Outline outline;
	bool (*fails)(const char *input, void *context);
	void *context;
	double deadline;
	bool improved;
} Shrinking;

static bool has_time(const Shrinking *shrinking) {
	return seconds_now() < shrinking->deadline;
}

static bool still_fails(Shrinking *shrinking) {
	const uint64_t mark = memory_mark();
	const bool fails = has_time(shrinking) &&
			shrinking->fails(outline_text(&shrinking->outline), shrinking->context);
	memory_release(mark);
	shrinking->improved |= fails;
	return fails;
}

static List units_left(const Group *group) {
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
		Shrinking *shrinking, const Group *group, void *const *units, size_t count) {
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
static void shrink_group(Shrinking *shrinking, const Group *group) {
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

static bool try_text(Shrinking *shrinking, Word *word, const char *text) {
	const char *before = word->text;
	if (same(text, before)) return false;
	word->text = text;
	if (still_fails(shrinking)) return true;
	word->text = before;
	return false;
}

/* Small values first; then a binary search, as if all from some size up would fail. */
static void shrink_integer(Shrinking *shrinking, Word *word) {
	if (word->text[0] == '-') try_text(shrinking, word, word->text + 1);
	const char *sign = word->text[0] == '-' ? "-" : "";
	uint64_t low = 0, high;
	if (!parse_count(word->text + strlen(sign), 0, UINT64_MAX, &high)) return;
	while (low < high && has_time(shrinking)) {
		const uint64_t next = low < 3 ? low : low + (high - low) / 2;
		if (try_text(shrinking, word, format("%s%llu", next ? sign : "", (unsigned long long)next)))
			high = next;
		else
			low = next + 1;
	}
}

/* For long numbers and fractions: cuts runs of digits from the end, then makes them zeros. */
static void shrink_digits(Shrinking *shrinking, Word *word) {
	for (size_t chunk = strlen(word->text) / 2; chunk > 0; chunk /= 2) {
		size_t length;
		while ((length = strlen(word->text)) > chunk) {
			const size_t kept = length - chunk - (word->text[length - chunk - 1] == '.');
			if (kept == 0 || !is_digit(word->text[kept - 1]) ||
					!try_text(shrinking, word, copy_bytes(word->text, kept)))
				break;
		}
	}
	for (size_t chunk = strlen(word->text) / 2; chunk > 0 && !strchr(word->text, '.'); chunk /= 2) {
		char *text = format("%s", word->text);
		size_t end = strlen(text);
		while (end > 0 && text[end - 1] == '0') end--;
		if (end > chunk + 1)
			try_text(shrinking, word, (memset(text + end - chunk, '0', chunk), text));
	}
}

static void shrink_word(Shrinking *shrinking, Word *word) {
	const char *digits = word->text + (word->text[0] == '-');
	if (word->removed || word->is_count || !is_digit(*digits) ||
			digits[strspn(digits, "0123456789.")])
		return;
	if (strchr(digits, '.') || strlen(digits) > MACHINE_DIGITS) shrink_digits(shrinking, word);
	shrink_integer(shrinking, word);
}

char *shrink(const char *input, bool (*fails)(const char *input, void *context), void *context) {
	Shrinking shrinking = {
			outline_input(input), fails, context, seconds_now() + SHRINK_SECONDS, true};
	const List groups = shrinking.outline.groups, words = shrinking.outline.words;
	bool changed = false;
	while (shrinking.improved && has_time(&shrinking)) {
		shrinking.improved = false;
		for (size_t i = 0; i < groups.count; i++) shrink_group(&shrinking, groups.items[i]);
		for (size_t i = 0; i < words.count; i++) shrink_word(&shrinking, words.items[i]);
		changed |= shrinking.improved;
	}
	return changed ? outline_text(&shrinking.outline) : format("%s", input);
}
