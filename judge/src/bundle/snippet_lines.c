/* Lines that a snippet has only so that it can be copied by itself. */
#include "bundle.h"

static bool is_own_guard(List tokens, size_t at) {
	const char *directive = directive_word(tokens, at, 0), *word = directive_word(tokens, at, 1);
	if (!token_at(tokens, at)->origin->is_snippet) return false;
	return (same(directive, "pragma") && is_one_of(word, "push_macro pop_macro")) ||
			(same(directive, "undef") && is_one_of(word, "int double"));
}

/* A bundle gets a guard to measure in their place. */
List without_own_guards(List tokens) {
	List kept = {0};
	int double_guards = 0;
	for (size_t i = 0; i < tokens.count; i++) {
		const Token *token = token_at(tokens, i);
		if (is_own_guard(tokens, i)) {
			if (same(directive_word(tokens, i, 3), "\"double\""))
				double_guards += same(directive_word(tokens, i, 1), "push_macro") ? 1 : -1;
			i = directive_end(tokens, i) - 1;
			continue;
		}

		if (token->origin->is_snippet && double_guards == 0 && same(token->text, "double"))
			token->origin->follows_double = true;
		list_add(&kept, token);
	}
	return kept;
}

/* Past the #if, template line and #endif by which a function takes a lambda; else `index`. */
size_t template_line_end(List tokens, size_t index) {
	if (!token_at(tokens, index)->origin->is_snippet ||
			!same(directive_word(tokens, index, 1), "__cplusplus"))
		return index;

	while (index < tokens.count && !same(directive_word(tokens, index, 0), "endif")) index++;
	return directive_end(tokens, index);
}

/* C has no lambdas, even where it is built as C++. */
List without_template_lines(List tokens) {
	List kept = {0};
	for (size_t i = 0; (i = template_line_end(tokens, i)) < tokens.count; i++)
		list_add(&kept, tokens.items[i]);
	return kept;
}
