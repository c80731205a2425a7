/* Growing lists, lists of strings, and a table keyed by strings. */
#include "base.h"

void list_add(List *list, const void *item) {
	if (!list->items || list->count + 1 >= list->capacity) {
		list->capacity = 2 * list->count + 4;
		list->items = reallocate(list->items, list->capacity * sizeof(void *));
	}
	list->items[list->count++] = (void *)item;
	list->items[list->count] = NULL;
}

void list_extend(List *list, List more) {
	for (size_t i = 0; i < more.count; i++) list_add(list, more.items[i]);
}

bool list_has(List texts, const char *text) {
	for (size_t i = 0; i < texts.count; i++)
		if (same(texts.items[i], text)) return true;
	return false;
}

static int by_natural_order(const void *a, const void *b) {
	return natural_order(*(void *const *)a, *(void *const *)b);
}

void list_sort(List texts) {
	if (texts.count > 1) qsort(texts.items, texts.count, sizeof(void *), by_natural_order);
}

/* Empty parts are left out. */
List split(const char *text, const char *separators) {
	List parts = {0};
	while (*(text += strspn(text, separators))) {
		const size_t length = strcspn(text, separators);
		list_add(&parts, copy_bytes(text, length));
		text += length;
	}
	return parts;
}

List split_words(const char *text) {
	return split(text, " \t\r\n");
}

/* Empty lines are kept, so that an index gives a line number. */
List split_lines(const char *text) {
	List lines = {0};
	while (*text) {
		const size_t length = strcspn(text, "\n");
		list_add(&lines, copy_bytes(text, length));
		text += length + (text[length] != '\0');
	}
	return lines;
}

char *join(List texts, const char *separator) {
	Buffer joined = {0};
	for (size_t i = 0; i < texts.count; i++) {
		if (i > 0) buffer_add_text(&joined, separator);
		buffer_add_text(&joined, texts.items[i]);
	}
	return buffer_text(&joined);
}

/* Levenshtein's, on the first 63 characters. */
static size_t edit_distance(const char *a, const char *b) {
	size_t row[64];
	const size_t width = strnlen(b, COUNT(row) - 1);
	for (size_t j = 0; j <= width; j++) row[j] = j;
	for (size_t i = 0; a[i] && i < COUNT(row) - 1; i++) {
		size_t diagonal = row[0]++;
		for (size_t j = 1; j <= width; j++) {
			const size_t change = diagonal + (to_lower(a[i]) != to_lower(b[j - 1]));
			const size_t gap = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
			diagonal = row[j];
			row[j] = change < gap ? change : gap;
		}
	}
	return row[width];
}

/* The end of an "unknown ..." message, naming the nearest candidate. */
const char *suggestion(const char *word, List candidates) {
	const char *best = NULL;
	size_t least = SIZE_MAX;
	for (size_t i = 0; i < candidates.count; i++) {
		const char *candidate = candidates.items[i];
		const size_t distance = edit_distance(word, candidate) * (strstr(candidate, word) ? 1 : 4);
		if (distance < least) least = distance, best = candidate;
	}
	return best ? format("; did you mean '%s'?", best) : "";
}

struct TableSlot {
	const char *key;
	void *value;
};

static struct TableSlot *table_slot(const Table *table, const char *key) {
	uint32_t hash = 2166136261u;
	for (const char *c = key; *c; c++) hash = (hash ^ (unsigned char)*c) * 16777619u;
	size_t i = hash % table->capacity;
	while (table->slots[i].key && !same(table->slots[i].key, key)) i = (i + 1) % table->capacity;
	return &table->slots[i];
}

void **table_at(Table *table, const char *key) {
	if (2 * table->count >= table->capacity) {
		const Table old = *table;
		table->capacity = 4 * old.count + 31;
		table->slots = allocate(table->capacity * sizeof *table->slots);
		for (size_t i = 0; i < old.capacity; i++)
			if (old.slots[i].key) *table_slot(table, old.slots[i].key) = old.slots[i];
	}
	struct TableSlot *slot = table_slot(table, key);
	table->count += !slot->key;
	slot->key = key;
	return &slot->value;
}

void *table_get(const Table *table, const char *key) {
	return table->capacity ? table_slot(table, key)->value : NULL;
}
