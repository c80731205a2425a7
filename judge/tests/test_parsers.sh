#!/bin/sh
# Seeded mutations of every parser's input, under the sanitizers.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

flags='-fsanitize=address,undefined -fno-sanitize-recover=all'
# shellcheck disable=SC2086 # A list of words.
can_build compile $flags || { skip 'mutations under the sanitizers, which the compiler lacks' && flags=; }
set --
for source in "$root"/judge/src/*/*.c; do
	case $source in */cli/*) ;; *) set -- "$@" "$source" ;; esac
done
# shellcheck disable=SC2086 # A list of words.
compile -std=c11 -g -pthread $flags -o mutate "$root/judge/tests/mutate.c" "$@" &&
	TANGENT_HOME=$root ./mutate "${MUTATIONS:-3000}"
