/* The command line. */
#include "cli.h"

#include "../bundle/bundle.h"

/* Takes `--name value`, `--name=value` and `-j4`. After `--`, all are plain words. */
Arguments parse_arguments(char **texts, const char *valued_flags, const char *switches) {
	Arguments arguments = {0};
	for (bool plain = false; *texts; texts++) {
		const char *text = *texts;
		if (plain || text[0] != '-' || !text[1]) {
			list_add(&arguments.words, text);
			continue;
		}
		if ((plain = same(text, "--"))) continue;
		const size_t length = text[1] == '-' ? strcspn(text, "=") : 2;
		const char *name = copy_bytes(text, length), *value = text + length + (text[length] == '=');
		const bool valued = is_one_of(name, valued_flags);
		if (!valued && !is_one_of(name, switches))
			fail("unknown flag '%s'%s", text,
					suggestion(name, split_words(format("%s %s", valued_flags, switches))));
		if (!valued && text[length]) fail("%s takes no value", name);
		if (valued && !text[length] && !(value = *++texts)) fail("%s needs a value", name);
		add_entry(&arguments.flags, name, value, NULL, 0);
	}
	return arguments;
}

/* The last one given, or NULL. */
const char *flag_text(const Arguments *arguments, const char *name) {
	for (size_t i = arguments->flags.count; i-- > 0;) {
		const Entry *flag = arguments->flags.items[i];
		if (same(flag->key, name)) return flag->value;
	}
	return NULL;
}

uint64_t flag_count(
		const Arguments *arguments, const char *name, uint64_t low, uint64_t high, uint64_t usual) {
	const char *text = flag_text(arguments, name);
	if (text && !parse_count(text, low, high, &usual))
		fail("%s must be a whole number from %llu to %llu, not '%s'", name, (unsigned long long)low,
				(unsigned long long)high, text);
	return usual;
}

void expect_words(const Arguments *arguments, size_t least, size_t most, const char *command) {
	const char *help = help_text(command);
	if (arguments->words.count < least || arguments->words.count > most)
		fail("%.*s", (int)strcspn(help, "\n"), help);
}

/* A job with no problem yet, and the flags that bear on its verdicts, quoted for a shell. */
Job job_from_flags(const Arguments *arguments, const char **rerun_flags) {
	Job job = {.command = flag_text(arguments, "--cmd"),
			.sanitize = flag_text(arguments, "--sanitize")};
	Buffer kept = {0};
	for (size_t i = 0; i < arguments->flags.count; i++) {
		const Entry *flag = arguments->flags.items[i];
		if (set_rule(&job.asked, flag) || same(flag->key, "--cmd"))
			buffer_format(&kept, " %s %s", flag->key, for_shell(flag->value));
	}
	if (job.sanitize && job.command) fail("--sanitize needs a C or C++ source, not --cmd");
	*rerun_flags = format("%s%s", buffer_text(&kept), job.sanitize ? " --sanitize" : "");
	return job;
}

/* Fails for a file that can be neither a source nor a problem. */
bool names_a_source(const char *word) {
	if (is_folder(word) || catalogue_folder(word)) return false;
	if (is_source_path(word) && !path_exists(word)) fail("there is no source file '%s'", word);
	if (is_source_path(word) && is_file(word) && file_size(word) > SOURCE_SIZE_LIMIT)
		fail_at(word, 0, "it is larger than the limit of %zu MiB", SOURCE_SIZE_LIMIT / MIB);
	if (!is_source_path(word) && path_exists(word))
		fail_at(word, 0, "not a C, C++ or Python source; run anything else with --cmd");
	return is_source_path(word);
}
