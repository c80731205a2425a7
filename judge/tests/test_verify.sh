#!/bin/sh
# judge verify.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

# usage: solves FILE ON_CASE_1 ON_CASE_2; otherwise it echoes its input.
solves() {
	program "$1" "int n = getchar(); if (n == '1') { $2; } else { $3; } putchar(n);"
}
wrong='n++' slow='for (volatile int i = 0;; i = 0) {}' crash='abort()'
for n in 1 2; do put k/data/secret/$n.in $n && put k/data/secret/$n.ans $n; done
put k/problem.yaml 'name: k\n' && put k/.timelimit 0.1
solves k/submissions/accepted/right.c '' ''
solves k/submissions/accepted/two/main.c '' ''
solves k/submissions/wrong_answer/wrong.c '' "$wrong"
solves k/submissions/run_time_error/crash.c "$wrong" "$crash"
solves k/submissions/time_limit_exceeded/slow.c "$wrong" "$slow"
put k/submissions/accepted/other.kt '' && put k/submissions/unheard_of/a.c ''

judge verify k --json report.json --junit report.xml
expect 'each solution is as claimed, and what cannot run is named' 0 '5 as claimed, 0 not as claimed, 2 skipped' Kotlin 'of 0.1 s'
check 'in JSON' grep -q '"name": "wrong_answer/wrong.c", "result": "ok", "claimed": "WA", "verdict": "WA"' report.json
check 'and in JUnit' grep -q 'tests="7" failures="0" errors="0" skipped="2"' report.xml

put k/problem.yaml 'problem_format_version: 2025-09\n'
judge verify k
expect 'the newer format permits less' 1 '2 not as claimed' 'MISMATCH time_limit_exceeded/slow.c' 'WA on secret/1'
put k/submissions/submissions.yaml 'time_limit_exceeded:\n  permitted: [WA, TLE]\n"{run_time_error,x}/crash.*":\n  secret/1: {required: [AC]}\n'
solves k/submissions/run_time_error/crash.c '' "$crash"
judge verify k
expect 'submissions.yaml changes a claim, or adds to it' 0
solves k/submissions/run_time_error/crash.c "$crash" ''
judge verify k
expect 'also for some of the cases' 1 'no case of secret/1 got AC'
echo '/* @EXPECTED_RESULTS@: RUN-ERROR, TIMELIMIT */' >>k/submissions/run_time_error/crash.c
mv k/submissions/run_time_error/crash.c k/submissions/wrong_answer
judge verify k
expect "DOMjudge's comment stands in for the folder" 0
solves k/submissions/partially_accepted/all.c '' '' && put k/submissions/accepted/broken.c 'broken'
judge verify k
expect 'a partial solution must fail somewhere, and any must build' 1 'it passed every case' broken.c:1

sum_problem own && cp sum.c own/solution.c
put own/wrong/a.c '/* Verdict: WA. */\nint main(void) { return 0; }\n'
(cd own && judge verify && expect 'solution.c and wrong/ are verified' 0 '2 as claimed')
put own/wrong/b.c '/* Verdict: RE. */\nint main(void) { return 0; }\n'
judge verify own
expect 'with the verdict that the first line names' 1 'MISMATCH wrong/b.c'
sum_problem none
judge verify none
expect 'a problem that keeps no solution is no pass' 2 'keeps no solutions'
