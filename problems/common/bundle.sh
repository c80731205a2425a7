#!/bin/sh
# usage: bundle.sh write | bundle.sh MAIN
# Writes every solution.c, or prints one: within its judge's limit, and within the commonest one.
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
most_bytes=65536

bundle() {
	text=$("$root/judge/judge" bundle "$1")
	if [ "$(printf '%s\n' "$text" | wc -c)" -gt $most_bytes ]; then
		text=$("$root/judge/judge" bundle "$1" --max-bytes $most_bytes)
	fi
}

if [ "$1" != write ]; then
	bundle "$1"
	printf '%s\n' "$text"
	exit
fi

for main in "$root"/problems/*/main.c; do
	bundle "$main"
	printf '%s\n' "$text" >"${main%main.c}solution.c"
done
