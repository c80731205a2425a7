#!/bin/sh
# usage: run.sh [SUITE]...; with none, each test_*.sh. The slow_*.sh are left to .ci/run.
# Four run at a time, as many of them wait.
set -u
cd "$(dirname "$0")/../.." || exit 2
[ $# -gt 0 ] || set -- snippets/tests/test_*.sh judge/tests/test_*.sh problems/common/test_*.sh
command -v cc >/dev/null || export CC="${CC:-$(command -v gcc || command -v clang)}"
JUDGE=${JUDGE:-$("$PWD/judge/judge" --harness)} || exit 2
export JUDGE
logs=$(mktemp -d) || exit 2
trap 'rm -rf "$logs"' EXIT
trap 'exit 130' HUP INT TERM

# Making a suite's folder claims it. A suite that breaks off or checks nothing has failed.
take_suites() {
	number=0
	for suite in "$@"; do
		mkdir "$logs/$((number += 1))" 2>/dev/null || continue
		log=$logs/$number/log
		# shellcheck disable=SC2086 # A suite may come with arguments.
		sh $suite >"$log" 2>&1 </dev/null || echo "not ok - $suite ended with status $?" >>"$log"
		grep -Eq '^(ok|not ok|skip) ' "$log" || echo "not ok - $suite checked nothing" >>"$log"
		printf '%s\n' "$(printf '%4d ok  %s\n' "$(grep -c '^ok ' "$log")" "$suite" && grep -av '^ok ' "$log")"
	done
}

take_suites "$@" &
take_suites "$@" &
take_suites "$@" &
take_suites "$@"
wait
cat "$logs"/*/log >"$logs/all"
failed=$(grep -ac '^not ok ' "$logs/all")
# Where everything must run, as in CI, a skip is a failure.
[ -z "${NO_SKIPS:-}" ] || failed=$((failed + $(grep -ac '^skip ' "$logs/all")))
echo "$(grep -ac '^ok ' "$logs/all") passed, $failed failed"
[ "$failed" = 0 ]
