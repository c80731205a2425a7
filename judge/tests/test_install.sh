#!/bin/sh
# make dist, make install, bash completion, and the README's commands.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

export XDG_CACHE_HOME="$work/cache"
tarball=$root/$(cd "$root" && make -s dist)
gzip -dc "$tarball" | tar -xf - && mv tangent-* checkout && cd checkout || exit 2

check 'the tarball has every problem' test "$(ls problems)" = "$(ls "$root/problems")"
for folder in problems/*/; do # Another suite judges them all.
	case $folder in */common/ | */leetcode-69/ | */sgu-111/ | */uva-10341/) ;; *) rm -r "$folder" ;; esac
done

# The launcher is spared a build; `make install` does one below.
mkdir .build && cp "$root"/.build/judge-"$(cat judge/src/*/*.[ch] | cksum | cut -d ' ' -f 1)" .build 2>/dev/null

# Each sh block of the README, as typed, but for the commands that this suite is itself part of.
awk '/^```/ { inside = $0 == "```sh"; next } inside && !/^make (test|bench|crosscheck)/' README.md >../readme.sh
run env HOME="$work/home" sh -e ../readme.sh
expect "the README's commands work in an unpacked tarball" 0 '3 of 3 problems accepted' isqrt_u64 'is solved'

stage="$work/a stage"
run make install PREFIX=/opt/t DESTDIR="$stage"
expect 'make install honours DESTDIR' 0 "$stage/opt/t/bin/judge"
cp -R Makefile judge .. && cd .. && rm -rf checkout && mv "$stage/opt/t" prefix || exit 2
touch marker
PATH=$PWD/prefix/bin:$PATH
run env judge snippet isqrt_u64
expect 'the installed judge finds its snippets with the checkout gone' 0 isqrt_u64
run env judge test uva-10341
expect 'and its problems' 0 AC
run env judge stress uva-10341 prefix/share/tangent/problems/uva-10341/wrong/strict-sign-change.c
expect 'and their oracles' 1 'rerun:    judge test stress'
check 'and writes nothing under the prefix' test -z "$(find prefix -newer marker)"

if have bash; then
	completes() {
		run bash -c '. prefix/share/bash-completion/completions/judge; COMP_WORDS=(judge "$@"); COMP_CWORD=$#; _tangent_judge judge; echo "<${COMPREPLY[*]}>"' bash "$@"
	}
	completes pr && expect 'bash completes a command' 0 '<practice>'
	completes show sg && expect 'a problem' 0 '<sgu-111>'
	completes test --sh && expect 'a flag' 0 '<--shard'
	completes snippet is_ && expect 'and a snippet' 0 '<is_square_u64>'
else
	skip 'completion: no bash'
fi

echo mine >prefix/share/tangent/notes
run make uninstall PREFIX="$PWD/prefix"
check 'make uninstall removes all that it installed, and no more' test "$(find prefix -type f)" = prefix/share/tangent/notes
put prefix/bin/judge 'another program'
run make install PREFIX="$PWD/prefix"
expect "another program named judge is not overwritten" 2 "is not Tangent's"
