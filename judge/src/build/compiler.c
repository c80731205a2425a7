/* Runs the C or C++ compiler, unless the cache holds its result. The key covers the compiler, its
 * flags and the text; a list beside the program covers every other file that the compiler read. */
#include "build.h"

#include <pthread.h>

static const Limits compiler_limits = {
		120, 240, 4096 * (uint64_t)MIB, 64 * MIB, 2048 * (uint64_t)MIB};

/* Empty if there is no such compiler. */
static List compiler_command(bool is_cpp) {
	const char *chosen = getenv(is_cpp ? "CXX" : "CC");
	const List usual = split_words(is_cpp ? "g++ c++ clang++" : "cc gcc clang");
	List command = split_words(chosen ? chosen : "");
	for (size_t i = 0; i < usual.count && command.count == 0; i++)
		if (find_program(usual.items[i])) list_add(&command, usual.items[i]);
	const char *path = command.count ? find_program(command.items[0]) : NULL;
	if (!path) return (List){0};
	command.items[0] = path_join(path_absolute(path_folder(path)), path_name(path));
	return command;
}

static char *compilation_key(List compiler, const Compilation *compilation) {
	const List variables = split_words("CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH");
	List parts = {0};
	list_add(&parts, compilation->is_cpp ? "c++" : "c");
	list_add(&parts, file_stamp(compiler.items[0]));
	for (size_t i = 0; i < variables.count; i++) {
		const char *value = getenv(variables.items[i]);
		list_add(&parts, value ? value : "");
	}
	list_extend(&parts, compiler), list_extend(&parts, compilation->flags);
	list_extend(&parts, compilation->texts);
	return sha256_of_texts(parts);
}

static char *stamped_key(const char *key, List files) {
	List parts = {0};
	list_add(&parts, key);
	for (size_t i = 0; i < files.count; i++) list_add(&parts, file_stamp(files.items[i]));
	return sha256_of_texts(parts);
}

/* The prerequisites in a rule for make, but for the scratch files. */
static void add_dependencies(List *files, const char *rule, const char *scratch) {
	Buffer word = {0};
	for (const char *c = rule + strcspn(rule, " "); *c; c++) {
		const bool escaped = (*c == '\\' && (c[1] == ' ' || c[1] == '#')) || starts_with(c, "$$");
		if (escaped || !(is_space(*c) || starts_with(c, "\\\n"))) {
			buffer_add_char(&word, *(c += escaped));
		} else if (word.length > 0) {
			if (!starts_with(word.bytes, scratch)) list_add(files, word.bytes);
			word = (Buffer){0};
		}
	}
}

/* NULL on success. Warnings go only after errors, which are what the reader needs first. */
static const char *run_compiler(Worker *worker, List arguments) {
	Outcome outcome;
	worker_run(worker, &(Launch){.arguments = arguments, .limits = compiler_limits}, &outcome);
	if (ended_well(&outcome)) return NULL;
	if (outcome.exit_status == 0 || outcome.start_error || !*outcome.errors)
		return format("the compiler: %s", describe_ending(&outcome, &compiler_limits));
	const char *error = strstr(outcome.errors, " error: ");
	if (!error || strstr(error, "ld returned") == error + 8 || strstr(error, "linker") == error + 8)
		error = outcome.errors;
	while (error > outcome.errors && error[-1] != '\n') error--;
	return first_lines(error, 12);
}

/* Each text is a translation unit. The result is the scratch file "program". */
static const char *compile_afresh(
		Worker *worker, List compiler, const Compilation *compilation, List *files) {
	const char *rule = scratch_path(worker, "unit.d"), *complaint = NULL;
	List link = {0};
	list_extend(&link, compiler), list_extend(&link, compilation->flags);
	const List common = link;
	for (size_t i = 0; i < compilation->texts.count && !complaint; i++) {
		const char *unit = scratch_path(worker, compilation->is_cpp ? "unit.cpp" : "unit.c");
		const char *const more[] = {"-MD", "-MF", rule, "-MT", "x", "-c", unit, "-o",
				scratch_path(worker, format("%zu.o", i))};
		List arguments = {0};
		list_extend(&arguments, (List){link.items, common.count, 0});
		for (size_t j = 0; j < COUNT(more); j++) list_add(&arguments, more[j]);
		write_file(unit, compilation->texts.items[i], strlen(compilation->texts.items[i]));
		write_file(rule, "", 0);
		complaint = run_compiler(worker, arguments);
		if (!complaint)
			add_dependencies(files, read_text(rule, 16 * MIB), scratch_path(worker, ""));
		list_add(&link, more[COUNT(more) - 1]);
	}
	list_add(&link, "-o"), list_add(&link, scratch_path(worker, "program")), list_add(&link, "-lm");
	return complaint ? complaint : run_compiler(worker, link);
}

Program compile(Worker *worker, const Compilation *compilation) {
	const List compiler = compiler_command(compilation->is_cpp);
	Program program = {0};
	if (compiler.count == 0)
		fail("no %s compiler was found; set %s", compilation->is_cpp ? "C++" : "C",
				compilation->is_cpp ? "CXX" : "CC");
	const char *key = compilation_key(compiler, compilation), *list = cache_path(key, ".files");
	List files = cache_has(list) ? split_lines(read_text(list, 16 * MIB)) : (List){0};
	program.key = stamped_key(key, files);
	if (!cache_has(cache_path(program.key, ""))) {
		files = (List){0};
		if ((program.complaint = compile_afresh(worker, compiler, compilation, &files)))
			return program;
		const char *text = join(files, "\n"), *spare = scratch_path(worker, "files");
		program.key = stamped_key(key, files);
		write_file(spare, text, strlen(text));
		cache_store(scratch_path(worker, "program"), cache_path(program.key, ""));
		cache_store(spare, list);
	}
	list_add(&program.command, cache_path(program.key, ""));
	return program;
}

static bool builds_and_runs(Worker *worker, bool is_cpp, const char *flags) {
	Compilation probe = {.is_cpp = is_cpp, .flags = split_words(flags)};
	Outcome outcome;
	if (compiler_command(is_cpp).count == 0) return false;
	list_add(&probe.texts,
			format("#include <errno.h>\n#include <%s>\nint main(void) { return 0; }\n",
					is_cpp ? "cstdio" : "stdio.h"));
	const Program program = compile(worker, &probe);
	if (program.complaint) return false;
	worker_run(
			worker, &(Launch){.arguments = program.command, .limits = compiler_limits}, &outcome);
	return ended_well(&outcome);
}

/* Found out once in a run. Answers live in fixed storage, as any thread may add one. */
bool compiler_accepts(Worker *worker, bool is_cpp, const char *flags) {
	static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
	static struct {
		char question[96];
		bool answer;
	} known[64];
	const char *question = format("%d%s", is_cpp, flags);
	size_t i = 0;
	pthread_mutex_lock(&lock);
	while (i + 1 < COUNT(known) && *known[i].question && !same(known[i].question, question)) i++;
	const bool is_known = same(known[i].question, question);
	bool answer = known[i].answer;
	pthread_mutex_unlock(&lock);
	if (is_known) return answer;
	answer = builds_and_runs(worker, is_cpp, flags);
	pthread_mutex_lock(&lock);
	snprintf(known[i].question, sizeof known[i].question, "%s", question);
	known[i].answer = answer;
	pthread_mutex_unlock(&lock);
	return answer;
}
