#!/bin/sh
# The cache saves time, stays under its cap, and changes no verdict.
# shellcheck disable=SC2016 # The commands in single quotes are for another shell.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

cache=$work/home/.build/cache
put one/a.in '1\n' && put one/a.ans '1\n'
program one.c 'puts("1");'

judge_with_own_cache test one one.c
for damage in ': >"$1/program"' 'chmod -x "$1/program"' 'rm "$1/program"' 'echo junk >"$1/manifest"' 'rm -r "$1" && : >"$1"'; do
	for entry in "$cache"/*; do sh -c "$damage" sh "$entry"; done
	judge_with_own_cache test one one.c
	expect "a cache entry is rebuilt after: $damage" 0 AC
done

# usage: store NAME MIB MINUTE; an entry that takes no room, last used then on a day to come.
store() {
	mkdir "$cache/$1"
	dd if=/dev/null of="$cache/$1/large" bs=1048576 seek="$2" 2>/dev/null
	touch -t "2036010100$3" "$cache/$1"
}
store oldest 400 01
store older 400 02
store newest 400 03
store idle 0 00 && touch -t 200001010000 "$cache/idle"
echo '/* Edited. */' >>one.c
judge_with_own_cache test one one.c
check 'past its cap, the cache drops what was used least recently' test ! -e "$cache/oldest" -a -e "$cache/older" -a -e "$cache/newest"
check 'and what has long been idle' test ! -e "$cache/idle"

rm -r "$cache"
judge_with_own_cache test one one.c
touch -t 200001010000 "$cache"/*
judge_with_own_cache test one one.c
check 'use renews an entry' test -z "$(find "$cache"/* -prune -mtime +1)"

write counting-cc <<END
#!/bin/sh
echo >>"$PWD/compilations"
exec ${CC:-cc} "\$@"
END
chmod +x counting-cc

# usage: builds_in_two_folders LIBRARY_PATH FLAGS; prints how often the compiler ran.
builds_in_two_folders() {
	: >compilations
	for folder in here there; do
		mkdir -p $folder/lib
		(cd $folder && LIBRARY_PATH=$1 CC=$work/here/counting-cc "$JUDGE" test ../one "$work/here/one.c" --flags "$2") >/dev/null
	done
	grep -c '' compilations
}
check 'a build serves every folder' test "$(builds_in_two_folders /usr/lib '-Wall -D LOCAL')" = 1
check 'unless a flag names a path from it' test "$(builds_in_two_folders /usr/lib -Llib)" = 2
check 'or a variable does' test "$(builds_in_two_folders /usr/lib:lib -Wall)" = 2

put include/x.h '#define X 1\n' && program racing.c 'printf("%d\n", X);' '#include <x.h>'
put editing-cc '#!/bin/sh\n%s -I "%s/include" "$@" && echo "#define X 2" >"%s/include/x.h"\n' "${CC:-cc}" "$PWD" "$PWD" && chmod +x editing-cc
run env CC="$PWD/editing-cc" "$JUDGE" test one racing.c
run env CC="$PWD/editing-cc" "$JUDGE" test one racing.c
expect 'a header that changes during a build leaves nothing stale' 1 WA

configure 'run.sh = sh\n'
put scripted/problem.conf 'generate = big 1\n'
put scripted/gen.sh 'cat "%s/base.in"\n' "$PWD"
put scripted/oracle.sh 'cat\n'
for number in 1 22; do
	echo $number >base.in
	judge test scripted --cmd "echo $number"
	expect "what a script generates follows its data: $number" 0
done
