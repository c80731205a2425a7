#!/bin/sh
# Each solution is fresh, small and accepted, and each problem is complete.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/../../judge/tests/lib.sh"

is_complete() {
	for file in README.md main.c gen.c oracle.c cases/sample.in cases/sample.ans; do [ -s "$1/$file" ] || return 1; done
	set -- "$1" "$1"/wrong/*.c
	[ -s "$2" ] && grep -q '<details>' "$1/README.md" && grep -q '^generate' "$1/problem.conf" &&
		grep -qF "[${1##*/}]" "$root/problems/README.md"
}

for conf in "$root"/problems/*/problem.conf; do
	folder=${conf%/*}
	id=${folder##*/}
	check "$id is complete, and in the list" is_complete "$folder"
	judge bundle "$folder/main.c"
	check "$id's solution.c is fresh (else: make solutions)" cmp -s "$work/out" "$folder/solution.c"
	case $id in uva-*) limit=9999 ;; *) limit=65536 ;; esac
	check "$id's solution.c has at most $limit bytes" test "$(wc -c <"$folder/solution.c")" -le $limit
	judge bundle "$folder/main.c" --max-bytes 50000
	check "$id fits 50,000 bytes on request" test "$status" = 0 -a "$(wc -c <"$work/out")" -le 50000
	cp "$folder/solution.c" alone.c
	check "$id's solution.c includes no file of ours" sh -c '! grep -q "^#include \"" alone.c'
done
judge verify --all
expect 'every solution is accepted, and every wrong one gets its verdict' 0 '0 not as claimed, 0 skipped'
check 'the stored cases stay under 2 MB' test "$(cat "$root"/problems/*/cases/* | wc -c)" -lt 2000000
