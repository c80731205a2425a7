#!/bin/sh
# Time, memory and output limits, crashes, and cleaning up.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

put one/a.in '1\n' && put one/a.ans '1\n'

# usage: verdict NAME VERDICT BODY [FLAG]...
verdict() {
	title=$1 wanted=$2
	program try.c "$3" "${declarations:-}"
	shift 3
	judge test one try.c --json - "$@"
	expect "$title" "$([ "$wanted" = AC ] && echo 0 || echo 1)" "\"a\", \"verdict\": \"$wanted\""
}

verdict 'an endless loop is TLE' TLE 'for (volatile int i = 0;; i = 0) {}' --time-limit 0.1
verdict 'the right answer a little late is TLE' TLE 'while (clock() < CLOCKS_PER_SEC * 0.21) {} puts("1");' --time-limit 0.2
verdict 'sleeping is TLE by the wall clock' TLE 'pause();' --time-limit 0.05
expect 'and says so' 1 'wall clock'
verdict 'a short sleep costs no CPU time' AC 'sleep(1); puts("1");' --time-limit 0.8
verdict 'a failed assert is RE' RE 'assert(argc == 9);'
expect 'which names the signal and the assert' 1 SIGABRT 'argc == 9'
verdict 'a bad pointer is RE' RE 'raise(SIGSEGV);'
expect 'which names the signal' 1 SIGSEGV
verdict 'the right answer with a bad status is RE' RE 'puts("1"); return 3;'
expect 'which names the status' 1 'exit status 3'
verdict 'endless output is OLE' OLE 'for (;;) puts("1111111111");' --output-limit 1
verdict 'also with its signal ignored' OLE 'signal(SIGXFSZ, SIG_IGN); for (;;) puts("1111111111");' --output-limit 1
verdict 'debugging output is not held to the limit' AC 'for (int i = 0; i < 50000; i++) fprintf(stderr, "%99d\n", i); puts("1");' --output-limit 1
verdict 'a runaway is MLE' MLE 'for (;;) { char *volatile p = malloc(1 << 20); if (p) memset(p, 1, 1 << 20); }' --memory-limit 64
declarations='static char big[1 << 30]; static char *volatile at = big;'
verdict 'an untouched large array passes' AC 'at[5] = 1; puts("1");' --memory-limit 64
verdict 'a touched one does not' MLE 'memset(at, 1, 70 << 20); puts("1");' --memory-limit 64
declarations='static int deep(int n) { volatile char pad[100]; pad[n % 100] = 0; return n ? deep(n - 1) + pad[n % 100] : 1; }'
verdict 'the stack is as large as the memory limit' AC 'printf("%d\n", deep(250000));' --memory-limit 60
# shellcheck disable=SC3045 # Every sh in use has it.
if (ulimit -s 262144) 2>/dev/null; then
	verdict 'recursion a million deep passes' AC 'printf("%d\n", deep(1000000));' --memory-limit 256
	verdict "a profile's smaller stack holds" RE 'printf("%d\n", deep(1000000));' --profile timus
else
	skip 'a stack past 64 MiB: the hard limit here is lower'
fi

program grow.c 'long n = 0; if (scanf("%ld", &n) == 1) { static char *volatile p; p = malloc(n); memset(p, 1, n); putchar(p[n / 2]); } while (n -= 50, n > 0) puts("123456789");'
put sizes/1.in '100000000\n' && put sizes/1.ans '' && put sizes/2.in '1\n' && put sizes/2.ans ''
judge test sizes grow.c -j 1 --json -
peak_of() {
	sed -n "s/.*\"name\": \"$1\".*\"memory_kib\": \([0-9]*\).*/\1/p" "$work/out"
}
check 'a tiny case after a huge one has its own size' test "$(peak_of 1)" -gt 90000 -a "$(peak_of 2)" -lt 16000

# Each child writes its id to a file, from which we ask whether it is still there.
all_gone() {
	[ -s ids ] || return 1
	while read -r id; do ! kill -0 "$id" 2>/dev/null || return 1; done <ids
	[ -z "$(ls -A "$TMPDIR")" ]
}
declarations="static void sign(void) { FILE *f = fopen(\"$PWD/ids\", \"a\"); fprintf(f, \"%d\\n\", (int)getpid()); fclose(f); }"
escape=
! sees_processes || escape='setsid();'
child="int ends[2]; char c; if (pipe(ends)) return 1; if (!fork()) { $escape if (fork()) _exit(0); sign(); close(ends[1]); sleep(60); _exit(0); } close(ends[1]); if (read(ends[0], &c, 1)) return 1;"
verdict 'a child left behind does not delay the verdict' AC "$child fclose(fopen(\"litter\", \"w\")); puts(\"1\");"
check 'and neither it nor its files remain' eventually all_gone
check "the caller's folder is not littered" test ! -e litter
rm ids
verdict 'a child at a time-out' TLE "$child pause();" --time-limit 0.05
check 'is gone too' eventually all_gone
for signal in INT TERM KILL; do
	rm -f ids
	"$JUDGE" test one try.c --time-limit 30 >/dev/null 2>&1 &
	eventually test -s ids
	kill -s $signal $!
	status=0
	wait $! 2>/dev/null || status=$?
	check "SIG$signal ends the judge" test $status -gt 128
	check 'and leaves no process and no scratch file' eventually all_gone
done

if [ -n "$escape" ]; then
	verdict "a child's CPU time counts" TLE 'if (!fork()) for (volatile int i = 0;; i = 0) {} pause();' --time-limit 0.2
	expect 'as CPU time' 1 'CPU time'
fi

put two/1.in '' && put two/1.ans '' && put two/2.in '' && put two/2.ans ''
program litter.c 'if (fopen("litter", "r")) return 1; fclose(fopen("litter", "w"));'
judge test two litter.c -j 1
expect 'a case finds nothing of the one before' 0 '2/2'
put one/problem.conf 'memory_limit = 1\n'
program tiny.c 'puts("1");'
judge test one tiny.c --json -
check 'under a tiny limit, the verdict agrees with the memory shown' test "$status" = $(($(peak_of a) > 1024))
rm one/problem.conf
