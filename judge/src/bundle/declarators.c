/* Finds the names that one declaration declares. A name too many only keeps more code. */
#include "bundle.h"

bool is_attribute(const char *word) {
	return is_one_of(word,
			"__attribute__ __attribute __declspec _Alignas alignas typeof __typeof__ "
			"__typeof _Atomic sizeof");
}

bool is_keyword(const char *word) {
	return is_attribute(word) ||
			is_one_of(word,
					"auto char const double enum extern float inline int long register "
					"restrict short signed static struct typedef union unsigned void volatile "
					"_Bool _Complex _Noreturn _Thread_local __inline __inline__ __restrict "
					"__extension__ __int128");
}

/* Code with one of these may matter though nothing names it, or is not plain C. */
bool has_side_effect(const char *word) {
	return is_one_of(word,
			"constructor __constructor__ destructor __destructor__ used __used__ "
			"section __section__ alias __alias__ weak __weak__ ifunc __COUNTER__ "
			"_Pragma _Static_assert static_assert asm __asm __asm__ operator template "
			"namespace class using");
}

int bracket_change(const Token *token) {
	if (token->kind != MARK) return 0;
	return strchr("([{", token->text[0]) ? 1 : strchr(")]}", token->text[0]) ? -1 : 0;
}

static const char *word_at(List solid, size_t index) {
	return token_at(solid, index)->text;
}

static size_t past_brackets(List solid, size_t at) {
	int depth = 0;
	do depth += bracket_change(token_at(solid, at++));
	while (depth > 0 && at < solid.count);
	return at;
}

/* Tags and enumerators belong to the whole file, however deep in a type they stand. */
static void name_types(Item *item, List solid, size_t end, const Macros *macros) {
	bool has_enum = false;
	for (size_t i = 0; i < end; i++) {
		const char *word = word_at(solid, i), *before = word_at(solid, i - 1);
		if (token_at(solid, i)->kind != WORD) continue;
		has_enum |= same(word, "enum");
		const bool is_tag = same(word_at(solid, i + 1), "{") ||
				(is_one_of(before, "struct union enum") && same(word_at(solid, i + 1), ";"));
		if (is_keyword(word) || !(is_tag || (has_enum && is_one_of(before, "{ ,")))) continue;
		list_add(&item->names, word);
		item->needed |= table_get(&macros->all, word) != NULL;
	}
}

/* A call in an initializer runs before main, where the file is built as C++. */
static size_t past_initializer(Item *item, List solid, size_t at) {
	for (int depth = 0; at < solid.count && (depth > 0 || !is_one_of(word_at(solid, at), ", ;"));
			at++) {
		const Token *token = token_at(solid, at);
		depth += bracket_change(token);
		item->needed |= token->kind == WORD && !is_keyword(token->text) &&
				same(word_at(solid, at + 1), "(");
	}
	return at;
}

/* As in (*name)(void) and (name)(void), and not a list of parameters. */
static bool wraps_declarator(List solid, size_t at) {
	if (is_attribute(word_at(solid, at - 1))) return false;
	return is_one_of(word_at(solid, at + 1), "* (") || is_keyword(word_at(solid, at - 1)) ||
			(same(word_at(solid, at + 2), ")") && is_one_of(word_at(solid, at + 3), "( [ ="));
}

static void take_word(Item *item, List solid, size_t at, const Macros *macros) {
	const char *word = word_at(solid, at), *next = word_at(solid, at + 1);
	const bool is_macro = table_get(&macros->all, word);
	item->needed |= table_get(&macros->complex, word) != NULL;
	if (is_keyword(word)) return;
	const bool before_specifier = is_attribute(next) || table_get(&macros->all, next);
	if (!is_one_of(next, "( ) [ , ; =") && !(before_specifier && !is_macro)) return;
	list_add(&item->names, word);
	item->needed |= is_macro || (at == 0 && same(next, "("));
}

void name_declaration(Item *item, List solid, const Macros *macros) {
	const bool has_body = same(word_at(solid, solid.count - 1), "}");
	size_t at = 0, body = solid.count;
	item->is_external = true;
	while (at < solid.count) {
		const Token *token = token_at(solid, at);
		if (token->kind == WORD) take_word(item, solid, at, macros);
		if (is_one_of(token->text, "static typedef")) item->is_external = false;
		if (has_body && same(token->text, "{")) body = at;
		item->needed |= is_one_of(token->text, ": < &");
		/* Old-style parameter declarations, or a macro's arguments with no semicolon. */
		item->needed |= token->kind == WORD && same(word_at(solid, at - 1), ")") &&
				!is_attribute(token->text) && item->names.count > 0;
		if (same(token->text, "="))
			at = past_initializer(item, solid, at);
		else if (bracket_change(token) > 0 &&
				!(same(token->text, "(") && wraps_declarator(solid, at)))
			at = past_brackets(solid, at);
		else
			at++;
	}
	name_types(item, solid, body, macros);
	for (size_t i = 0; i < solid.count; i++)
		item->needed |= (i < body || same(word_at(solid, i), "__COUNTER__")) &&
				has_side_effect(word_at(solid, i));
	item->needed |= item->names.count == 0;
}
