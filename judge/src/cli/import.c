/* judge import: problem folders from Competitive Companion payloads and CPH files. */
#include "cli.h"

#define NAME_LENGTH_LIMIT 60
#define TEST_COUNT_LIMIT 10000

typedef struct {
	const char *into;
	char batch[128];
	double received; /* Of the current batch. */
	bool refused;
} Import;

/* Letters and digits joined by hyphens, so that no title can name another folder. */
static char *folder_name(const char *title) {
	Buffer name = {0};
	for (; *title && name.length < NAME_LENGTH_LIMIT; title++) {
		const int c = to_lower(*title);
		buffer_add_char(&name, is_digit(c) || (c >= 'a' && c <= 'z') ? c : '-');
	}
	const List parts = split(buffer_text(&name), "-");
	return parts.count ? join(parts, "-") : format("problem");
}

static const char *unused_folder(const char *into, const char *title) {
	const char *first = path_join(into, folder_name(title)), *folder = first;
	for (int copy = 2; path_exists(folder); copy++) folder = format("%s-%d", first, copy);
	return folder;
}

/* On one line, so that it cannot add a key to problem.conf. */
static const char *one_line(const Json *payload, const char *key) {
	const Json *value = json_optional(payload, key, JSON_STRING);
	return join(split_words(value ? for_terminal(format("%.500s", value->text)) : ""), " ");
}

/* NULL if the judge can run it. */
static const char *unsupported(const Json *payload) {
	const Json *interactive = json_optional(payload, "interactive", JSON_BOOLEAN);
	const Json *input = json_optional(payload, "input", JSON_OBJECT);
	const Json *output = json_optional(payload, "output", JSON_OBJECT);
	if (interactive && same(interactive->text, "true"))
		return "interactive problems are not supported";
	if ((input && !same(one_line(input, "type"), "stdin")) ||
			(output && !same(one_line(output, "type"), "stdout")))
		return "input or output in a file is not supported";
	return NULL;
}

/* Zero is how some sites say that there is no limit. */
static void add_limit(
		Buffer *conf, const Json *payload, const char *name, const char *key, double unit) {
	const Json *limit = json_optional(payload, name, JSON_NUMBER);
	const double value = limit ? strtod(limit->text, NULL) : 0;
	if (!limit || value == 0) return;
	const Entry entry = {key, format("%.10g", value / unit), limit->path, limit->line, false};
	set_rule(&(Rules){0}, &entry);
	buffer_format(conf, "%s = %s\n", key, entry.value);
}

static char *conf_text(const Json *payload) {
	Buffer conf = {0};
	buffer_format(&conf, "version = %d\ntitle = %s\n", CONF_VERSION, one_line(payload, "name"));
	if (*one_line(payload, "url")) buffer_format(&conf, "url = %s\n", one_line(payload, "url"));
	add_limit(&conf, payload, "timeLimit", "time_limit", 1000);
	add_limit(&conf, payload, "memoryLimit", "memory_limit", 1);
	return conf.bytes;
}

static void import_problem(Import *import, const Json *payload) {
	const List tests = json_required(payload, "tests", JSON_ARRAY)->children;
	const char *title = (json_required(payload, "name", JSON_STRING), one_line(payload, "name"));
	List files = {0};
	if (unsupported(payload)) {
		note("%s: %s", title, unsupported(payload));
		import->refused = true;
		return;
	}
	if (tests.count > TEST_COUNT_LIMIT)
		fail_at(payload->path, payload->line, "more tests than the limit of %d", TEST_COUNT_LIMIT);
	add_text_file(&files, "problem.conf", conf_text(payload));
	add_text_file(&files, "main.c", starter_source);
	for (size_t i = 0; i < 2 * tests.count; i++) {
		const Json *text =
				json_required(tests.items[i / 2], i % 2 ? "output" : "input", JSON_STRING);
		add_file(&files, format("cases/sample-%zu.%s", i / 2 + 1, i % 2 ? "ans" : "in"), text->text,
				text->length);
	}
	const char *folder = unused_folder(import->into, title);
	create_files(folder, files);
	print_indented(stdout, 0,
			format("%s: %s, %zu case%s", folder, title, tests.count, plural(tests.count)));
	finish_output();
}

static bool take_post(const char *body, void *context) {
	Import *import = context;
	const Json *payload = parse_json(body, "the request");
	const Json *batch = json_optional(payload, "batch", JSON_OBJECT);
	const Json *size = batch ? json_optional(batch, "size", JSON_NUMBER) : NULL;
	const char *id = format("%.100s", batch ? one_line(batch, "id") : "");
	import_problem(import, payload);
	if (import->received == 0) snprintf(import->batch, sizeof import->batch, "%s", id);
	if (!same(import->batch, id))
		return false; /* A stray from another batch does not end this one. */
	return ++import->received >= (size ? strtod(size->text, NULL) : 1);
}

int command_import(const Arguments *arguments) {
	const uint16_t port = (uint16_t)flag_count(arguments, "--port", 0, 65535, 27121);
	Import import = {.into = flag_text(arguments, "--into") ? flag_text(arguments, "--into") : "."};
	expect_words(arguments, 0, 1, "import");
	if (!*import.into || (path_exists(import.into) && !is_folder(import.into)))
		fail("--into must be a folder, not '%s'", import.into);
	if (arguments->words.count == 0) {
		listen_for_posts(port, take_post, &import);
	} else {
		const char *path =
				same(arguments->words.items[0], "-") ? "/dev/stdin" : arguments->words.items[0];
		import_problem(&import, parse_json(read_text(path, PAYLOAD_SIZE_LIMIT), path));
	}
	return import.refused ? EXIT_FAULT : EXIT_ACCEPTED;
}
