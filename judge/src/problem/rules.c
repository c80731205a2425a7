/* The rules that both problem.conf and the command line can set, read in one way. */
#include "problem.h"

const char rule_keys[] =
		"time_limit memory_limit output_limit compare tolerance absolute_tolerance "
		"relative_tolerance checker checker_protocol profile";

static int choice(const Entry *entry, const char *spaced_words) {
	const List words = split_words(spaced_words);
	for (size_t i = 0; i < words.count; i++)
		if (same(words.items[i], lower_case(entry->value))) return (int)i;
	fail_entry(entry, format("one of %s", join(words, ", ")));
}

static void set_tolerance(Comparison *comparison, const Entry *entry, const char *key) {
	const double tolerance = entry_number(entry, 0, 1e18, "a number");
	comparison->has_tolerance = true;
	if (!same(key, "relative_tolerance")) comparison->absolute = tolerance;
	if (!same(key, "absolute_tolerance")) comparison->relative = tolerance;
}

bool set_rule(Rules *rules, const Entry *entry) {
	const char *key = join(split(entry->key, "-_"), "_");
	if (!is_one_of(key, rule_keys)) return false;
	if (same(key, "time_limit")) rules->time_limit = entry_number(entry, 0.001, 3600, "seconds");
	if (same(key, "memory_limit")) rules->memory_limit = entry_number(entry, 1, 1048576, "MiB");
	if (same(key, "output_limit")) rules->output_limit = entry_number(entry, 1e-6, 1048576, "MiB");
	if (same(key, "compare"))
		rules->comparison.layout = (Layout)(1 + choice(entry, "lines exact tokens"));
	if (ends_with(key, "tolerance")) set_tolerance(&rules->comparison, entry, key);
	if (same(key, "checker_protocol"))
		rules->protocol = (Protocol)(1 + choice(entry, "testlib icpc"));
	if (same(key, "profile"))
		rules->profile =
				find_profile(profile_names().items[choice(entry, join(profile_names(), " "))]);
	if (same(key, "checker")) {
		const char *path =
				entry->line ? path_join(path_folder(entry->path), entry->value) : entry->value;
		if (!*entry->value || !path_exists(path)) fail_entry(entry, "a file that exists");
		rules->checkers = (List){0};
		list_add(&rules->checkers, path);
	}
	return true;
}
