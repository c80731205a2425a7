/* judge show: a problem's README as plain text, with its limits and its sample. */
#include "cli.h"

/* Drops the marks of code and emphasis, and writes [text](link) as text (link). */
static char *without_markup(const char *text) {
	Buffer plain = {0};
	for (bool in_code = false; *text; text++) {
		const char *closer = !in_code && *text == '[' ? strchr(text, ']') : NULL;
		in_code ^= *text == '`';
		if (closer && closer[1] == '(') {
			buffer_format(&plain, "%.*s ", (int)(closer - text - 1), text + 1);
			text = closer;
		} else if (!in_code && starts_with(text, "**")) {
			text++;
		} else if (*text != '`') {
			buffer_add_char(&plain, *text);
		}
	}
	return buffer_text(&plain);
}

static void add_paragraph(Buffer *out, Buffer *paragraph) {
	const char *text = join(split_words(without_markup(buffer_text(paragraph))), " ");
	if (*text) buffer_format(out, "%s\n", wrapped(text, 0, starts_with(text, "- ") ? 2 : 0));
	*paragraph = (Buffer){0};
}

/* The part inside <details>, or the part outside; without the title. */
static char *render_readme(const char *markdown, bool hints) {
	const List lines = split_lines(markdown);
	Buffer out = {0}, paragraph = {0};
	bool folded = false, fenced = false;
	for (size_t i = 0; i < lines.count; i++) {
		const char *line = lines.items[i];
		const bool is_fence = starts_with(line, "```");
		const bool is_tag = starts_with(line, "<details") || starts_with(line, "</details") ||
				starts_with(line, "<summary");
		if (is_tag) folded = line[1] != '/';
		if (is_tag || folded != hints || (i == 0 && starts_with(line, "# "))) continue;
		fenced ^= is_fence;
		if (is_fence || !*line || starts_with(line, "- ")) add_paragraph(&out, &paragraph);
		if (!is_fence && (!*line || fenced || starts_with(line, "    ")))
			buffer_format(&out, "%s%s\n", fenced ? "    " : "", line);
		else if (!is_fence)
			buffer_format(&paragraph, "%s ", line + strspn(line, "#"));
	}
	add_paragraph(&out, &paragraph);
	return trimmed(buffer_text(&out));
}

static void add_sample(Buffer *out, const char *label, const char *path) {
	const List lines = split_lines(read_text(path, 16 * MIB));
	buffer_format(out, "\n%s:\n\n", label);
	for (size_t i = 0; i < lines.count; i++)
		buffer_format(
				out, "%s%s\n", *(char *)lines.items[i] ? "    " : "", (const char *)lines.items[i]);
}

char *statement_text(const Problem *problem, bool with_hints) {
	const char *path = find_entry(problem->folder, "README.md");
	const char *readme = path ? read_text(path, SETTINGS_SIZE_LIMIT) : "",
			   *hints = render_readme(readme, true);
	const Rules rules = merge_rules(&(Rules){0}, &problem->rules, NULL);
	Buffer out = {0};
	buffer_format(&out, "%s: %s\n\n%s\n\nLimits: %g s, %g MiB", problem->id,
			problem->title ? problem->title : "untitled", render_readme(readme, false),
			rules.seconds, rules.memory_mib);
	if (!same(rules.profile->name, "none"))
		buffer_format(&out, "; built with the %s profile", rules.profile->name);
	buffer_add_text(&out, ".\n");
	for (size_t i = 0; i < problem->cases.count; i++) {
		const Case *test = problem->cases.items[i];
		if (!starts_with(test->name, "sample") || !test->input || rules.interactor) continue;
		add_sample(&out, "Sample input", test->input);
		if (test->answer) add_sample(&out, "Sample output", test->answer);
	}
	if (with_hints) buffer_format(&out, "\nHints:\n\n%s\n", *hints ? hints : "none");
	return out.bytes;
}

int command_show(const Arguments *arguments) {
	const bool here = arguments->words.count == 0 && holds_problem(".");
	const bool hints = flag_text(arguments, "--hints");
	if (!here) expect_words(arguments, 1, 1, "show");
	const Problem *problem = problems_named(here ? "." : arguments->words.items[0]).items[0];
	if (problem->refusal) fail("%s", problem->refusal);
	if (problem->practice) problem = catalogue_problem(problem->practice);
	print_indented(stdout, 0, statement_text(problem, hints));
	if (!hints && problem->in_catalogue)
		print(stdout, "\nStuck? %s show %s --hints\n", own_command(), for_terminal(problem->id));
	return EXIT_ACCEPTED;
}
