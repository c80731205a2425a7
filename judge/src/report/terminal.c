/* Colour, the progress line, and safe printing. */
#include "report.h"

#include <unistd.h>

static bool is_terminal(FILE *stream) {
	return isatty(fileno(stream)) && !same(getenv("TERM"), "dumb");
}

const char *styled(FILE *stream, Style style, const char *text) {
	const char *refusal = getenv("NO_COLOR");
	if (!style || !is_terminal(stream) || (refusal && *refusal)) return text;
	return format("\033[%dm%s\033[0m", style, text);
}

/* Rewrites one line, at most ten times a second; NULL clears it. One thread at a time. */
void show_progress(const char *text) {
	static double last;
	static int width;
	if (text ? seconds_now() - last < 0.1 : width == 0) return;
	last = text ? seconds_now() : 0;
	if (!is_terminal(stderr) || !is_terminal(stdout)) return;
	fprintf(stderr, "\r%-*s%s", width, text ? text : "", text ? "" : "\r");
	width = text ? (int)strlen(text) : 0;
}

void print_indented(FILE *stream, int indent, const char *text) {
	const List lines = split_lines(for_terminal(text));
	for (size_t i = 0; i < lines.count; i++)
		fprintf(stream, "%*s%s\n", *(char *)lines.items[i] ? indent : 0, "",
				(const char *)lines.items[i]);
}

/* The one check that covers every write to standard output. */
void finish_output(void) {
	if (fflush(stdout) != 0 || ferror(stdout)) fail_system("write", "the standard output");
}
