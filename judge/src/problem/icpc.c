/* An ICPC or Kattis package, in the legacy format or a newer one. */
#include "problem.h"

bool is_icpc_package(const char *folder) {
	const char *data = find_entry(folder, "data");
	return find_entry(folder, "problem.yaml") ||
			(data && (find_entry(data, "secret") || find_entry(data, "sample")));
}

/* The words under a key, as entries. A list's item is one word, whatever it holds. */
static List words_under(List settings, const char *key) {
	List words = {0};
	for (size_t i = 0; i < settings.count; i++) {
		const Entry *entry = settings.items[i];
		if (!same(entry->key, key)) continue;
		const List parts = entry->is_item ? split(entry->value, "") : split_words(entry->value);
		for (size_t j = 0; j < parts.count; j++)
			add_entry(&words, key, parts.items[j], entry->path, entry->line);
	}
	return words;
}

static void refuse_other_kinds(List settings, const char *key, const char *supported) {
	const List words = words_under(settings, key);
	for (size_t i = 0; i < words.count; i++) {
		const Entry *word = words.items[i];
		if (!is_one_of(lower_case(word->value), supported))
			fail_at(word->path, word->line, "%s: '%s' problems are not supported", key,
					word->value);
	}
}

static Comparison default_validator(List flags) {
	Comparison comparison = {.layout = LAYOUT_TOKENS, .ignore_case = true};
	for (size_t i = 0; i < flags.count; i++) {
		const Entry *flag = flags.items[i];
		if (same(flag->value, "case_sensitive")) {
			comparison.ignore_case = false;
		} else if (same(flag->value, "space_change_sensitive")) {
			comparison.layout = LAYOUT_EXACT;
		} else if (is_one_of(flag->value,
						   "float_tolerance float_absolute_tolerance float_relative_tolerance")) {
			if (++i == flags.count)
				fail_at(flag->path, flag->line, "%s needs a number", flag->value);
			const double tolerance = entry_number(flags.items[i], 0, 1e18, "a tolerance");
			if (!strstr(flag->value, "relative")) comparison.absolute = tolerance;
			if (!strstr(flag->value, "absolute")) comparison.relative = tolerance;
			comparison.has_tolerance = true;
		} else {
			fail_at(flag->path, flag->line, "the default validator has no flag '%s'", flag->value);
		}
	}
	return comparison;
}

/* The flags in this file if it sets any, even to nothing; else the inherited ones. */
static List flags_from(const char *path, List inherited) {
	const List settings = read_settings(path, parse_yaml);
	const List arguments = words_under(settings, "args");
	if (arguments.count > 0)
		fail_at(path, ((Entry *)arguments.items[0])->line,
				"args for the solution are not supported");
	if (find_setting(settings, "output_validator_flags.flags"))
		return words_under(settings, "output_validator_flags.flags");
	if (find_setting(settings, "output_validator_args"))
		return words_under(settings, "output_validator_args");
	if (find_setting(settings, "output_validator_flags"))
		return words_under(settings, "output_validator_flags");
	return inherited;
}

static List group_flags(Table *known, const char *folder, const char *data) {
	List *flags = table_get(known, folder);
	if (flags) return *flags;
	flags = allocate(sizeof *flags);
	if (strlen(folder) > strlen(data)) *flags = group_flags(known, path_folder(folder), data);
	*flags = flags_from(find_entry(folder, "testdata.yaml"), *flags);
	*flags = flags_from(find_entry(folder, "test_group.yaml"), *flags);
	*table_at(known, folder) = flags;
	return *flags;
}

static void apply_flags(const Problem *problem, List settings, const char *data) {
	Table known = {0};
	for (size_t i = 0; i < problem->cases.count; i++) {
		Case *test = problem->cases.items[i];
		const char *folder = path_folder(test->input),
				   *stem = path_join(folder, path_name(test->name));
		const char *own = format("%s.yaml", stem), *files = format("%s.files", stem);
		List flags = words_under(settings, "validator_flags");
		if (is_folder(files)) fail_at(files, 0, "files for the solution are not supported");
		list_extend(
				&flags, flags_from(is_file(own) ? own : NULL, group_flags(&known, folder, data)));
		if (problem->rules.checkers.count == 0) test->comparison = default_validator(flags);
		for (size_t j = 0; j < flags.count; j++)
			list_add(&test->checker_arguments, ((Entry *)flags.items[j])->value);
	}
}

static List find_validators(const char *folder, List settings) {
	const Entry *version = find_setting(settings, "problem_format_version");
	const Entry *validation = find_setting(settings, "validation");
	const bool legacy = !version || starts_with(version->value, "legacy");
	const bool custom = validation && strstr(lower_case(validation->value), "custom");
	const char *single = find_entry(folder, "output_validator"),
			   *many = find_entry(folder, "output_validators");
	List validators = {0};
	if (!legacy && !is_one_of(version->value, "2023-07-draft 2023-07 2025-09"))
		fail_at(version->path, version->line, "format version '%s' is not supported",
				version->value);
	if (legacy && !custom) return validators;
	const char *holder = single && (!legacy || !many) ? single : many;
	if (!holder && custom)
		fail_at(validation->path, validation->line, "there is no output_validators folder");
	if (!holder) return validators;
	const List names = list_folder(holder);
	if (holder == single && !(names.count == 1 && is_folder(path_join(holder, names.items[0]))))
		list_add(&validators, single);
	else
		for (size_t i = 0; i < names.count; i++)
			if (!is_one_of(path_extension(names.items[i]), ".h .hpp .md .txt"))
				list_add(&validators, path_join(holder, names.items[i]));
	if (validators.count == 0) fail_at(holder, 0, "there is no validator here");
	return validators;
}

/* For shrinking: the first one in a language that we can build, or NULL. */
static const char *find_input_validator(const char *folder) {
	const char *holder = path_join(folder, "input_validators");
	const List names = list_folder(holder);
	for (size_t i = 0; i < names.count; i++) {
		const char *path = path_join(holder, names.items[i]);
		if (is_source_path(path) || sources_in(path).count > 0) return path;
	}
	return NULL;
}

static void read_limits(Rules *rules, const char *folder, List settings) {
	const Entry *seconds = find_setting(settings, "limits.time_limit");
	const Entry *memory = find_setting(settings, "limits.memory");
	const Entry *output = find_setting(settings, "limits.output");
	const char *file = find_entry(folder, ".timelimit");
	List spare = {0};
	if (!seconds && file)
		seconds = add_entry(
				&spare, "the time limit", trimmed(read_text(file, SETTINGS_SIZE_LIMIT)), file, 1);
	if (seconds) rules->time_limit = entry_number(seconds, 0.001, 3600, "seconds");
	rules->memory_limit = memory ? entry_number(memory, 1, 1048576, "MiB") : 2048;
	rules->output_limit = output ? entry_number(output, 1e-6, 1048576, "MiB") : 8;
}

void load_icpc_package(Problem *problem) {
	const char *folder = problem->folder, *data = find_entry(folder, "data");
	const List settings = read_settings(find_entry(folder, "problem.yaml"), parse_yaml);
	const List accepted = sources_in(path_join(folder, "submissions/accepted"));
	refuse_other_kinds(settings, "type", "pass-fail");
	refuse_other_kinds(settings, "validation", "default custom");
	if (list_folder(path_join(folder, "include")).count > 0)
		fail_at(path_join(folder, "include"), 0, "code included with submissions is not supported");
	read_limits(&problem->rules, folder, settings);
	problem->rules.checkers = find_validators(folder, settings);
	problem->rules.protocol = PROTOCOL_ICPC;
	problem->validator = find_input_validator(folder);
	problem->source = accepted.count > 0 ? accepted.items[0] : NULL;
	for (int secret = 0; data && secret < 2; secret++) {
		const char *name = secret ? "secret" : "sample", *group = find_entry(data, name);
		if (group) list_extend(&problem->cases, find_cases(group, group, format("%s/", name), 0));
	}
	problem->cases_folder = path_join(folder, "data/secret");
	check_cases(problem, false);
	if (data) apply_flags(problem, settings, data);
}
