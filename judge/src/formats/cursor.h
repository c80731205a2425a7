/* A place in a text, for the parsers that do not go line by line. */
#ifndef CURSOR_H
#define CURSOR_H

#include "formats.h"

typedef struct {
	const char *at, *path;
	int line;
} Cursor;

/* Never moves past the end. */
static inline char cursor_take(Cursor *cursor) {
	const char c = *cursor->at;
	cursor->line += c == '\n' && cursor->at[1];
	cursor->at += c != '\0';
	return c;
}

static inline bool cursor_accept(Cursor *cursor, const char *text) {
	if (!starts_with(cursor->at, text)) return false;
	while (*text++) cursor_take(cursor);
	return true;
}

/* Skips spaces and a # comment; across lines, any number of them. */
static inline void cursor_skip(Cursor *cursor, bool across_lines) {
	do {
		cursor->at += strspn(cursor->at, " \t\r");
		if (*cursor->at == '#') cursor->at += strcspn(cursor->at, "\n");
	} while (across_lines && cursor_accept(cursor, "\n"));
}

static inline _Noreturn void cursor_fail(const Cursor *cursor, const char *cause) {
	fail_at(cursor->path, cursor->line, "%s", cause);
}

static inline void cursor_check_depth(const Cursor *cursor, int depth) {
	if (depth > NESTING_LIMIT)
		cursor_fail(cursor, format("nested deeper than the limit of %d", NESTING_LIMIT));
}

/* The string after an opening quote. Only double quotes have backslash escapes. */
static inline char *cursor_string(Cursor *cursor, const char *quote) {
	const Cursor start = *cursor;
	Buffer text = {0};
	while (!cursor_accept(cursor, quote)) {
		const bool escaped = *quote == '"' && cursor_accept(cursor, "\\");
		const char c = cursor_take(cursor);
		if (!c) cursor_fail(&start, "a string is not closed");
		buffer_add_char(&text, escaped && c == 'n' ? '\n' : escaped && c == 't' ? '\t' : c);
	}
	return buffer_text(&text);
}

/* `inner` under `outer`, which may be empty. */
static inline char *cursor_key(const Cursor *cursor, const char *outer, const char *inner) {
	if (strlen(outer) + strlen(inner) >= KEY_LENGTH_LIMIT)
		cursor_fail(cursor, format("a key is longer than the limit of %d bytes", KEY_LENGTH_LIMIT));
	return format("%s%s%s", outer, *outer ? LEVEL_MARK : "", inner);
}

#endif
