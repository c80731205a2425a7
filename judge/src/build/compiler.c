/* Runs the C or C++ compiler, unless the cache holds its result. The key covers the compiler, its
 * flags and the text; the entry's dependencies are every other file that the compiler read. */
#include "internal.h"

#define WARNINGS_NAME "warnings"
#define GOLD_FLAG "-fuse-ld=gold"

typedef struct {
	Worker *worker;
	const Compilation *compilation;
	const char *complaint;
} Compiling;

/* Empty if there is no such compiler. */
List compiler_command(bool is_cpp) {
	const char *chosen = getenv(is_cpp ? "CXX" : "CC");
	const List usual = split_words(is_cpp ? "g++ c++ clang++" : "cc gcc clang");
	List command = split_words(chosen ? chosen : "");
	for (size_t i = 0; i < usual.count && command.count == 0; i++)
		if (find_program(usual.items[i])) list_add(&command, usual.items[i]);

	const char *path = command.count ? tool_path(command.items[0]) : NULL;
	if (!path) return (List){0};
	command.items[0] = (void *)path;
	return command;
}

char *compiler_key(const Compilation *compilation, List texts) {
	const List variables = split_words("CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH");
	const List compiler = compiler_command(compilation->is_cpp);
	List parts = list_of(compilation->is_cpp ? "c++" : "c");
	bool reads_paths = compilation->has_user_flags || compiler.count > 1;
	for (size_t i = 0; i < variables.count; i++) {
		const char *value = getenv(variables.items[i]);
		list_add(&parts, value ? value : "");
		reads_paths |= value != NULL;
	}

	list_add(&parts, reads_paths ? path_absolute(".") : "");
	list_add(&parts, file_stamp(compiler.items[0]));
	list_extend(&parts, compiler);
	list_extend(&parts, compilation->flags);
	list_extend(&parts, texts);
	return sha256_of_texts(parts);
}

static void add_all(List *arguments, const char *const *words) {
	for (; *words; words++) list_add(arguments, *words);
}

/* Beside a precompiled header, the usual linker is a sixth of the wait. Any flag about linking
 * keeps it. */
static bool links_with_gold(const Compiling *compiling) {
	const List flags = compiling->compilation->flags,
			   linking = split_words("-fuse-ld -Wl, -l -static -m32 -fsanitize -flto");
	for (size_t i = 0; i < flags.count; i++)
		for (size_t k = 0; k < linking.count; k++)
			if (starts_with(flags.items[i], linking.items[k])) return false;
	return find_program("ld.gold") && compiler_accepts(compiling->worker, true, GOLD_FLAG);
}

/* The last unit is linked with those before it. The flags follow the files, as a library must. */
static List unit_arguments(
		const Compiling *compiling, size_t index, const char *folder, const char *header) {
	const Compilation *compilation = compiling->compilation;
	const Worker *worker = compiling->worker;
	const char *unit = scratch_path(worker, compilation->is_cpp ? "unit.cpp" : "unit.c");
	const bool is_last = index + 1 == compilation->texts.count;
	List arguments = compiler_command(compilation->is_cpp);
	if (header && links_with_gold(compiling)) list_add(&arguments, GOLD_FLAG);
	write_text(unit, compilation->texts.items[index]);

	add_all(&arguments,
			(const char *[]){"-pipe", "-MD", "-MF", scratch_path(worker, RULE_NAME), "-MT", "x",
					unit, NULL});
	if (header) add_all(&arguments, (const char *[]){"-include", header, NULL});
	for (size_t i = 0; is_last && i < index; i++)
		list_add(&arguments, scratch_path(worker, format("%zu.o", i)));
	list_extend(&arguments, compilation->flags);

	const char *object = scratch_path(worker, format("%zu.o", index));
	add_all(&arguments,
			(const char *[]){is_last ? "-lm" : "-c", "-o",
					is_last ? path_join(folder, PROGRAM_NAME) : object, NULL});
	return arguments;
}

/* An error inside a system header may come of precompiling it, so then a plain build decides. */
static const char *compile_unit(const Compiling *compiling, size_t index, const char *folder,
		const char *header, const char **errors) {
	const List arguments = unit_arguments(compiling, index, folder, header);
	const char *complaint = run_tool(compiling->worker, arguments, path_absolute("."), errors);
	if (!complaint || !header || !strstr(complaint, "/include/")) return complaint;
	return compile_unit(compiling, index, folder, NULL, errors);
}

/* An object or a library that a flag names. */
static void add_named_files(List *dependencies, List flags) {
	for (size_t i = 0; i < flags.count; i++)
		if (is_file(flags.items[i])) list_add(dependencies, path_absolute(flags.items[i]));
}

/* It runs in the caller's folder, where the paths of sources and flags hold. */
static bool compile_afresh(const char *folder, List *dependencies, void *context) {
	Compiling *compiling = context;
	const Compilation *compilation = compiling->compilation;
	Worker *worker = compiling->worker;
	const char *scratch = scratch_path(worker, ""), *rule = scratch_path(worker, RULE_NAME);
	const char *header = precompiled_header(worker, compilation), *errors = "";
	if (header) add_dependencies(dependencies, path_join(path_folder(header), RULE_NAME), scratch);

	for (size_t i = 0; i < compilation->texts.count; i++) {
		remove_file(rule);
		const char *complaint = compile_unit(compiling, i, folder, header, &errors);
		if (complaint) {
			compiling->complaint = describe_errors(complaint, compilation->source);
			return false;
		}
		add_dependencies(dependencies, rule, scratch);
	}

	if (!is_file(path_join(folder, PROGRAM_NAME)))
		fail("with these flags, the compiler makes no program");
	add_named_files(dependencies, compilation->flags);
	write_text(path_join(folder, WARNINGS_NAME), describe_warnings(errors, compilation->source));
	return true;
}

Program compile(Worker *worker, const Compilation *compilation) {
	Compiling compiling = {worker, compilation, NULL};
	const char *folder = cache_get(
			compiler_key(compilation, compilation->texts), "", compile_afresh, &compiling);
	if (!folder) return (Program){.complaint = compiling.complaint};

	const char *warnings = trimmed(read_start(path_join(folder, WARNINGS_NAME), false));
	return (Program){.command = list_of(path_join(folder, PROGRAM_NAME)),
			.key = cache_identity(folder),
			.warnings = *warnings ? warnings : NULL};
}

static bool builds_and_runs(Worker *worker, bool is_cpp, const char *flags) {
	Compilation probe = {.source = "probe", .is_cpp = is_cpp, .flags = split_words(flags)};
	Outcome outcome;
	if (compiler_command(is_cpp).count == 0) return false;
	list_add(&probe.texts,
			format("#include <errno.h>\n#include <%s>\nint main(void) { return 0; }\n",
					is_cpp ? "cstdio" : "stdio.h"));
	const Program program = compile(worker, &probe);
	if (program.complaint) return false;

	worker_run(worker, &(Launch){program.command, .limits = tool_limits}, &outcome);
	if (!ended_well(&outcome) && (outcome.machine_fault || outcome.start_error))
		fail("this machine could not run a program built with %s: %s", flags,
				describe_ending(&outcome, &tool_limits));
	return ended_well(&outcome);
}

/* Found out once in a run. */
bool compiler_accepts(Worker *worker, bool is_cpp, const char *flags) {
	const char *question = format("can %s do %s", is_cpp ? "C++" : "C", flags);
	if (!recall(question))
		remember(question, builds_and_runs(worker, is_cpp, flags) ? "yes" : "no");
	return same(recall(question), "yes");
}
