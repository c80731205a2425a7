/* judge bundle and judge snippet: code to paste. */
#include "cli.h"

#include "../bundle/bundle.h"

int command_bundle(const Arguments *arguments) {
	expect_words(arguments, 1, 1, "bundle");
	fputs(bundle_file(arguments->words.items[0]).submission, stdout);
	return EXIT_ACCEPTED;
}

typedef struct {
	const char *file, *stem, *text, *comment;
	List provides;
} Snippet;

/* A field of the opening comment runs on over the lines that are indented under it. */
static List field_words(const char *comment, const char *label) {
	const char *start = strstr(comment, label), *end;
	if (!start) return (List){0};
	start += strlen(label);
	for (end = start; *end && (*end != '\n' || starts_with(end, "\n *  ")); end++) continue;
	return split(copy_bytes(start, (size_t)(end - start)), " ,*\n");
}

/* In the order of their names, which puts the fast tier before the headers that can use it. */
static List read_snippets(void) {
	const List names = list_folder(home_path("snippets"));
	List snippets = {0};
	for (size_t i = 0; i < names.count; i++) {
		if (!ends_with(names.items[i], ".h")) continue;
		Snippet *snippet = allocate(sizeof *snippet);
		snippet->file = names.items[i];
		snippet->stem = copy_bytes(snippet->file, strlen(snippet->file) - 2);
		snippet->text =
				read_text(path_join(home_path("snippets"), snippet->file), SOURCE_SIZE_LIMIT);
		const char *end = strstr(snippet->text, "*/");
		snippet->comment = copy_bytes(snippet->text, end ? (size_t)(end - snippet->text) : 0);
		snippet->provides = field_words(snippet->comment, "Provides:");
		list_add(&snippets, snippet);
	}
	return snippets;
}

static void print_catalogue(List snippets) {
	for (size_t i = 0; i < snippets.count; i++) {
		const Snippet *snippet = snippets.items[i];
		const List lines = split_lines(snippet->comment);
		printf("%s\n", styled(stdout, BOLD, snippet->file));
		for (size_t j = 0; j < lines.count; j++)
			if (strlen(lines.items[j]) > 3)
				print_indented(stdout, 2, (const char *)lines.items[j] + 3);
		putchar('\n');
	}
	printf("Print one to paste, by its function or its header: %s snippet isqrt_u64\n",
			own_command());
}

/* A header's name stands for all its functions and macros. A type's initial value always comes
 * with its header, as no function on that type can be called without it. */
static bool add_roots(List *roots, const Snippet *snippet, const char *name) {
	const bool whole = same(name, snippet->stem) || same(name, snippet->file);
	const List lines = split_lines(snippet->text);
	for (size_t i = 0; i < lines.count; i++) {
		if (!starts_with(lines.items[i], "#define ")) continue;
		const char *macro = split(lines.items[i], " (").items[1];
		if (whole || ends_with(macro, "_ZERO")) list_add(roots, macro);
	}
	if (!whole && !list_has(snippet->provides, name)) return false;
	list_extend(roots, whole ? snippet->provides : split(name, ""));
	return true;
}

int command_snippet(const Arguments *arguments) {
	const List snippets = read_snippets(), wanted = arguments->words;
	List roots = {0}, known = {0}, folders = {0};
	Buffer includes = {0};
	if (wanted.count == 0) {
		print_catalogue(snippets);
		return EXIT_ACCEPTED;
	}
	for (size_t i = 0; i < snippets.count; i++) {
		const Snippet *snippet = snippets.items[i];
		list_extend(&known, snippet->provides), list_add(&known, snippet->stem),
				list_add(&known, snippet->file);
		for (size_t j = 0; j < wanted.count; j++)
			if (add_roots(&roots, snippet, wanted.items[j]))
				buffer_format(&includes, "#include \"%s\"\n", snippet->file);
	}
	for (size_t j = 0; j < wanted.count; j++)
		if (!list_has(known, wanted.items[j]))
			fail("there is no snippet '%s'%s", (const char *)wanted.items[j],
					suggestion(wanted.items[j], known));
	const List tokens = expand(includes.bytes, home_path("snippets/paste.c"), folders, false);
	prune(tokens, roots, false);
	printf("%s\n", trimmed(render(tokens, TO_PASTE)));
	return EXIT_ACCEPTED;
}
