#!/bin/sh
# judge stress, and shrinking.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

numbers='srand(atoi(argv[1])); printf("500\n"); for (int i = 0; i < 500; i++) printf("%d%s", rand() % 1000000, SEPARATOR);'
squares='int n; TYPE x; if (scanf("%d", &n) != 1) return 1; while (n--) { if (scanf(FORMAT, &x) != 1) return 1; printf("%lld\n", (long long)(TYPE)((long long)x * x)); }'
program oracle.c "$squares" '#define TYPE long long
#define FORMAT "%lld"'
program narrow.c "$squares" '#define TYPE int
#define FORMAT "%d"'
saved() {
	test "$(tr '\n' / <"$1")" = "$2"
}

for separator in ' ' '\n'; do
	rm -rf found
	program gen.c "$numbers" "#define SEPARATOR \"$separator\""
	judge stress narrow.c --gen gen.c --oracle oracle.c --save found --seed 7
	expect 'an overflow is found, with its seed' 1 'seed 7' WA
	check 'and 500 numbers shrink to 46341' saved found/stress-7.in 1/46341/
done
judge test found narrow.c
expect 'the result is an ordinary case' 1 'expected: "2147488281"'
put found/stress-7.in mine
judge stress narrow.c --gen gen.c --oracle oracle.c --save found --seed 7
check 'an earlier case is not overwritten' test "$(cat found/stress-7.in)" = mine -a -e found/stress-7-2.in
program valid.c 'int n; return scanf("%d", &n) != 1 || n < 3;'
judge stress narrow.c --gen gen.c --oracle oracle.c --validator valid.c
check "the validator's word holds" test "$(head -n 1 stress/stress-1.in)" = 3
put k/data/secret/1.in '1\n1\n' && put k/data/secret/1.ans '1\n'
program k/input_validators/count.c 'int n; return scanf("%d", &n) == 1 && n >= 2 ? 42 : 43;'
judge stress k narrow.c --gen gen.c --oracle oracle.c
check "and so does a package's" test "$(head -n 1 k/data/secret/stress-1.in)" = 2
judge stress oracle.c --gen gen.c --oracle oracle.c --runs 5
expect 'a right source passes' 0 'No failure in 5 runs'

# usage: shrinks NAME INPUT PATTERN RESULT; the source crashes on any input with that word.
shrinks() {
	put fixed.sh '#!/bin/sh\nprintf "%s"\n' "$2" && put quiet.sh '#!/bin/sh\n' && chmod +x fixed.sh quiet.sh
	rm -rf stress
	judge stress --cmd "! grep -qw $3" --gen fixed.sh --oracle quiet.sh
	check "$1" saved stress/stress-1.in "$4"
}
shrinks 'parallel arrays stay in step' '4 9\n5 6 bad 8\n1 2 3 4\n' bad '1 0/bad/0/'
shrinks 'a count of edges' '9 3\n1 2 5\n2 bad 6\n3 4 7\n' bad '0 1/0 bad 0/'
shrinks 'records of two lines' '2\n3\n7 8 9\n4\n5 6 bad 7\n' bad '1/1/bad/'
shrinks 'blocks with their own counts' '2\n1\na b\n3\nc d\ne bad\nf g\n' bad '1/1/e bad/'
shrinks 'lines with no count' '10 20\n30 bad\n50 60\n' bad '0 bad/'
shrinks 'long numbers and fractions' '123456789012345678901234567890 -7.125 bad\n' bad '0 0 bad/'

program crash.c 'int n, x; if (scanf("%d", &n) == 1) while (n-- && scanf("%d", &x) == 1) assert(x < 900000);'
rm -rf stress
judge stress crash.c --gen gen.c --oracle oracle.c
check 'a crash stays a crash, and does not slip into a wrong answer' saved stress/stress-1.in 1/900000/
judge stress narrow.c --gen gen.c --oracle crash.c
expect 'a failing oracle is a fault' 2 'oracle rejects'
judge stress narrow.c --gen valid.c --oracle oracle.c
expect 'so is a failing generator' 2 'generator failed'

rm -rf stress
judge stress leetcode-69 "$root/problems/leetcode-69/wrong/divides-by-zero.c" --seed 4
check 'our problems need no flag' saved stress/stress-4.in 0/
run sh -c "$(sed -n 's/^ *rerun: *//p' "$work/out")"
expect "and the saved case keeps the problem's driver" 1 'RE  stress-4'
