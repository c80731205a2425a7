#!/bin/sh
# However odd the C, a bundle means what its source means.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

# The bundle, alone in a folder, must print what the source prints: with and without LOCAL.
means_the_same() {
	rm -rf alone && mkdir alone && cp "$work/out" alone/bundle.c || return 1
	for flag in -ULOCAL $(! grep -q LOCAL main.c lib.h || echo -DLOCAL); do
		compile -w "$flag" -I "$root/snippets" -o before main.c && compile -w "$flag" -o after alone/bundle.c &&
			./before >before.txt && ./after | cmp - before.txt || return 1
	done
}

# usage: bundles NAME HEADER MAIN [TEXT]...; the first two texts are formats for printf.
bundles() {
	title=$1
	put lib.h "$2\n" && put main.c "#include <stdio.h>\n$3\n"
	shift 3
	judge bundle main.c
	check "$title" same_and_shows "$@"
}

# usage: bundles_header NAME MAIN [TEXT]... <<'END'
bundles_header() {
	title=$1
	write lib.h
	put main.c "#include <stdio.h>\n$2\n"
	shift 2
	judge bundle main.c
	check "$title" same_and_shows "$@"
}

same_and_shows() {
	ended 0 "$@" && means_the_same
}
use='#include "lib.h"\n'
show() {
	printf '%s' "int main(void) { printf(\"%%d\", (int)($1)); return 0; }"
}

bundles_header 'unused functions, data, types and macros go, with their comments' "$use/* mine  */ static int  my_unused(void) { return 0; }\n$(show 'OUTER()')" '!gone' '!GONE' 'Why kept' '/* mine  */ static int  my_unused' <<'END'
/* Why gone. */
static int gone(void) { return 1; }
int gone_too(void);
int gone_too(void) { return gone(); }
static const int gone_table[] = {1, 2};
typedef struct { int x; } gone_type;
enum { gone_a };
#define GONE(x) x

/* Why kept. */
static int inner(void) { return 7; }
#define OUTER() inner()
END
bundles 'an include in a comment or a string is left alone' 'static int f(void) { return 1; }' \
	"/*\n#include \"no.h\"\n*/\n// \\\\\n#include \"no.h\"\nconst char *s = \"\\\\\n#include \\\\\"no.h\\\\\"\";\n /* a */ # include \"lib.h\" // why\n$(show 'f() + s[0]')" '// why' '!lib.h'
bundles 'a comment before the guard, included twice' '/* Note. */\n#ifndef LIB_H\n#define LIB_H\nstatic int f(void) { return 1; }\n#endif' "$use$use$(show 'f()')"
check 'is expanded once' test "$(grep -c 'int f' "$work/out")" = 1
for guard in '#pragma once\n%s' '#if !defined(LIB_H)\n#define LIB_H\n%s\n#endif'; do
	header=$(printf '%s' "$guard" | sed 's/%s/static int f(void) { return 1; }/')
	bundles 'a header first included under a condition' "$header" "#ifdef LOCAL\n$use#endif\n$use$use$(show 'f()')"
done
bundles 'a guard that the program tests' '#ifndef LIB_H\n#define LIB_H\n#endif' "$use#ifdef LIB_H\n$(show 1)\n#endif"
bundles 'a guard that the program resets' '#ifndef LIB_H\n#define LIB_H\nn++;\n#endif' "int f(int n) {\n$use#undef LIB_H\n$use${use}return n; }\n$(show 'f(0)')"
bundles 'an unguarded list, included twice' 'X(a) X(b)' "#define X(n) n,\nenum {\n$use};\n#undef X\n#define X(n) + 1\nint count = 0\n$use;\n$(show 'count + b')"
bundles 'a name made by pasting' 'static int do_it(void) { return 4; }\n#define CALL(x) do_##x()' "$use$(show 'CALL(it)')"
bundles 'pasting onto a comma makes no name' 'static int gone;' "$use#define SAY(f, ...) printf(f, ##__VA_ARGS__)\n$(show 'SAY("a")')" '!gone'
bundles_header 'a constructor' "$use$(show n)" <<'END'
static int n;
#define EARLY __attribute__((constructor))
EARLY static void a(void) { n += 1; }
static void b(void) __attribute__((constructor));
static void b(void) { n += 2; }
END
bundles_header 'definitions made by macros' "$use$(show 'f() + g() + q')" <<'END'
#define MAKE(n) static int n(void) { return 5; }
MAKE(f)
static int spare(void) { return 0; }
#define NAME g
static int NAME(void) { return 6; }
#define LIST(X) X(p) X(q)
#define ITEM(n) n,
enum { LIST(ITEM) };
END
bundles_header 'declarators of every shape' "$use$(show 'c[1] + chooser(0)() + wrapped() + sizeof(struct inner) + nested + sizeof(struct tight) + old(1, 2)')" <<'END'
static int a = 1, *b = &a, c[2] = {3, 4};
static int one(void) { return 1; }
static int (*pointer)(void) = one;
static int (*chooser(int n))(void) { return pointer; }
typedef int count;
static count (wrapped)(void) { return 2; }
struct outer { struct inner { int x; } i; enum { nested = 8 } e; };
struct __attribute__((packed)) tight { char c; int i; };
static int old(x, y) int x; int y; { return x; }
END
bundles_header 'braces that differ between branches' "$use$(show 'f(0) + g()')" <<'END'
#ifdef LOCAL
static int f(int a) {
#else
static int f(long a) {
#endif
return sizeof a; }
static int g(void) { return 1; }
END
bundles 'a macro defined in an unused function' 'static void spare(void) {\n#define INSIDE 3\n}' "$use$(show INSIDE)"
bundles 'macros that system headers read' '#define NDEBUG\n#include <assert.h>' "${use}int main(void) { assert(0); return 0; }"
bundles 'a function that only the compiler calls' 'int puts(const char *s) { return putchar(88); }' "${use}int main(void) { printf(\"a\\\\n\"); return 0; }"
bundles 'line numbers and counters' 'static int spare = __COUNTER__;\n\n\n\nstatic int line(void) { return __LINE__; }' "$use$(show '__LINE__ * 100 + line() * 10 + __COUNTER__')"
bundles 'a name split over two lines' 'static int function(void) { return 2; }' "$use$(show 'func\\\ntion()')"
bundles_header 'a renamed function, used before and after' "$use$(show 'early() * 10 + f()')" <<'END'
static int f(void) { return 1; }
static int early(void) { return f(); }
static int g(void) { return 2; }
#define f g
END
bundles 'a condition left empty goes' '#ifdef LOCAL\nstatic int gone;\n#endif' "$use#include \"stdlib.h\"\n$(show 1)" '!LOCAL'
bundles 'a missing optional header stays, with all that it might use' 'static int spare;' "$use#ifdef NEVER\n#include \"debug.h\"\n#endif\n$(show 1)" debug.h spare
put isqrt.h 'static int isqrt_u64(int n) { return 77; }\n'
bundles 'a header beside the source comes before a snippet' '' "#include \"isqrt.h\"\n#include \"kth_root.h\"\n$(show 'isqrt_u64(4) + kth_root_u64(8, 3)')" 77
