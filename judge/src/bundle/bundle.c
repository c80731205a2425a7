/* The bundler's steps, in order. */
#include "bundle.h"

bool is_cpp_path(const char *path) {
	return is_one_of(path_extension(path), ".cpp .cc .cxx .c++");
}

/* In C++ a name can be used without being written, so only our own plain C is pruned there.
 * A program that reads its line numbers keeps the markers that preserve them. */
Bundle bundle_text(const char *text, const char *path) {
	List folders = {0};
	bool reads_lines = false, includes = false;
	list_add(&folders, home_path("snippets"));
	const List tokens = expand(text, path, folders, false);
	prune(tokens, (List){0}, is_cpp_path(path));
	for (size_t i = 0; i < tokens.count; i++) {
		const Token *token = token_at(tokens, i);
		reads_lines |= !token->dropped && same(token->text, "__LINE__");
		includes |= !token->origin->is_user;
	}
	return (Bundle){render(tokens, reads_lines && includes ? WITH_LINE_MARKERS : TO_SUBMIT),
			render(tokens, WITH_LINE_MARKERS), tokens};
}

Bundle bundle_file(const char *path) {
	return bundle_text(read_text(path, SOURCE_SIZE_LIMIT), path);
}

/* For checkers, generators and the like: whole, as nobody submits them. */
char *expanded_file(const char *path, List folders) {
	List search = {0};
	list_extend(&search, folders);
	list_add(&search, home_path("snippets"));
	return render(
			expand(read_text(path, SOURCE_SIZE_LIMIT), path, search, true), WITH_LINE_MARKERS);
}
