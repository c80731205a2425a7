/* Decides how each kind of source is built, and holds a solution to its judge's profile. */
#include "build.h"

#include "../bundle/bundle.h"

#include <pthread.h>

#define SANITIZERS "-fsanitize=address,undefined -fno-sanitize-recover=all"

static const char usual_headers[] =
		"#include <assert.h>\n#include <ctype.h>\n#include <limits.h>\n#include <math.h>\n"
		"#include <stdbool.h>\n#include <stdint.h>\n#include <stdio.h>\n#include <stdlib.h>\n"
		"#include <string.h>\n";

static void note_once(const char *text) {
	static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
	static char said[4096];
	pthread_mutex_lock(&lock);
	const size_t length = strlen(said);
	if (!strstr(said, text)) {
		note("%s", text);
		snprintf(said + length, sizeof said - length, "%s", text);
	}
	pthread_mutex_unlock(&lock);
}

/* The same standard under its draft's name needs no remark. */
static const char *nearest_standard(Worker *worker, bool is_cpp, const Profile *profile) {
	const char *wanted = is_cpp ? profile->cpp_standard : profile->c_standard;
	if (!ends_with(wanted, "17") && !ends_with(wanted, "20") && !ends_with(wanted, "23"))
		return wanted;
	if (compiler_accepts(worker, is_cpp, wanted)) return wanted;
	if (same(wanted, "-std=c23") && compiler_accepts(worker, false, "-std=c2x")) return "-std=c2x";
	if (!same(profile->name, "none"))
		note_once(format(
				"profile %s: the compiler lacks %s; using its default", profile->name, wanted));
	return "";
}

static List profile_flags(Worker *worker, bool is_cpp, const Profile *profile, bool sanitize) {
	const List wanted = split_words(profile->flags);
	List flags = split_words(format("-O2 %s", nearest_standard(worker, is_cpp, profile)));
	for (size_t i = 0; i < wanted.count; i++) {
		const char *flag = wanted.items[i];
		const bool fragile = is_one_of(flag, "-m32 -march=native -static -fsanitize=address");
		if (sanitize && same(flag, "-static")) continue;
		if (!fragile ||
				compiler_accepts(worker, is_cpp, format("%s %s", flag, sanitize ? SANITIZERS : "")))
			list_add(&flags, flag);
		else
			note_once(format("profile %s: this machine cannot do %s; building without it",
					profile->name, flag));
	}
	/* Under -ansi, clang only warns of the `for (int i` that GCC refuses. */
	if (list_has(flags, "-ansi") && compiler_accepts(worker, false, "-Werror=gcc-compat"))
		list_add(&flags, "-Werror=gcc-compat");
	if (sanitize && !compiler_accepts(worker, is_cpp, SANITIZERS))
		fail("--sanitize: the compiler cannot build and run a program with ASan and UBSan");
	if (sanitize) list_extend(&flags, split_words("-Og -g -fno-omit-frame-pointer " SANITIZERS));
	return flags;
}

static const char *size_complaint(const char *source, size_t size, const Profile *profile) {
	if (!profile->source_limit || size <= profile->source_limit) return NULL;
	return format("%s: %zu bytes, over %s's source limit of %zu", source, size, profile->name,
			profile->source_limit);
}

static const char *pragma_complaint(List tokens, const Profile *profile) {
	for (size_t i = 0; profile->refuses_optimize_pragmas && i < tokens.count; i++)
		if (same(directive_word(tokens, i, 0), "pragma") &&
				same(directive_word(tokens, i, 2), "optimize"))
			return format("%s:%d: %s refuses #pragma GCC optimize",
					token_at(tokens, i)->origin->path, token_at(tokens, i)->line, profile->name);
	return NULL;
}

/* A wrapper on PATH, as version managers install, would be timed with every case: so Python is
 * asked for its own path. */
static const char *python_path(Worker *worker, const Limits *limits) {
	const char *python = find_program("python3") ? find_program("python3") : find_program("python");
	Launch launch = {.limits = *limits, .folder = path_absolute(".")};
	Outcome outcome;
	if (!python) fail("no python3 was found on PATH");
	list_add(&launch.arguments, python), list_add(&launch.arguments, "-Ic");
	list_add(&launch.arguments, "import sys; print(sys.executable)");
	worker_run(worker, &launch, &outcome);
	const char *own = trimmed(outcome.errors);
	return ended_well(&outcome) && own[0] == '/' && find_program(own) ? own : python;
}

/* Run in place, so that its imports work; from a clean copy only if Python could not read it. */
static Program build_python(Worker *worker, const char *source) {
	static const Limits limits = {20, 40, 2048 * (uint64_t)MIB, 64 * MIB, MIB};
	const char *text = read_text(source, SOURCE_SIZE_LIMIT), *path = path_absolute(source);
	const Buffer raw = read_bytes(source, 2 * SOURCE_SIZE_LIMIT, false);
	Launch check = {.limits = limits};
	Program program = {0};
	Outcome outcome;
	program.key = sha256_of_texts(split(text, ""));
	if (strlen(raw.bytes) < raw.length) {
		write_file(scratch_path(worker, "clean.py"), text, strlen(text));
		cache_store(scratch_path(worker, "clean.py"), path = cache_path(program.key, ".py"));
	}
	list_add(&program.command, python_path(worker, &limits));
	list_add(&check.arguments, program.command.items[0]), list_add(&check.arguments, "-Ic");
	list_add(&check.arguments,
			"import sys; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')");
	list_add(&check.arguments, path), list_add(&program.command, path);
	worker_run(worker, &check, &outcome);
	if (!ended_well(&outcome)) program.complaint = describe_ending(&outcome, &limits);
	return program;
}

typedef struct {
	const char *path, *text;
	Bundle bundle;
} Bundling;

static void try_bundle(void *context) {
	Bundling *bundling = context;
	bundling->bundle = bundle_text(bundling->text, bundling->path);
}

static bool builds_as_cpp(Worker *worker, const char *source, const Profile *profile) {
	if (is_cpp_path(source)) return true;
	if (!profile->only_cpp) return false;
	if (compiler_accepts(worker, true, profile->cpp_standard)) return true;
	note_once(format("profile %s: there is no C++ compiler; building as C", profile->name));
	return false;
}

/* What is compiled is the bundle, so the file to hand in cannot differ from the one judged. */
Program build_solution(Worker *worker, const char *source, const char *driver,
		const Profile *profile, bool sanitize) {
	Bundling bundling = {.path = source, .text = read_text(source, SOURCE_SIZE_LIMIT)};
	const bool is_python = same(path_extension(source), ".py");
	const char *complaint = is_python ? NULL : attempt(try_bundle, &bundling);
	const char *submission = is_python ? bundling.text : bundling.bundle.submission;
	if (!complaint) complaint = size_complaint(source, strlen(submission), profile);
	if (!complaint) complaint = pragma_complaint(bundling.bundle.tokens, profile);
	if (complaint) return (Program){.complaint = complaint};
	if (is_python && sanitize) fail("--sanitize needs a C or C++ source, not Python");
	if (is_python) return build_python(worker, source);
	Compilation compilation = {.is_cpp = builds_as_cpp(worker, source, profile)};
	compilation.flags = profile_flags(worker, compilation.is_cpp, profile, sanitize);
	list_add(&compilation.flags, "-iquote"); /* For an include that a macro names. */
	list_add(&compilation.flags, path_absolute(path_folder(source)));
	list_add(&compilation.texts,
			format("%s%s\n%s", profile->includes_headers ? usual_headers : "",
					bundling.bundle.marked, driver ? expanded_file(driver, (List){0}) : ""));
	Program program = compile(worker, &compilation);
	program.sanitized = sanitize || list_has(compilation.flags, "-fsanitize=address");
	return program;
}

static Program executable(const char *path) {
	Program program = {.key = format("%s%s", path_absolute(path), file_stamp(path))};
	list_add(&program.command, path_absolute(path));
	return program;
}

static Program compile_helper(Worker *worker, List sources, List include_folders) {
	Compilation compilation = {0};
	List folders = {0};
	list_add(&folders, path_absolute(path_folder(sources.items[0])));
	list_extend(&folders, include_folders);
	for (size_t i = 0; i < sources.count; i++) {
		compilation.is_cpp |= is_cpp_path(sources.items[i]);
		list_add(&compilation.texts, expanded_file(sources.items[i], include_folders));
	}
	compilation.flags = profile_flags(worker, compilation.is_cpp, find_profile("none"), false);
	for (size_t i = 0; i < folders.count; i++)
		list_add(&compilation.flags, "-I"), list_add(&compilation.flags, folders.items[i]);
	return compile(worker, &compilation);
}

/* A checker, generator or oracle: a source, an executable, or a folder of sources. */
Program build_helper(Worker *worker, const char *path, List include_folders) {
	const List sources = is_folder(path) ? sources_in(path) : split(path, "");
	const char *script = path_join(path, "run"), *python = NULL;
	if (!path_exists(path)) fail_system("find", path);
	if (path_exists(path_join(path, "build")))
		fail_at(path, 0, "a program with its own build script is not supported");
	if (is_file(script)) return build_helper(worker, script, include_folders);
	if (sources.count == 0)
		fail_at(path, 0, "no C, C++ or Python source here; other languages are not supported");
	if (!is_source_path(sources.items[0])) {
		if (!find_program(path_absolute(path)))
			fail_at(path, 0, "not C, C++ or Python, and not executable");
		return executable(path);
	}
	for (size_t i = 0; i < sources.count; i++) {
		const char *source = sources.items[i];
		if (is_one_of(path_name(source), "main.py __main__.py") ||
				(!python && same(path_extension(source), ".py")))
			python = source;
	}
	return python ? build_python(worker, python) : compile_helper(worker, sources, include_folders);
}

/* Plain words that name a program need no shell, and then a crash keeps its signal. */
Program shell_command(const char *command) {
	Program program = {.command = split_words(command), .folder = path_absolute(".")};
	if (program.command.count == 0) fail("--cmd is empty");
	const char *path = find_program(program.command.items[0]);
	if (path && !strpbrk(command, "|&;<>()$`\\\"'*?[#~={!\n")) {
		program.command.items[0] = (void *)path;
		if (starts_with(read_start(path, false), "\177ELF")) return program;
	}
	program.command = split_words("/bin/sh -c");
	list_add(&program.command, command);
	return program;
}
