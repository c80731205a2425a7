/* Removes letters from a word, or a column from the rows of a grid, and lowers the number that
 * gives their length. */
#include "internal.h"

#define COUNTS_TRIED 3 /* Of the numbers that equal a length, the nearest before it. */
#define WORDS_SEARCHED 64

typedef struct {
	List rows;      /* Words of one length. */
	Word *count;    /* Or NULL. */
	bool is_square; /* The count is of the rows too, so a row goes with each column. */
} Block;

static size_t width_of(const Block *block) {
	return block->rows.items ? strlen(((const Word *)block->rows.items[0])->text) : 0;
}

static bool try_cut(Shrinking *shrinking, Block *block, size_t at, size_t length) {
	const size_t width = width_of(block);
	Arena *memory = arena_open("a cut");
	List before = {0}, kept = {0};
	for (size_t i = 0; i < block->rows.count; i++) {
		Word *row = block->rows.items[i];
		list_add(&before, row->text);
		row->text = format("%.*s%s", (int)at, row->text, row->text + at + length);
		row->removed = block->is_square && i >= at && i < at + length;
	}
	const char *count_before = block->count ? block->count->text : NULL;
	if (block->count) block->count->text = format("%zu", width - length);

	const bool fails = still_fails(shrinking);
	arena_use(arena_outer(memory));
	for (size_t i = 0; i < block->rows.count; i++) {
		Word *row = block->rows.items[i];
		row->text = fails ? copy_text(row->text) : before.items[i];
		row->removed &= fails;
		if (fails && !row->removed) list_add(&kept, row);
	}
	if (block->count) block->count->text = fails ? copy_text(block->count->text) : count_before;
	if (fails) block->rows = kept;
	arena_close(memory);
	return fails;
}

/* Halves first, then quarters, down to single letters. One letter always stays. */
static bool shrink_block(Shrinking *shrinking, Block block) {
	const size_t width = width_of(&block);
	for (size_t chunk = width / 2; chunk > 0; chunk /= 2)
		for (size_t at = 0; at + chunk <= width_of(&block) && has_time(shrinking);)
			if (chunk == width_of(&block) || !try_cut(shrinking, &block, at, chunk)) at += chunk;
	return width_of(&block) < width;
}

/* The numbers that could give the length of the word at this index: near it, or at the top. */
static List possible_counts(List words, size_t index) {
	const size_t width = strlen(((const Word *)words.items[index])->text);
	List counts = {0};
	for (size_t i = index; i-- > 0 && counts.count < COUNTS_TRIED;) {
		if (index - i > WORDS_SEARCHED && i > WORDS_SEARCHED) i = WORDS_SEARCHED;
		if (count_in(words, i) == width) list_add(&counts, words.items[i]);
	}
	return counts;
}

static bool shrink_rows(Shrinking *shrinking, List rows, List counts) {
	for (size_t i = 0; i < counts.count; i++) {
		const Block block = {rows, counts.items[i], false};
		if (shrink_block(shrinking, block)) return true;
		if (rows.count == width_of(&block) &&
				shrink_block(shrinking, (Block){rows, counts.items[i], true}))
			return true;
	}
	return shrink_block(shrinking, (Block){rows, NULL, false});
}

/* A number is lowered as a number, unless its length is given, as that of a string of bits is. */
void shrink_letters(Shrinking *shrinking) {
	const List words = shrinking->outline.words;
	for (size_t i = 0; i < words.count && has_time(shrinking); i++) {
		const Word *word = words.items[i];
		const size_t width = strlen(word->text);
		if (word->removed || width < 2) continue;
		const List counts = possible_counts(words, i);
		if (counts.count == 0 && !word->text[strspn(word->text, "0123456789.-")]) continue;

		List rows = {0};
		for (size_t j = i; j < words.count && strlen(((Word *)words.items[j])->text) == width; j++)
			list_add(&rows, words.items[j]);
		const bool starts_grid = rows.count > 1 &&
				(i == 0 || strlen(((Word *)words.items[i - 1])->text) != width || counts.count > 0);
		if (starts_grid && shrink_rows(shrinking, rows, counts)) return;
		shrink_rows(shrinking, list_of(word), counts);
	}
}
