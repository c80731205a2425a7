/* Java wants a file named for its public class, and is run by the name of the class with main. */
#include "internal.h"

typedef struct {
	const char *text, *path;
	List tokens;
} Scanning;

static void try_scan(void *context) {
	Scanning *scanning = context;
	Origin *origin = allocate(sizeof *origin);
	origin->path = scanning->path;
	scanning->tokens = scan(scanning->text, origin);
}

static const char *package_prefix(List tokens) {
	Buffer prefix = {0};
	size_t at = next_solid(tokens, 0);
	if (!same(token_at(tokens, at)->text, "package")) return "";
	while ((at = next_solid(tokens, at + 1)) < tokens.count &&
			!same(token_at(tokens, at)->text, ";"))
		buffer_add_text(&prefix, token_at(tokens, at)->text);
	return format("%s.", buffer_text(&prefix));
}

/* Of several classes with a main: the public one, then the file's or Main, then the first. */
static int rank_of_main(const char *type, const char *public_file, const char *path) {
	if (same(public_file, format("%s.java", type))) return 3;
	return same(type, path_stem(path)) || same(type, "Main") ? 2 : 1;
}

/* A text that does not scan has no names, and javac then says what is wrong with it. */
JavaNames java_names(const char *text, const char *path) {
	Scanning scanning = {.text = text, .path = path};
	JavaNames names = {0};
	if (attempt(try_scan, &scanning)) return names;

	const List tokens = scanning.tokens;
	const char *type = NULL;
	bool is_public = false;
	int depth = 0, best_rank = 0;
	for (size_t at = 0; at < tokens.count; at++) {
		const char *word = token_at(tokens, at)->text;
		if (is_blank(token_at(tokens, at))) continue;
		const char *next = token_at(tokens, next_solid(tokens, at + 1))->text;
		depth += bracket_change(token_at(tokens, at));
		is_public = depth == 0 && (is_public || same(word, "public"));

		if (depth == 0 && is_one_of(word, "class enum interface record")) type = next;
		if (is_public && type == next) names.file = format("%s.java", type);
		if (depth != 1 || !type || !same(word, "void") || !same(next, "main")) continue;

		const int rank = rank_of_main(type, names.file, path);
		if (rank > best_rank) names.main_class = format("%s%s", package_prefix(tokens), type);
		if (rank > best_rank) best_rank = rank;
	}
	return names;
}
