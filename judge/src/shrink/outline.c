/* Guesses an input's structure, once, before it shrinks: small inputs are full of coincidences. */
#include "internal.h"

#define COUNT_LIMIT 100000000
#define RECORD_LIMIT 4 /* Lines or words in one counted record. */

List line_at(List lines, size_t index) {
	return index < lines.count ? *(List *)lines.items[index] : (List){0};
}

/* 0 if the word could be no count. */
size_t count_in(List line, size_t index) {
	uint64_t value;
	return index < line.count &&
					parse_count(((Word *)line.items[index])->text, 1, COUNT_LIMIT, &value)
			? (size_t)value
			: 0;
}

static Series *add_group(Outline *outline, Word *count) {
	Series *group = allocate(sizeof *group);
	group->count = count;
	if (count) count->is_count = true;
	list_add(&outline->groups, group);
	return group;
}

static List *unit_at(Series *group, size_t index) {
	while (group->units.count <= index) list_add(&group->units, allocate(sizeof(List)));
	return group->units.items[index];
}

/* The last `count` words of a line, one to a unit. Lines of the same length share their units. */
static void add_columns(Series *group, List line, size_t count) {
	for (size_t i = 0; i < count; i++)
		list_add(unit_at(group, i), line.items[line.count - count + i]);
}

static void add_lines(Series *group, List lines, size_t first, size_t count, size_t each) {
	for (size_t i = 0; i < count * each; i++)
		list_extend(unit_at(group, i / each), line_at(lines, first + i));
}

/* Whether a list has `count` words, or one more, as a polynomial of that degree has. */
static bool is_counted(size_t length, size_t count) {
	return count > 0 && (length == count || length == count + 1);
}

/* The first line's count of blocks, each with its own count of lines. */
static bool find_blocks(Outline *outline, List lines) {
	size_t at = 1, blocks = 0;
	for (; count_in(line_at(lines, at), 0); blocks++) at += 1 + count_in(line_at(lines, at), 0);
	if (at != lines.count || blocks == 0 || blocks != count_in(line_at(lines, 0), 0)) return false;
	Series *all = add_group(outline, line_at(lines, 0).items[0]);
	for (at = 1, blocks = 0; at < lines.count; blocks++) {
		const size_t count = count_in(line_at(lines, at), 0);
		for (size_t i = 0; i <= count; i++)
			list_extend(unit_at(all, blocks), line_at(lines, at + i));
		add_lines(add_group(outline, line_at(lines, at).items[0]), lines, at + 1, count, 1);
		at += 1 + count;
	}
	return true;
}

/* A word of the first line that counts the records after it; of a square, its columns too. */
static bool find_records(Outline *outline, List lines, size_t first) {
	const List head = line_at(lines, 0);
	const size_t rest = lines.count - first;
	for (size_t each = 1; each <= RECORD_LIMIT && head.count <= RECORD_LIMIT; each++)
		for (size_t i = 0; i < head.count; i++) {
			const size_t count = count_in(head, i);
			Word *word = head.items[i];
			if (count == 0 || word->is_count || (each > 1 && head.count > 1)) continue;
			if (rest != count * each && !(each == 1 && count > 2 && rest == count + 1)) continue;
			Series *group = add_group(outline, word);
			add_lines(group, lines, lines.count - count * each, count, each);
			for (size_t j = first;
					head.count == 1 && count > RECORD_LIMIT && each == 1 && j < lines.count; j++)
				if (line_at(lines, j).count == count) add_columns(group, line_at(lines, j), count);
			return true;
		}
	return false;
}

/* A word that counts the next line, and any more lines of that length. Returns how many. */
static size_t find_arrays(Outline *outline, List lines, size_t at) {
	const List head = line_at(lines, at);
	const size_t length = line_at(lines, at + 1).count;
	for (size_t i = 0; i < head.count && head.count <= RECORD_LIMIT && head.count < length; i++) {
		const size_t count = count_in(head, i);
		size_t rows = 0;
		if (!is_counted(length, count) || ((Word *)head.items[i])->is_count) continue;
		Series *group = add_group(outline, head.items[i]);
		while (line_at(lines, at + 1 + rows).count == length)
			add_columns(group, line_at(lines, at + ++rows), count);
		return rows;
	}
	return 0;
}

/* Lines that each start with their own length: believed only if all the longer lines do. */
static bool find_counted_lines(Outline *outline, List lines) {
	const size_t before = outline->groups.count;
	for (int adding = 0; adding < 2; adding++)
		for (size_t i = 0; i < lines.count; i++) {
			const List line = line_at(lines, i);
			if (line.count < 2) continue;
			if (!is_counted(line.count - 1, count_in(line, 0))) return false;
			if (adding) add_columns(add_group(outline, line.items[0]), line, count_in(line, 0));
		}
	return outline->groups.count > before;
}

/* A first word that counts all the others, wherever the lines break. */
static bool find_wrapped_list(Outline *outline) {
	const size_t count = count_in(outline->words, 0), rest = outline->words.count - 1;
	if (count == 0 || rest == 0 || rest % count != 0 || rest / count > RECORD_LIMIT) return false;
	Series *group = add_group(outline, outline->words.items[0]);
	for (size_t i = 0; i < rest; i++)
		list_add(unit_at(group, i / (rest / count)), outline->words.items[1 + i]);
	return true;
}

/* With no count, lines can go freely; and so can words, unless the lines are short records. */
static void add_free_groups(Outline *outline, List lines, bool words_too) {
	bool uniform = line_at(lines, 0).count <= 2 * (size_t)RECORD_LIMIT;
	add_lines(add_group(outline, NULL), lines, 0, lines.count, 1);
	for (size_t i = 1; i < lines.count; i++)
		uniform &= line_at(lines, i).count == line_at(lines, 0).count;
	if (words_too && !uniform)
		add_columns(add_group(outline, NULL), outline->words, outline->words.count);
}

/* What the first line counts: blocks, or records, or an array and then records. */
static bool find_first_counts(Outline *outline, List lines, size_t *array_rows) {
	const List head = line_at(lines, 0);
	const bool stands_apart =
			head.count == 1 || head.count != line_at(lines, 1).count || lines.count > 3;
	bool found = head.count == 1 ? find_blocks(outline, lines) : false;
	if (!found && stands_apart) found = find_records(outline, lines, 1);

	*array_rows = find_arrays(outline, lines, 0);
	if (!found && *array_rows > 0) find_records(outline, lines, 1 + *array_rows);
	return found || *array_rows > 0;
}

/* A lone number before longer lines counts something, though we cannot tell what. */
static bool starts_with_unknown_count(const Outline *outline, List lines) {
	const size_t count = line_at(lines, 0).count == 1 ? count_in(line_at(lines, 0), 0) : 0;
	return count > 0 && count < lines.count && outline->words.count > lines.count;
}

static void find_groups(Outline *outline, List lines) {
	size_t array_rows;
	const bool has_first_counts = find_first_counts(outline, lines, &array_rows);

	const bool has_counted_lines = find_counted_lines(outline, lines);
	for (size_t at = 1 + array_rows; !has_counted_lines && at < lines.count; at++)
		at += find_arrays(outline, lines, at);
	if (has_first_counts) return;

	const bool is_wrapped_list = has_counted_lines ? false : find_wrapped_list(outline);
	if (is_wrapped_list) return;

	if (starts_with_unknown_count(outline, lines))
		((Word *)outline->words.items[0])->is_count = true;
	else
		add_free_groups(outline, lines, outline->groups.count == 0);
}

Outline outline_input(const char *input) {
	static const char spaces[] = " \t\n\v\f\r";
	Outline outline = {0};
	List lines = {0};
	for (size_t gap; input[gap = strspn(input, spaces)];) {
		const size_t length = strcspn(input + gap, spaces);
		Word *word = allocate(sizeof *word);
		word->gap = copy_bytes(input, gap);
		word->text = copy_bytes(input + gap, length);
		if (lines.count == 0 || strchr(word->gap, '\n')) list_add(&lines, allocate(sizeof(List)));
		list_add(lines.items[lines.count - 1], word);
		list_add(&outline.words, word);
		input += gap + length;
	}
	outline.lines = lines;
	if (lines.count > 0) find_groups(&outline, lines);
	return outline;
}

/* A word that becomes the first of its line takes over the line break. */
char *outline_text(const Outline *outline) {
	Buffer text = {0};
	const char *line_break = NULL;
	for (size_t i = 0; i < outline->words.count; i++) {
		const Word *word = outline->words.items[i];
		if (strchr(word->gap, '\n')) line_break = word->gap;
		if (word->removed) continue;
		if (text.length > 0 || i == 0) buffer_add_text(&text, line_break ? line_break : word->gap);
		buffer_add_text(&text, word->text);
		line_break = NULL;
	}
	buffer_add_char(&text, '\n');
	return text.bytes;
}
