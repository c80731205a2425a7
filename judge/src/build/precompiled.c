/* Precompiles the start of a C++ source, up to its <bits/stdc++.h>, which is most of the time that
 * it takes to build. The source is then compiled whole after that header: reading those lines a
 * second time changes nothing, and sets again any pragma among them. */
#include "internal.h"

#define HEADER_NAME "start.h"

typedef struct {
	Worker *worker;
	const Compilation *compilation;
	const char *text;
} Precompiling;

/* The source sets them again, and GCC refuses a target such as tune=native that is set twice. */
static const char *with_pragmas_undone(const char *start) {
	if (!strstr(start, "pragma")) return start;
	return format("#pragma GCC push_options\n%s\n#pragma GCC pop_options\n", start);
}

/* NULL unless the start is only directives that can be read twice. A macro that is defined there
 * could change a condition the second time, so only one of the two may be used. */
static const char *start_of(const char *text) {
	const List tokens = scan(text, &(Origin){.path = "the source"});
	Buffer start = {0};
	size_t depth = 0;
	bool defines = false, tests = false;
	for (size_t at = next_solid(tokens, 0); at < tokens.count; at = next_solid(tokens, at)) {
		const char *directive = directive_word(tokens, at, 0), *header = included_name(tokens, at);
		const bool is_conditional = opens_condition(directive) || continues_condition(directive);
		const bool is_repeatable = header ? is_system_header(header)
										  : is_one_of(directive, "line pragma define undef");
		if (!is_conditional && !is_repeatable) return NULL;
		if (same(directive, "pragma") &&
				!is_one_of(directive_word(tokens, at, 2), "optimize target optimization"))
			return NULL;

		depth = depth + opens_condition(directive) - same(directive, "endif");
		defines |= is_one_of(directive, "define undef");
		tests |= is_conditional;
		for (const size_t end = directive_end(tokens, at); at < end; at++)
			if (!same(directive, "line") && token_at(tokens, at)->kind != COMMENT)
				buffer_add_text(&start, token_at(tokens, at)->text);
		if (same(header, "bits/stdc++.h"))
			return depth == 0 && !(defines && tests) ? with_pragmas_undone(buffer_text(&start))
													 : NULL;
	}
	return NULL;
}

/* Flags for the linker would make the compiler look for a main. */
static bool is_for_linker(const char *flag) {
	return starts_with(flag, "-l") || starts_with(flag, "-Wl,") || starts_with(flag, "-fuse-ld") ||
			is_one_of(path_extension(flag), ".o .a .so");
}

static bool precompile(const char *folder, List *dependencies, void *context) {
	const Precompiling *work = context;
	const char *header = path_join(folder, HEADER_NAME), *rule = path_join(folder, RULE_NAME);
	const char *const more[] = {"-MD", "-MF", rule, "-MT", "x", "-x", "c++-header", header, "-o",
			path_join(folder, HEADER_NAME ".gch")};
	const List flags = work->compilation->flags;
	List arguments = compiler_command(true);
	const char *errors;
	for (size_t i = 0; i < flags.count; i++)
		if (!is_for_linker(flags.items[i])) list_add(&arguments, flags.items[i]);
	for (size_t i = 0; i < COUNT(more); i++) list_add(&arguments, more[i]);

	/* Where the compiler will not take the precompiled form, it reads the plain one beside it. */
	write_text(header, work->text);
	if (run_tool(work->worker, arguments, path_absolute("."), &errors)) return false;
	add_dependencies(dependencies, rule, scratch_path(work->worker, ""));
	return true;
}

static void find_or_make(void *context) {
	Precompiling *work = context;
	const char *key = compiler_key(work->compilation, list_of(work->text));
	const char *folder = cache_get(key, "precompiled in place", precompile, work);
	work->text = folder ? path_join(folder, HEADER_NAME) : NULL;
}

/* The header to put first, or NULL. It is only for speed, so a failure here is none. */
const char *precompiled_header(Worker *worker, const Compilation *compilation) {
	if (!compilation->may_precompile || !compilation->is_cpp) return NULL;
	Precompiling work = {worker, compilation, start_of(compilation->texts.items[0])};
	return work.text && !attempt(find_or_make, &work) ? work.text : NULL;
}
