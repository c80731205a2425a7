/* The flat entries that the conf, YAML and TOML parsers all produce. */
#include "formats.h"

Entry *add_entry(List *entries, const char *key, const char *value, const char *path, int line) {
	Entry *entry = allocate(sizeof *entry);
	if (strlen(key) > KEY_LENGTH_LIMIT)
		fail_at(path, line, "a key is longer than the limit of %d bytes", KEY_LENGTH_LIMIT);
	*entry = (Entry){.key = lower_case(key), .value = value, .path = path, .line = line};
	list_add(entries, entry);
	return entry;
}

const Entry *find_setting(List entries, const char *key) {
	for (size_t i = 0; i < entries.count; i++)
		if (same(((const Entry *)entries.items[i])->key, key)) return entries.items[i];
	return NULL;
}

void fail_entry(const Entry *entry, const char *expected) {
	fail_at(entry->path, entry->line, "%s must be %s, not '%.80s'", entry->key, expected,
			entry->value);
}

double entry_number(const Entry *entry, double low, double high, const char *expected) {
	double value;
	if (!parse_number(entry->value, low, high, &value))
		fail_entry(entry, format("%s from %.10g to %.10g", expected, low, high));
	return value;
}

/* With no path there are no settings. */
List read_settings(const char *path, List (*parse)(const char *text, const char *path)) {
	return path ? parse(read_text(path, SETTINGS_SIZE_LIMIT), path) : (List){0};
}
