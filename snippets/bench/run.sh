#!/bin/sh
# Runs every benchmark, and leaves results.md and isqrt.svg in .build/bench.
# It fails if an output differs from the peer's. A missed target is marked, and is no failure.
set -eu
export LC_ALL=C
out=.build/bench
runs=${RUNS:-9}
rm -rf "$out"
mkdir -p "$out/cases"

build() {
	name=$1
	shift
	# shellcheck disable=SC2086 # CC may hold flags.
	${CC:-cc} -O2 -o "$out/$name" "$@" -lm
}

# usage: input PROBLEM GENERATOR_ARGUMENT...; also builds the solution.
input() {
	problem=$1
	shift
	[ -x "$out/$problem" ] || {
		build "$problem" "problems/$problem/solution.c"
		build "$problem-gen" "problems/$problem/gen.c"
	}
	"$out/$problem-gen" "$@" >"$out/in"
}

# usage: race TITLE TARGET PEER TASK; on the last input. Leaves the figures in $figures.
race() {
	if [ -x "$out/$3" ]; then
		figures=$("$out/race" "$runs" "$out/in" "$out/ours" "$out/$problem" -- "$out/theirs" "$out/$3" "$4")
		cmp "$out/ours" "$out/theirs" >&2
	else
		figures=$("$out/race" "$runs" "$out/in" "$out/ours" "$out/$problem")
	fi
	echo "$figures" | awk -v title="$1" -v target="$2" -v peer="$3" '{
		printf "| %s | %.1f (%d%%) | %.0f | ", title, $1, $2, $3
		if (NF < 6) printf "%s is missing | | %s |\n", peer, target
		else printf "%s %.1f (%d%%) | %.1f | %s%s |\n", peer, $4, $5, $4 / $1, target, ($4 / $1 < target ? " MISSED" : "")
	}'
}

square_roots() {
	power=2 count=100000
	for target in 1 2 3 5 8 8; do
		input big-sqrt 1 10000000 "$count"
		race "isqrt, $count of 10^$power digits" "$target" GMP sqrt
		echo "$figures" | awk -v power=$power -v count=$count '{ print power, $1 / count, $4 / count }' >>"$out/points"
		power=$((power + 1)) count=$((count / 10))
	done
	longest=$figures
	input big-sqrt 1 1000000 1
	race 'isqrt, 1 of 10^6 digits' 2 GMP sqrt
	growth=$(echo "${figures%% *} $longest" | awk '{
		printf "From one number of 10^6 digits to one of 10^7, the time grows %.1f-fold (at most 14%s).\n", $2 / $1, ($2 > 14 * $1 ? ", MISSED" : "")
		printf "The larger peaks at %.0f MiB (under 100%s).", $4, ($4 >= 100 ? ", MISSED" : "")
	}')
	awk -f snippets/bench/chart.awk "$out/points" >"$out/isqrt.svg"
}

whole_processes() {
	printf '### Text in, text out\n\n'
	echo '| Work | Tangent ms (spread) | MiB | Peer ms (spread) | Times as fast | Target |'
	echo '| --- | ---: | ---: | ---: | ---: | ---: |'
	square_roots
	input yosupo-big-mul 1 2000000 random
	race 'multiply, 2,000,000 by 2,000,000 digits' 20 GMP mul
	input yosupo-big-mul 1 19 100000
	race '100,000 products of 19 digits' 1 GMP mul
	input yosupo-big-div 1 2000000 1000000 1
	race 'divide, 2,000,000 by 1,000,000 digits' 5 GMP div
	input yosupo-big-div 1 1300 600 2000
	race '2,000 divisions of 1,300 by 600 digits' 1 GMP div
	for task in inv log exp sqrt; do
		input "yosupo-series-$task" 1 500000 random
		# FLINT's root needs a constant term of 1.
		[ $task != sqrt ] || input yosupo-series-log 1 500000 random
		problem=yosupo-series-$task
		race "series $task, 500,000 terms" 15 FLINT $task
	done
	printf '\n%s\n' "$growth"
}

# usage: slowest TITLE PROBLEM COMPILER_FLAG; the judge holds it to the problem's time limit.
slowest() {
	build limited "problems/$2/solution.c" "$3"
	limit=$(sed -n 's/^time_limit = //p' "problems/$2/problem.conf")
	{ judge/judge test "$2" --cmd "$out/limited" -j 1 || true; } | awk -v title="$1" -v limit="$limit" '
		NR == 1 { printf "| %s | %d | %d%s |\n", title, $5, 1000 * limit, ($1 == "AC" ? "" : " MISSED") }'
}

time_limits() {
	printf '\n### Against the time limits\n\n| Solution | Slowest case, CPU ms | Limit |\n| --- | ---: | ---: |\n'
	slowest 'exact-roots: degree 20, 1,000 decimals' exact-roots -O2
	for folder in problems/big-sqrt problems/yosupo-big-* problems/yosupo-series-*; do
		slowest "${folder#*/}, portable path" "${folder#*/}" -DTANGENT_PORTABLE
	done
}

judge_overhead() {
	printf '#include <stdio.h>\nint main(void) { int a = 0, b = 0; if (scanf("%%d %%d", &a, &b) != 2) a = 0; return printf("%%d\\n", a + b) < 0; }\n' >"$out/sum.c"
	build sum "$out/sum.c"
	i=0
	while [ $((i += 1)) -le 1000 ]; do
		echo "$i 1" >"$out/cases/$i.in"
		echo $((i + 1)) >"$out/cases/$i.ans"
	done
	printf '\n### The judge\n\n'
	"$out/race" "$runs" /dev/null "$out/ours" judge/judge test "$out/cases" "$out/sum.c" -j 1 -- \
		"$out/theirs" "$out/spawn_loop" "$out/sum" 1000 | awk '{
		printf "1,000 tiny cases with `-j 1` take %.0f ms (%d%%), and a bare `posix_spawn` loop %.0f ms (%d%%):\n", $1, $2, $4, $5
		printf "%.2f times as long (at most 1.5%s).\n", $1 / $4, ($1 > 1.5 * $4 ? ", MISSED" : "")
	}'
}

report() {
	processor=$(sed -n 's/^model name.*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
	echo "Measured on: ${processor:-unknown processor}, $(getconf _NPROCESSORS_ONLN) cores, $(uname -sm);"
	printf '%s; %s runs of each.\n\n' "$(${CC:-cc} --version | head -n 1)" "$runs"
	whole_processes
	printf '\n### The arithmetic alone\n\n'
	"$out/arithmetic" table
	printf '\n### No cliffs\n\n'
	"$out/arithmetic" sweep
	time_limits
	printf '\n### The classic experiment\n\n'
	"$out/classic"
	judge_overhead
	: >"$out/finished"
}

for tool in race classic spawn_loop; do build $tool snippets/bench/$tool.c; done
build GMP snippets/bench/peer_gmp.c -lgmp 2>/dev/null || echo 'GMP is missing: install libgmp-dev to compare.'
build FLINT snippets/bench/peer_flint.c -lflint -lgmp 2>/dev/null || echo 'FLINT is missing: install libflint-dev to compare.'
build arithmetic snippets/bench/arithmetic.c -DWITH_GMP -lgmp 2>/dev/null || build arithmetic snippets/bench/arithmetic.c
report | tee "$out/results.md"
[ -e "$out/finished" ]
printf '\nThe chart is %s.\n' "$out/isqrt.svg"
