#!/bin/sh
# The machine's faults are never a solution's, and cost no file of the user's.
# shellcheck disable=SC2016 # The commands in single quotes are for another shell.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

put one/a.in '1\n' && put one/a.ans '1\n'
program one.c 'puts("1");'

# usage: limited ULIMIT_ARGUMENTS JUDGE_ARGUMENT...
limited() {
	limit=$1
	shift
	run sh -c "ulimit $limit"' && exec "$@"' sh "$JUDGE" "$@"
}

for n in 1 2 3 4 5 6 7 8 9 10 11 12; do put many/$n.in '' && put many/$n.ans ''; done
put report.json '{"version": 1, "problems": []}\n' && cp report.json before
limited '-f 1' test many --cmd true --json report.json
expect 'a write that fails is a fault, with its cause' 2 'cannot write' 'too large'
check 'and the old file is whole, with nothing left beside it' test "$(cat report.json)" = "$(cat before)" -a "$(echo .tangent*)" = '.tangent*'
echo earlier >log
"$JUDGE" test one --cmd cat --json /dev/stdout >>log 2>/dev/null
"$JUDGE" test one --cmd cat --json /dev/fd/3 3>>log >/dev/null
check 'a report to an open stream is added to it' test "$(grep -c -e earlier -e '"version"' log)" = 3
if mine=$(mktemp /dev/shm/mine-XXXXXX 2>/dev/null); then
	echo mine >"$mine"
	judge test one --cmd cat --json "$mine"
	check "a user's file under /dev is not overwritten" test "$status" = 2 -a "$(cat "$mine")" = mine
	rm "$mine"
fi
if [ -w /dev/full ]; then
	run sh -c '"$@" >/dev/full' sh "$JUDGE" test many --cmd true -j 2
	expect 'a failed print names its own cause' 2 'No space'
fi

program deep.c 'printf("%d\n", deep(500000));' 'static int deep(int n) { volatile char pad[100]; pad[n % 100] = 0; return n ? deep(n - 1) + pad[n % 100] : 1; }'
program spin.c 'while (clock() < 2 * CLOCKS_PER_SEC) {} puts("1");'
program crash.c 'raise(SIGSEGV);'
for source in deep.c spin.c crash.c; do "$JUDGE" test one $source --time-limit 0.01 >/dev/null; done
limited '-s 8192' test one deep.c
expect 'a hard limit on the stack is JE' 2 JE 'ulimit -Hs'
limited '-s 8192' test one crash.c
expect 'but a crash with little stack in use is RE, with a note' 1 RE 'judge: ' 'ulimit -Hs'
limited '-t 1' test one spin.c
expect 'a hard limit on CPU time is JE' 2 JE 'ulimit -Ht'
limited '-f 100' test one --cmd yes
expect "so is one on a file's size" 2 JE 'ulimit -Hf'
program fresh.c "puts(\"1\"); /* $work */"
limited '-f 4' test one fresh.c
expect 'also when the compiler meets it' 2 JE '!CE '

# A cache of this suite's own, which it may damage.
mkdir -p home/snippets home/problems
own_cache() {
	harness=$(sh -x "$JUDGE" --version 2>&1 | sed -n "s/^.* exec '*\(.*[^']\)'* --version$/\1/p")
	run env TANGENT_HOME="$PWD/home" "$harness" "$@"
}
own_cache test one one.c
for damage in ': >"$1/program"' 'chmod -x "$1/program"' 'rm "$1/program"' 'echo junk >"$1/manifest"' 'rm -r "$1" && : >"$1"'; do
	for entry in home/.build/cache/*; do sh -c "$damage" sh "$entry"; done
	own_cache test one one.c
	expect "a cache entry is rebuilt after: $damage" 0 AC
done

put include/x.h '#define X 1\n' && program racing.c 'printf("%d\n", X);' '#include <x.h>'
put editing-cc '#!/bin/sh\n%s -I "%s/include" "$@" && echo "#define X 2" >"%s/include/x.h"\n' "${CC:-cc}" "$PWD" "$PWD" && chmod +x editing-cc
run env CC="$PWD/editing-cc" "$JUDGE" test one racing.c
run env CC="$PWD/editing-cc" "$JUDGE" test one racing.c
expect 'a header that changes during a build leaves nothing stale' 1 WA

if have python3; then
	for name in a b; do
		put $name/gen.py 'from lib import params\nprint(params.N)\n' && put $name/oracle.py 'print(input())\n'
		put $name/problem.conf 'generate = g 1\n' && put $name/lib/params.py 'N = "%s"\n' $name
		judge test $name --cmd "echo $name"
		expect "a generator's modules are its own problem's" 0
	done
	put b/lib/params.py 'N = 66\n'
	judge test b --cmd 'echo 66'
	expect 'and an edit of one is seen' 0
else
	skip "a generator's modules: no python3"
fi

# usage: on_small_disk OPTIONS COMMAND...; mounts a private tmpfs on ./disk for the command.
mkdir disk
on_small_disk() {
	options=$1
	shift
	run unshare -rm sh -c 'mount -t tmpfs -o "$0" none disk && exec "$@"' "$options" "$@"
}
on_small_disk size=1m true
if [ "$status" = 0 ]; then
	put long/a.in '' && awk 'BEGIN { for (i = 0; i < 300000; i++) print i }' >long/a.ans
	program count.c 'for (int i = 0; i < 300000; i++) printf("%d\n", i);'
	on_small_disk size=1m env TMPDIR="$PWD/disk" "$JUDGE" test long count.c
	expect 'a full disk is JE, not WA' 2 JE 'space'
	on_small_disk size=8k env TMPDIR="$PWD/disk" "$JUDGE" test one fresh.c
	expect 'and not CE' 2 JE 'space'
	on_small_disk noexec env TMPDIR="$PWD/disk" "$JUDGE" test one fresh.c
	expect 'a scratch folder may be noexec' 0
	put gen.sh '#!/bin/sh\necho 1\n' && put oracle.sh '#!/bin/sh\ncat "%s/long/a.ans"\n' "$PWD" && chmod +x gen.sh oracle.sh
	on_small_disk size=16k sh -c '"$0" stress --cmd true --gen gen.sh --oracle oracle.sh --save disk/new; echo "left: <$(ls -A disk)>"' "$JUDGE"
	expect 'a case that cannot be saved leaves no half' 0 'No space' 'seed 1' 'left: <>'
else
	skip 'a full or noexec disk: cannot mount a private one'
fi

if [ "$(uname)" = Linux ] && have taskset && have setsid; then
	put cores/a.in '' && nproc >cores/a.ans
	judge test cores --cmd nproc
	expect 'a solution has every core that the judge has' 0

	program thread.c 'pthread_t t; pthread_create(&t, 0, work, 0); pthread_join(t, 0);' '#include <pthread.h>
static void *work(void *unused) { while (clock() < CLOCKS_PER_SEC / 10) {} puts("1"); return unused; }'
	compile -pthread -o thread thread.c
	core=$(taskset -cp $$ | sed 's/.*[ ,-]//') hogs=
	for n in $(seq 24); do
		taskset -c "$core" setsid timeout 30 sh -c 'while :; do :; done' &
		hogs="$hogs $!"
	done
	run taskset -c "$core" "$JUDGE" test one --cmd ./thread --time-limit 0.2
	# shellcheck disable=SC2086 # A list of words.
	kill $hogs
	if sees_processes; then
		expect "a thread's wait for a core is not counted" 0
	else
		expect 'the fallback calls a starved program a fault' 2 'waiting for a core'
	fi
else
	skip 'cores: no taskset'
fi

if sees_processes; then
	"$JUDGE" test one -j 1 --time-limit 30 --cmd 'sleep 40 & echo $! $PPID >ids; wait' &
	eventually test -s ids
	read -r child worker <ids
	kill -9 "$worker" $!
	check 'killing the judge and its worker leaves no process' eventually sh -c "! kill -0 $child 2>/dev/null"
	check 'and no scratch' eventually sh -c '[ -z "$(ls -A "$TMPDIR")" ]'
fi
