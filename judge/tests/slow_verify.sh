#!/bin/sh
# After costly time-outs, verify runs only the cases that a pattern names, and says so.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

put k/problem.yaml 'problem_format_version: 2025-09\nlimits: {time_limit: 3.4}\n'
for name in 1 2 3 4 5; do put k/data/secret/$name.in $name && put k/data/secret/$name.ans $name; done
program k/submissions/time_limit_exceeded/slow.c 'for (volatile int n = getchar(); n != 53;) {}'
cp k/submissions/time_limit_exceeded/slow.c k/submissions/time_limit_exceeded/named.c
put k/submissions/submissions.yaml 'time_limit_exceeded/named.c:\n  secret/5: {permitted: [AC]}\n'

judge verify k
expect 'a claim whose cases did not run is not ok' 1 'unsure   time_limit_exceeded/slow.c' '2 cases were not run'
expect 'and the cases that a pattern names do run' 1 'MISMATCH time_limit_exceeded/named.c' 'WA on secret/5'
