#!/bin/sh
# judge bundle and judge snippet.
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
rm isqrt.h

put main.c '\n\n  int  main(void)\t{ return 0; }   // as it is\n\n\n'
judge bundle main.c
check 'a source with no includes is unchanged' cmp main.c "$work/out"
put lib.h '#include "lib.h"\n' && put main.c "$use"
judge bundle main.c
expect 'a cycle is refused' 2 lib.h:1: 'limit of 64'
put main.c '\n/* open'
judge bundle main.c
expect 'so is an open comment' 2 main.c:2:

judge snippet isqrt_u64
expect 'a snippet is just the function and what it needs' 0 isqrt_u64 '<stdint.h>' '!is_square_u64' '!#ifndef'
judge snippet bignum_isqrt
expect 'the compact tier does not carry the fast one' 0 bignum_divide isqrt_u64 '!ntt_'
judge snippet bignum_kth_root bignum_fast
expect 'naming the fast tier switches it on' 0 '#define bignum_multiply bignum_fast_multiply' ntt_forward
judge snippet bignum_signed_add
expect 'a function comes with the initial values of its types' 0 'define BIGNUM_ZERO' 'define BIGNUM_SIGNED_ZERO'
judge snippet bignum_read bignum_fast_isqrt bignum_print --max-bytes 60000
check 'the fast tier can be pasted within a limit' test "$status" = 0 -a "$(wc -c <"$work/out")" -le 60000
judge snippet bignum --max-bytes 100
expect 'or it says that it cannot' 1 'over the limit' '!static'
judge snippet isqrt64
expect 'an unknown name suggests the nearest' 2 "'isqrt_u64'"
judge snippet
expect 'no name gives the catalogue' 0 sqrt_newton.h Usage: Domain: Time:

put library/mine/all '#include <mine/add.h>\n' && put library/mine/add.h '/* Adds. */\nstatic int add(int a, int b) {\n\treturn a + - - b; // Twice.\n}\n'
put main.c "#include <stdio.h>\n#include <mine/all>\n/* Mine. */\n$(show 'add(1, 2)')\n"
judge bundle main.c
expect 'a bundle that still needs a file says so' 0 'main.c:2: the bundle still needs <mine/all>'
judge bundle main.c -I library
expect 'with -I, angle brackets are expanded too' 0 'static int add' '!mine/' '!needs'
whole=$(wc -c <"$work/out")
judge bundle main.c -I library --max-bytes $((whole - 1))
expect 'a limit drops only as much as it must' 0 '!Adds' Twice Mine
judge bundle main.c -I library --max-bytes $((whole - 29))
expect "then layout, but none of the user's own" 0 '!Twice' '/* Mine. */' 'add(int a,int b){' '+ - -'
check 'and fits' test "$(wc -c <"$work/out")" -le $((whole - 29))
judge bundle main.c -I library --max-bytes 20
expect 'or says by how much it cannot' 1 'over the limit of 20' '!main(void)'

put pastes.c '#include "isqrt.h"\n#define CALL(kind) kind##_u64\nint main(void) { return (int)CALL(isqrt)(0); }\n'
judge bundle pastes.c --max-bytes 1
"$JUDGE" bundle pastes.c --max-bytes "$(sed 's/.*bundle is \([0-9]*\) .*/\1/' "$work/err")" >small.c 2>/dev/null
check 'a name that a macro may paste together stays' compile -o small small.c
put fit/problem.yaml 'limits: {code: 7}\n' && put fit/data/secret/1.in '99\n' && put fit/data/secret/1.ans '9\n'
program fit.c 'bignum n = BIGNUM_ZERO; bignum_read(&n, stdin); bignum_isqrt(&n, 0, &n); bignum_print(&n, stdout);' '#include "bignum.h"'
judge test fit fit.c
expect 'test judges the text that fits the limit' 0 AC

afresh
write seven.h <<'END'
// Copyright 2001 The Authors.
// Keep these two lines in every copy.
static int unused(void) { return 0; }

/* A remark that nobody would miss. */
static int seven(void) {
	return 7;
}
END
put main.c '#include "seven.h"\nint main(void) { return seven() - 7; }\n'
judge bundle main.c
check 'a bundle that loses nothing says nothing' test ! -s "$work/err"
judge bundle main.c --max-bytes 144
expect 'one that is squeezed says so, and keeps a notice' 0 'lost comments and layout' Copyright 'two lines' '!remark' '!unused'
cp "$work/out" small.c
check 'and builds' compile -o small small.c

# usage: prunes_despite NAME <<'END'; the text goes in a header of the user's.
prunes_despite() {
	write odd.h
	put main.c '#include "odd.h"\n#include "isqrt.h"\nint main(void) { return (int)isqrt_u64(0); }\n'
	judge bundle main.c
	expect "the snippets are pruned despite $1" 0 'uint64_t isqrt_u64' '!is_square_u64'
}
prunes_despite 'a brace in two branches' <<'END'
#ifdef WIDE
struct box { long value;
#else
struct box { int value;
#endif
};
END
prunes_despite 'a header that is not there' <<'END'
#ifdef LOCAL
#include "debug.h"
#endif
END
prunes_despite 'assembly, and a macro that opens a block' <<'END'
#define LOOP for (;;) {
static void pause_here(void) { __asm__(""); }
END
prunes_despite __LINE__ <<'END'
#define HERE __LINE__
static const int here = HERE;
int main(void);
END
put main.c '#include "bignum.h"\nint main(void) { bignum n = BIGNUM_ZERO; bignum_set(&n, 1); return __LINE__; }\n'
judge bundle main.c
check 'for which only your own lines are marked' test "$(grep -c '^#line' "$work/out")" = 1
