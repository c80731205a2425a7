/* The table of languages. The user's config may change any row's commands, and add rows. */
#include "internal.h"

#define PYTHON_CHECK \
	" -Ec 'import sys; compile(open(sys.argv[1], \"rb\").read(), sys.argv[1], \"exec\")' {source}"

/* The codes and extensions are the ICPC format's. Rows with no commands only give a name. */
static const Language languages[] = {
		{"c", "C", .extensions = ".c"},
		{"cpp", "C++", .extensions = ".cpp .cc .cxx .c++"},
		{"python3", "Python", ".py .py3", "python3" PYTHON_CHECK, "python3 {source}",
				.in_place = true, .package = "python3"},
		{"python2", "Python 2", ".py2", "python2" PYTHON_CHECK, "python2 {source}",
				.in_place = true, .package = "python2"},
		{"java", "Java", ".java",
				"javac -J-XX:TieredStopAtLevel=1 -encoding UTF-8 {flags} -d . {sources}",
				"java -XX:+UseSerialGC -XX:-UsePerfData -Dfile.encoding=UTF-8 -Xss{stack}m "
				"-Xmx{memory}m -cp {folder} {class}",
				"javac -version", "OutOfMemoryError: Java heap space", .allowance = {1, 128, true},
				.package = "default-jdk"},
		{"rust", "Rust", ".rs",
				"rustc -O --edition 2021 --crate-name " PROGRAM_NAME
				" --emit link,dep-info --out-dir {folder} {flags} {source}",
				"{program}", "rustc --version", .in_place = true, .package = "rustc"},
		{"go", "Go", ".go", "go build -o {program} {flags} {sources}",
				"env GOMEMLIMIT={memory}MiB {program}", "go version", .allowance = {0, 32, true},
				.package = "golang-go"},
		{"ada", "Ada", .extensions = ".adb .ads"},
		{"algol68", "Algol 68", .extensions = ".a68"},
		{"apl", "APL", .extensions = ".apl"},
		{"bash", "Bash", .extensions = ".sh"},
		{"cobol", "COBOL", .extensions = ".cob"},
		{"crystal", "Crystal", .extensions = ".cr"},
		{"csharp", "C#", .extensions = ".cs"},
		{"d", "D", .extensions = ".d"},
		{"dart", "Dart", .extensions = ".dart"},
		{"elixir", "Elixir", .extensions = ".ex"},
		{"erlang", "Erlang", .extensions = ".erl"},
		{"forth", "Forth", .extensions = ".fth .4th .forth .frt"},
		{"fortran", "Fortran", .extensions = ".f90"},
		{"fsharp", "F#", .extensions = ".fs"},
		{"gerbil", "Gerbil", .extensions = ".ss"},
		{"haskell", "Haskell", .extensions = ".hs"},
		{"javascript", "JavaScript", .extensions = ".js"},
		{"julia", "Julia", .extensions = ".jl"},
		{"kotlin", "Kotlin", .extensions = ".kt"},
		{"lisp", "Common Lisp", .extensions = ".lisp .cl"},
		{"lua", "Lua", .extensions = ".lua"},
		{"modula2", "Modula-2", .extensions = ".mod .def"},
		{"nim", "Nim", .extensions = ".nim"},
		{"objectivec", "Objective-C", .extensions = ".m"},
		{"ocaml", "OCaml", .extensions = ".ml"},
		{"odin", "Odin", .extensions = ".odin"},
		{"pascal", "Pascal", .extensions = ".pas"},
		{"perl", "Perl", .extensions = ".pm"},
		{"php", "PHP", .extensions = ".php"},
		{"prolog", "Prolog", .extensions = ".pl"},
		{"racket", "Racket", .extensions = ".rkt"},
		{"ruby", "Ruby", .extensions = ".rb"},
		{"scala", "Scala", .extensions = ".scala"},
		{"simula", "Simula", .extensions = ".sim"},
		{"smalltalk", "Smalltalk", .extensions = ".st"},
		{"snobol", "Snobol", .extensions = ".sno"},
		{"swift", "Swift", .extensions = ".swift"},
		{"typescript", "TypeScript", .extensions = ".ts"},
		{"visualbasic", "Visual Basic", .extensions = ".vb"},
		{"zig", "Zig", .extensions = ".zig"},
		{"checktestdata", "Checktestdata", .extensions = ".ctd"},
		{"viva", "VIVA", .extensions = ".viva"},
};

bool is_c_family(const Language *language) {
	return language && is_one_of(language->code, "c cpp");
}

/* Of the languages that have commands, in the table's order; then the config's. */
const char *usable_extensions(void) {
	const List entries = user_config()->entries;
	List extensions = {0};
	for (size_t i = 0; i < COUNT(languages); i++)
		if (languages[i].run || is_c_family(&languages[i]))
			list_add(&extensions, languages[i].extensions);
	for (size_t i = 0; i < entries.count; i++) {
		const char *key = ((const Entry *)entries.items[i])->key;
		if (starts_with(key, "run.") || starts_with(key, "build."))
			list_add(&extensions, strchr(key, '.'));
	}
	return join(extensions, " ");
}

/* The config's line for any of the language's extensions, or NULL. */
const Entry *language_setting(const Language *language, const char *kind) {
	const List extensions = split_words(language->extensions);
	const Entry *entry = NULL;
	for (size_t i = 0; i < extensions.count && !entry; i++)
		entry = config_entry(kind, extensions.items[i]);
	return entry;
}

/* The config's, then the command line's. A package's own solutions are built as it expects. */
List user_flags(const Order *order, const Language *language) {
	const bool is_packaged = order->kept && order->problem->is_package;
	const Entry *standing = is_packaged ? NULL : language_setting(language, "flags");
	List flags = {0};
	if (!order->rules) return flags;

	if (standing)
		flags = shell_words(standing->value, format("%s:%d", standing->path, standing->line));
	if (!is_packaged || is_c_family(language)) list_extend(&flags, order->wishes->flags);
	if (is_c_family(language)) list_extend(&flags, order->wishes->defines);
	return flags;
}

/* Where the extension does not settle it. Outside a package, .C may be a C file in capitals. */
static const char *code_by_contents(const char *path, bool in_package) {
	const bool is_python = same(path_extension(path), ".py");
	if (!is_file(path) || !(is_python || ends_with(path, ".C"))) return NULL;

	const char *head = read_start(path, true), *first_line = copy_bytes(head, strcspn(head, "\n"));
	if (is_python)
		return starts_with(head, "#!") && strstr(first_line, "python2") ? "python2" : NULL;
	const bool shows_cpp =
			strstr(head, "std::") || strstr(head, "namespace") || strstr(head, "<cstd");
	return in_package || shows_cpp ? "cpp" : NULL;
}

static Language *configured(Language row) {
	const Entry *build = language_setting(&row, "build"), *run = language_setting(&row, "run");
	Language *language = allocate(sizeof *language);
	*language = row;

	/* Another interpreter is not held to the usual one's syntax. */
	if (run && starts_with(row.code, "python")) language->build = NULL;
	if (build) language->build = build->value, language->probe = NULL;
	if (build || run) language->allowance.reserves_addresses = true;
	if (build || run) language->package = NULL;
	if (run) language->run = run->value;
	if (build && !language->run) language->run = "{program}";
	if (!row.run && !is_c_family(&row)) language->in_place = !build;
	return language;
}

/* By the code that a package gives, or else by the file. NULL if it is no language's. */
const Language *language_of(const char *path, const char *code, bool in_package) {
	const char *extension = path_extension(path);
	if (!code) code = code_by_contents(path, in_package);
	for (size_t i = 0; code && i < COUNT(languages); i++)
		if (same(code, languages[i].code)) return configured(languages[i]);
	for (size_t i = 0; i < COUNT(languages); i++)
		if (is_one_of(extension, languages[i].extensions)) return configured(languages[i]);

	if (!is_source_path(path)) return NULL;
	return configured((Language){extension + 1, extension, .extensions = extension});
}
