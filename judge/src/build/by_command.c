/* Builds and runs a language by its two commands. No shell reads them: each word stays a word. */
#include "internal.h"

#define MOST_STACK_MIB 1024 /* The JVM's own limit. */

typedef struct {
	const char *folder, *source, *main_class;
	List sources, flags;
	double memory_mib, stack_mib;
} Values;

typedef struct {
	Worker *worker;
	Sources sources;
	List names, texts; /* Of the copies; no names if it is built in place. */
	List flags;
	const char *main_class;
	Program failure;
} Building;

static const char *value_of(const Values *values, const char *name) {
	const struct {
		const char *name, *value;
	} known[] = {
			{"source", values->source},
			{"program", path_join(values->folder, PROGRAM_NAME)},
			{"folder", values->folder},
			{"class", values->main_class},
			{"memory", format("%.0f", values->memory_mib)},
			{"stack", format("%.0f", values->stack_mib)},
	};
	for (size_t i = 0; i < COUNT(known); i++)
		if (same(known[i].name, name)) return known[i].value;
	fail_at(user_config()->path, 0,
			"a command has {%.40s}; it may have {source}, {sources}, {program}, {folder}, {class}, "
			"{flags}, {memory} and {stack}",
			name);
}

/* Braces around anything but a plain word, as in a shell's ${1}, are only text. */
static char *expanded_word(const char *word, const Values *values) {
	Buffer out = {0};
	for (const char *at = word; *at; at++) {
		const size_t length = *at == '{' ? strspn(at + 1, "abcdefghijklmnopqrstuvwxyz") : 0;
		if (length == 0 || at[1 + length] != '}' || (at > word && at[-1] == '$')) {
			buffer_add_char(&out, *at);
			continue;
		}
		buffer_add_text(&out, value_of(values, copy_bytes(at + 1, length)));
		at += 1 + length;
	}
	return buffer_text(&out);
}

static List expanded_command(const char *command, const Values *values) {
	const List words = shell_words(command, user_config()->path);
	List arguments = {0};
	for (size_t i = 0; i < words.count; i++) {
		const char *word = words.items[i];
		if (same(word, "{sources}"))
			list_extend(&arguments, values->sources);
		else if (same(word, "{flags}"))
			list_extend(&arguments, values->flags);
		else
			list_add(&arguments, expanded_word(word, values));
	}
	if (arguments.count == 0) fail_at(user_config()->path, 0, "a build or run command is empty");
	return arguments;
}

/* A wrapper on PATH, as version managers install, would be timed with every case: so Python is
 * asked for its own path. Empty if it does not answer. */
static const char *python_path(Worker *worker, const char *name) {
	const char *tool = tool_path(name), *said;
	if (!tool && same(name, "python3")) tool = tool_path("python");
	if (!tool) return "";

	List arguments = list_of(tool);
	list_add(&arguments, "-Ec");
	list_add(&arguments, "import sys; print(sys.executable)");
	if (run_tool(worker, arguments, path_absolute("."), &said)) return "";
	return said[0] == '/' && find_program(trimmed(said)) ? trimmed(said) : tool;
}

/* NULL if it is not installed. */
static const char *resolved_tool(Worker *worker, const char *name) {
	const char *question = format("the path of %s", name);
	if (!is_one_of(name, "python2 python3")) return tool_path(name);
	if (!recall(question)) remember(question, python_path(worker, name));
	return *recall(question) ? recall(question) : NULL;
}

/* What a command's first word names, unless that is the built program itself. */
static const char *tool_of(const char *command) {
	const List words = shell_words(command ? command : "", user_config()->path);
	return words.count > 0 && !strchr(words.items[0], '{') ? words.items[0] : NULL;
}

/* A command with no placeholder, such as `pypy3`, is followed by the source. */
void apply_run_command(Worker *worker, Program *program, const Order *order, const char *folder,
		const char *source, const char *main_class) {
	const char *run = program->language->run, *tool = tool_of(run);
	const double memory = order->role == SOLUTION ? order->rules->memory_mib : HELPER_MEMORY_MIB;
	const double stack = order->role == SOLUTION ? order->rules->stack_mib : USUAL_MEMORY_MIB;
	const Values values = {folder, source, main_class, list_of(source), .memory_mib = memory,
			.stack_mib = stack < MOST_STACK_MIB ? stack : MOST_STACK_MIB};
	program->command = expanded_command(run, &values);
	if (!strchr(run, '{')) list_add(&program->command, source);

	const char *path = tool ? resolved_tool(worker, tool) : NULL;
	if (path) program->command.items[0] = (void *)path;
}

static Program not_installed(const Language *language, const char *tool) {
	const char *advice = language->package ? format("; install %s", language->package) : "";
	return (Program){.missing = format("%s is not installed: no working %s is on PATH%s",
							 language->name, tool, advice)};
}

/* A launcher may be installed with nothing behind it, and then no source is to blame. */
static Program failure_of(const Building *building, const char *complaint) {
	const Language *language = building->sources.language;
	const char *said;
	if (language->probe) {
		List probe = split_words(language->probe);
		probe.items[0] = (void *)tool_path(probe.items[0]);
		if (run_tool(building->worker, probe, path_absolute("."), &said))
			return not_installed(language, tool_of(language->probe));
	}

	const char *source = building->sources.files.items[0];
	if (building->names.count == 1) {
		const char *copy = format("%s:", text_at(building->names, 0));
		complaint = replaced(
				replaced(complaint, format("./%s", copy), copy), copy, format("%s:", source));
	}
	return (Program){.complaint = describe_errors(complaint, source)};
}

static bool build_afresh(const char *folder, List *dependencies, void *context) {
	Building *building = context;
	const char *build = building->sources.language->build, *said;
	const bool in_place = building->names.count == 0;
	const char *source =
			in_place ? path_absolute(building->sources.files.items[0]) : building->names.items[0];
	for (size_t i = 0; i < building->names.count; i++)
		write_text(path_join(folder, building->names.items[i]), building->texts.items[i]);
	if (!build) return true;

	const Values values = {folder, source, building->main_class,
			in_place ? list_of(source) : building->names, building->flags, HELPER_MEMORY_MIB,
			USUAL_MEMORY_MIB};
	List arguments = expanded_command(build, &values);
	if (!strchr(build, '{')) list_add(&arguments, source);
	if (tool_of(build))
		arguments.items[0] = (void *)resolved_tool(building->worker, tool_of(build));
	const char *complaint =
			run_tool(building->worker, arguments, in_place ? path_absolute(".") : folder, &said);
	if (complaint) building->failure = failure_of(building, complaint);

	add_dependencies(
			dependencies, path_join(folder, RULE_NAME), scratch_path(building->worker, ""));
	return !complaint;
}

/* A name that any tool takes: Go reads meaning into such names as a_test.go. */
static const char *copy_name(const Sources *sources, size_t index) {
	const char *extension = split_words(sources->language->extensions).items[0];
	return sources->is_folder ? path_name(sources->files.items[index])
							  : format("main%s", extension);
}

static bool is_utf16(const char *path) {
	const Buffer raw = read_bytes(path, 2 * SOURCE_SIZE_LIMIT, false);
	return strlen(raw.bytes) < raw.length;
}

/* A build works on clean copies, so that it can write nothing beside the user's files. */
static void plan_copies(Building *building, const char *text) {
	const Sources *sources = &building->sources;
	const bool in_place = sources->language->in_place && !is_utf16(sources->files.items[0]);
	const bool is_java = same(sources->language->code, "java");
	for (size_t i = 0; i < sources->files.count; i++) {
		const char *path = sources->files.items[i];
		const char *contents = text ? text : read_text(path, SOURCE_SIZE_LIMIT);
		const JavaNames names = is_java ? java_names(contents, path) : (JavaNames){0};
		if (!building->main_class) building->main_class = names.main_class;

		list_add(&building->texts, contents);
		if (!in_place) list_add(&building->names, names.file ? names.file : copy_name(sources, i));
	}
	if (!building->main_class) building->main_class = "Main";
}

static char *key_of(const Building *building) {
	const Language *language = building->sources.language;
	const char *tool = tool_of(language->build);
	List parts = list_of(language->build ? language->build : "");
	list_add(&parts, tool ? file_stamp(resolved_tool(building->worker, tool)) : "");
	list_add(&parts,
			building->names.count > 0 ? "" : path_absolute(building->sources.files.items[0]));
	list_extend(&parts, building->flags);
	list_extend(&parts, building->names);
	list_extend(&parts, building->texts);
	return sha256_of_texts(parts);
}

Program build_by_command(Worker *worker, const Order *order, Sources sources, const char *text) {
	const Language *language = sources.language;
	const char *const tools[] = {tool_of(language->build), tool_of(language->run)};
	Building building = {worker, sources, .flags = user_flags(order, language)};
	for (size_t i = 0; i < COUNT(tools); i++)
		if (tools[i] && !resolved_tool(worker, tools[i])) return not_installed(language, tools[i]);
	if (building.flags.count > 0 && !(language->build && strstr(language->build, "{flags}")))
		note_once(format("flags are not applied to %s: its build has no {flags}", language->name));

	plan_copies(&building, text);
	const char *folder = cache_get(key_of(&building), "", build_afresh, &building);
	if (!folder) return building.failure;

	const char *entry = sources.files.items[0];
	const char *source = building.names.count > 0 ? path_join(folder, building.names.items[0])
												  : path_absolute(entry);
	Program program = {.language = language};
	apply_run_command(worker, &program, order, folder, source, building.main_class);
	program.key = format("%s %s", cache_identity(folder), sha256_of_texts(program.command));
	return program;
}
