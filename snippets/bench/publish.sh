#!/bin/sh
# Puts the last benchmark's tables under "## Results" in the README here, and its chart beside it.
set -eu
out=.build/bench
[ -e "$out/finished" ] || { echo "run 'make bench' first" >&2 && exit 2; }
{ sed '/^## Results$/q' snippets/bench/README.md && echo && cat "$out/results.md"; } >"$out/README.md"
cp "$out/README.md" "$out/isqrt.svg" snippets/bench
