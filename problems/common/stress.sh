#!/bin/sh
# Each generator and oracle works without flags, and agrees with the solution.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/../../judge/tests/lib.sh"

for solution in "$root"/problems/*/solution.c; do
	id=$(basename "${solution%/*}")
	judge stress "$id" "$solution" --runs 60 --time-limit 60
	expect "$id survives a stress test" 0 'No failure'
done
