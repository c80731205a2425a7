#!/bin/sh
# Every snippet is right after a contestant's macros, and leaves them in force: when included, when
# pasted and when bundled. The arguments are the compiler and its flags; with none, CC.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/../../judge/tests/lib.sh"

# shellcheck disable=SC2086 # CC may hold flags.
[ $# -gt 0 ] || set -- ${CC:-cc} -O0
program=$root/snippets/tests/after_template.h
names=$(grep -o '[a-z][a-z0-9_]*(' "$program" | tr -d '(' | sort -u | while read -r name; do
	! sed -n '/Provides:/,/Usage:/p' "$root"/snippets/*.h | grep -qw "$name" || echo "$name"
done)
# shellcheck disable=SC2086 # A list of words.
"$JUDGE" snippet $names >pasted
for header in bignum_io bignum_gcd bignum_root dinkelbach exact_roots hensel kth_root polynomial_roots \
	quadratic series series_mod_fast sqrt_newton; do printf '#include "%s.h"\n' $header; done >included

# Types, members of a pair, what <windows.h> defines, and constants.
put macros '#include <%s.h>\n' math stdlib
printf '#define %s\n' 'int long long' 'double long double' 'x first' 'y second' 'f first' 's second' \
	near far IN OUT 'small char' 'max(a, b) a' 'min(a, b) b' 'N 200005' 'mod 7' 'inf 1e18' 'eps 1e-9' \
	'mid ((l + r) / 2)' 'all(v) v' \
	'IN_FORCE (sizeof(int) == 8 && sizeof(double) == sizeof(1.0L) && mod == 7)' >>macros
put Ofast '#ifndef __clang__\n#pragma GCC optimize("Ofast")\n#endif\n#define IN_FORCE 1\n'
put windows.h '#include <windows.h>\n#define IN_FORCE 1\n'
put real 'typedef double real;\n'

# A cross compiler's program is only built.
is_right() {
	run "$@" -I "$root/snippets" -o program user.c -lm
	[ "$status" = 0 ] || return 1
	case $1 in *mingw*) return ;; esac
	echo '-12345678901234567890 -7' >input
	run ./program <input
	ended 0 '-12345678901234567890 -7'
}

# Without optimisation, the pragma does nothing.
case $* in *mingw*) kinds='macros windows.h' ;; *-O0) kinds=macros ;; *) kinds='macros Ofast' ;; esac
for kind in $kinds; do
	cat real "$kind" included "$program" >user.c
	check "included after $kind" is_right "$@"
	judge bundle user.c
	cp "$work/out" user.c
	check "bundled after $kind" is_right "$@"
	cat real "$kind" pasted "$program" >user.c
	check "pasted after $kind" is_right "$@"
done

cat real macros included "$program" >user.c
judge bundle user.c --max-bytes 1
judge bundle user.c --max-bytes "$(sed 's/.*bundle is \([0-9]*\) .*/\1/' "$work/err")"
cp "$work/out" user.c
check 'bundled at its smallest' is_right "$@"
