/* `key = value` lines and # comments. In a key, a hyphen or a space stands for an underscore. */
#include "formats.h"

/* Without a comment after it, or quotes around it. A title keeps both. */
static const char *bare_value(char *text) {
	char *comment = strchr(text, '#');
	if (comment && comment > text && is_space(comment[-1])) *comment = '\0';
	const char *value = trimmed(text);
	const size_t length = strlen(value);
	const bool quoted = length >= 2 && strchr("\"'", value[0]) &&
			strchr(value + 1, value[0]) == value + length - 1;
	return quoted ? copy_bytes(value + 1, length - 2) : value;
}

List parse_conf(const char *text, const char *path) {
	const List lines = split_lines(text);
	List entries = {0};
	for (size_t i = 0; i < lines.count; i++) {
		char *line = trimmed(lines.items[i]), *equals = strchr(line, '=');
		if (!*line || *line == '#') continue;
		if (!equals || equals == line)
			fail_at(path, (int)i + 1, "expected 'key = value', not '%.80s'", line);
		*equals = '\0';
		const char *key = lower_case(join(split(trimmed(line), " \t-_"), "_"));
		add_entry(&entries, key, same(key, "title") ? trimmed(equals + 1) : bare_value(equals + 1),
				path, (int)i + 1);
	}
	return entries;
}
