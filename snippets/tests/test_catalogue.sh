#!/bin/sh
# The catalogue, and each header's fields, say what is true.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/../../judge/tests/lib.sh"

# usage: field HEADER NAME; its words, one to a line.
field() {
	awk -v label="$2:" '$2 ~ /^[A-Z][a-z]+:$/ || /\*\// { inside = $2 == label; $2 = "" }
		inside { gsub(/[*,]/, " "); for (i = 1; i <= NF; i++) print $i } /\*\// { exit }' "$1"
}

is_complete() {
	for name in Provides Usage Domain Time Verified; do [ -n "$(field "$1" $name)" ] || return 1; done
}

is_listed() {
	for function in $(field "$1" Provides); do grep -q "^static .*[ *]$function(" "$1" || return 1; done
	grep -qF "| [\`${1##*/}\`]" "$root/snippets/README.md"
}

# A problem verifies a header if its solution holds one of the header's functions.
for header in "$root"/snippets/*.h; do
	short=${header##*/}
	check "$short has every field" is_complete "$header"
	check "$short is in the catalogue, and defines what it provides" is_listed "$header"
	field "$header" Provides | sed 's/.*/static [^(;{]*[ *]&(/' >patterns
	(cd "$root/problems" && grep -lf "$work/here/patterns" -- */solution.c) | sed 's|/.*||' | sort >users
	field "$header" Verified | sort >claimed
	run diff claimed users
	check "$short's Verified line names the problems that use it" test "$status" = 0 -a -s users
done
check 'the catalogue lists nothing else' test "$(grep -c '^| \[`' "$root/snippets/README.md")" -eq "$(find "$root"/snippets/*.h | wc -l)"

put late.c '#include "bignum_root.h"\n#include "bignum_fast.h"\n'
run compile -I "$root/snippets" -c late.c
expect 'the fast tier included too late is an error, not a slow program' 1 'include bignum_fast.h before'
