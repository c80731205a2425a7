#!/bin/sh
# Checkers, and other people's layouts.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

sum_problem plain
checker() {
	program checker.c "$1"
	judge test plain sum.c --checker checker.c --case 1
}
checker 'FILE *f = fopen(argv[2], "r"); return argc != 4 || !strstr(argv[1], "1.in") || !strstr(argv[3], "1.ans") || getc(f) != 51;'
expect 'a testlib checker gets input, output, answer' 0
for pair in 1:WA 2:PE 4:WA 8:WA; do
	checker "fputs(\"because\", stderr); return ${pair%:*};"
	expect "its status ${pair%:*} is ${pair#*:}" 1 "${pair#*:}" because
done
for body in 'return 3;' 'return 42;' 'abort();' 'pause();' 'syntax error'; do
	checker "$body"
	expect "a checker that does '$body' is JE" 2 JE
done
put check.sh '#!/bin/sh\nexit 42\n' && chmod +x check.sh
judge test plain --cmd true --checker check.sh --checker-protocol icpc
expect 'a checker may be a script, and speak ICPC' 0

put oj/test/sample-1.in '1 2\n' && put oj/test/sample-1.out '3\n'
for name in .hidden.in 'old.in~' '#new.in#'; do put "oj/test/$name" x; done
judge test oj sum.c
expect 'an online-judge-tools folder, without hidden and backup files' 0 '1/1'

library=library/math/sum
put $library/in/a.in '1 2\n' && put $library/out/a.out 'unread\n'
put $library/info.toml 'title = """A\n+ B"""\ntimelimit = 0.1 # s\n[[tests]]\n  name = "a.cpp"\n  timelimit = 99\n[params]\n  A = [1,\n 2]\n  B = 1_000\n'
put library/common/testlib.h '#define VERDICT 0\n'
if can_build c++ -x c++; then
	put $library/checker.cpp '#include "testlib.h"\n#include <string>\nint main() { return std::string().size() + VERDICT; }\n'
	judge test $library sum.c
	expect 'a Library Checker problem, with its checker' 0 '1/1'
	put library/common/testlib.h '#define VERDICT 1\n'
	judge test $library sum.c
	expect "which is rebuilt when its header changes" 1 WA
else
	skip 'a C++ checker: no C++ compiler'
fi
judge test $library --cmd 'while :; do :; done'
expect 'its time limit is read' 1 'limit of 0.1 s'
put $library/interactor.cpp ''
judge test $library sum.c
expect 'an interactor is refused by name' 2 interactive

package() {
	rm -rf k && put k/problem.yaml "$1"
	put k/data/sample/1.in '' && put k/data/sample/1.ans 'Yes 100\n'
	put k/data/secret/deep/er/1.in '' && put k/data/secret/deep/er/1.ans 'Yes 100\n'
}
prints() {
	judge test k --cmd "echo '$1'"
}
package '# comment\nname:\n  en: "A: b"\nsource: >\n  long: text\n  here\ncredits:\n  authors:\n  - name: x\n    email: y\n  - z\nkeywords: [a, {b: c}]\n'
prints 'yES   100'
expect 'the default validator ignores case and layout' 0 '2/2'
prints 'Yes 100.0'
expect 'and has no tolerance of its own' 1 secret/deep/er/1
package 'validator_flags: case_sensitive float_absolute_tolerance 0.5\n'
prints 'Yes 1.004e2'
expect 'validator_flags give a tolerance' 0
prints 'Yes 101'
expect 'that is absolute only' 1
prints 'yes 100'
expect 'and case_sensitive' 1
package 'name: x\n'
put k/data/secret/testdata.yaml 'output_validator_flags: float_relative_tolerance 0.1\n'
prints 'Yes 109'
expect "a group's flags reach its subgroups, and no other" 1 '1/2' 'WA  sample/1'
package 'problem_format_version: 2025-09\ntype: [pass-fail]\nlimits: {time_limit: 0.1, memory: 99}\n'
put k/data/test_group.yaml 'output_validator_args:\n- float_tolerance\n- "0.1"\n'
put k/data/sample/1.yaml 'output_validator_args: [space_change_sensitive]\n'
prints 'Yes  100'
expect "a case's own arguments replace its group's" 1 '1/2' 'PE  sample/1'
judge test k --cmd 'while :; do :; done'
expect 'limits.time_limit is read' 1 'limit of 0.1 s'
package 'limits:\n  output: 1\n' && put k/.timelimit '0.2\n'
judge test k --cmd 'while :; do :; done'
expect '.timelimit is read' 1 'limit of 0.2 s'
judge test k --cmd 'while :; do echo 1111111111111111111111111111111111111111; done' --time-limit 9
expect 'limits.output is read' 1 'limit of 1 MiB of output'

validator='char path[999]; sprintf(path, "%sjudgemessage.txt", argv[3]); fputs(argv[4], fopen(path, "w")); return decide(getchar());'
package 'validation: custom\nvalidator_flags: my-flag\n'
program k/output_validators/v/main.c "$validator" '#include "decide.h"'
put k/output_validators/v/decide.h 'int decide(int c);\n'
put k/output_validators/v/decide.c 'int decide(int c) { return c == 97 ? 42 : c == 98 ? 43 : 0; }\n'
prints a
expect 'a legacy validator of several sources accepts' 0
prints b
expect 'rejects with its message, having got its flags' 1 WA my-flag
prints c
expect 'and its status 0 is a fault' 2 JE
mv k/output_validators/v k/output_validator && rmdir k/output_validators
put k/problem.yaml 'problem_format_version: 2023-07-draft\n'
put k/data/test_group.yaml 'output_validator_args: ["two words"]\n'
prints b
expect "a new package's validator is used if it is there" 1 'two words'

refused() {
	package "$1"
	shift
	prints 'Yes 100'
	expect "a package is refused: $*" 2 "$@"
}
refused 'validation: custom interactive\n' problem.yaml:1: interactive
refused 'problem_format_version: 2025-09\ntype:\n  - pass-fail\n  - interactive\n' problem.yaml:4: interactive
refused 'type: multi-pass\n' multi-pass
refused 'type: scoring\n' scoring
refused 'problem_format_version: 2031-01\n' 2031-01
refused 'validation: custom\n' output_validators
refused 'validator_flags: float_tolerence 1\n' float_tolerence
refused 'limits:\n  memory: lots\n' problem.yaml:2: lots
refused 'a: [1,\n' problem.yaml:1: 'not closed'
