/* `key = value` lines and # comments. In a key, a hyphen or a space stands for an underscore. */
#include "formats.h"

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
		/* A title may hold " #"; elsewhere that starts a comment. */
		char *comment = strchr(equals + 1, '#');
		if (comment && is_space(comment[-1]) && !same(key, "title")) *comment = '\0';
		add_entry(&entries, key, trimmed(equals + 1), path, (int)i + 1);
	}
	return entries;
}
