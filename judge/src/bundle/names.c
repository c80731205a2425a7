/* The last resort of a bundle that does not fit: short names for what only the snippets mention. */
#include "bundle.h"

#define SHORT_PREFIX "z_"
#define LETTERS 26

/* The next of z_a, z_b, ... z_ab, ... that the program does not have already. */
static char *unused_name(const Table *words, size_t *count) {
	for (;;) {
		Buffer name = {0};
		buffer_add_text(&name, SHORT_PREFIX);
		size_t number = (*count)++;
		do buffer_add_char(&name, (char)('a' + number % LETTERS));
		while ((number /= LETTERS) > 0);
		if (!table_get(words, buffer_text(&name))) return buffer_text(&name);
	}
}

/* From each name that a snippet declares before `until`, and no other file has, to its short one.
 */
static Table short_names(List tokens, size_t until) {
	Table words = {0}, foreign = {0}, names = {0};
	for (size_t i = 0; i < tokens.count; i++) {
		Token *token = tokens.items[i];
		if (token->kind != WORD) continue;
		*table_at(&words, token->text) = token;
		if (!token->origin->is_snippet) *table_at(&foreign, token->text) = token;
	}

	List items = {0};
	size_t count = 0;
	if (!find_items(tokens, &items)) return names;
	for (size_t i = 0; i < items.count; i++) {
		const Item *item = items.items[i];
		for (size_t k = 0; item->first < until && k < item->names.count; k++) {
			const char *name = item->names.items[k];
			const bool is_ours = strchr(name, '_') && name[0] != '_' && !table_get(&foreign, name);
			if (is_ours && !table_get(&names, name))
				*table_at(&names, name) = unused_name(&words, &count);
		}
	}
	return names;
}

List with_short_names(List tokens, size_t until) {
	const Table names = short_names(tokens, until);
	List renamed = {0};
	for (size_t i = 0; i < tokens.count; i++) {
		Token *token = tokens.items[i];
		const char *name = token->kind == WORD ? table_get(&names, token->text) : NULL;
		if (name) {
			token = allocate(sizeof *token);
			*token = *token_at(tokens, i);
			token->text = name;
		}
		list_add(&renamed, token);
	}
	return renamed;
}
