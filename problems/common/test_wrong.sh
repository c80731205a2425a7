#!/bin/sh
# Each wrong solution gets the verdict that its first line names.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/../../judge/tests/lib.sh"

for source in "$root"/problems/*/wrong/*.c; do
	id=$(basename "${source%/wrong/*}")
	verdict=$(sed -n '1s/.*Verdict: \([A-Z]*\).*/\1/p' "$source")
	judge test "$id" "$source" --json -
	expect "$id/wrong/${source##*/} is $verdict" 1 "\"$id\", \"verdict\": \"$verdict\""
done
