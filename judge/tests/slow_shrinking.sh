#!/bin/sh
# Shrinking keeps the shape of an input.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

saved() {
	test "$(tr '\n' / <"$1")" = "$2"
}

# usage: shrinks NAME INPUT PATTERN RESULT; the source crashes on any input with that word.
shrinks() {
	put fixed.sh '#!/bin/sh\nprintf "%s"\n' "$2" && put quiet.sh '#!/bin/sh\n' && chmod +x fixed.sh quiet.sh
	rm -rf stress
	judge stress --cmd "! grep -qw $3" --gen fixed.sh --oracle quiet.sh --validator quiet.sh
	check "$1" saved stress/stress-1.in "$4"
}
shrinks 'parallel arrays stay in step' '4 9\n5 6 bad 8\n1 2 3 4\n' bad '1 0/bad/0/'
shrinks 'a count of edges' '9 3\n1 2 5\n2 bad 6\n3 4 7\n' bad '0 1/0 bad 0/'
shrinks 'records of two lines' '2\n3\n7 8 9\n4\n5 6 bad 7\n' bad '1/1/bad/'
shrinks 'blocks with their own counts' '2\n1\na b\n3\nc d\ne bad\nf g\n' bad '1/1/e bad/'
shrinks 'lines with no count' '10 20\n30 bad\n50 60\n' bad '0 bad/'
shrinks 'long numbers and fractions' '123456789012345678901234567890 -7.125 bad\n' bad '0 0 bad/'

# A tree, with a source that fails on a vertex of degree 3.
program tree-gen.c 'srand(atoi(argv[1])); int n = 8 + rand() % 13; printf("%d\n", n); for (int i = 2; i <= n; i++) printf("%d %d\n", 1 + rand() % (i - 1), i);'
tree='int n, u, v; static int up[99], degree[99]; assert(scanf("%d", &n) == 1 && n > 0);
for (int i = 1; i < n; i++) { assert(scanf("%d %d", &u, &v) == 2 && u > 0 && v > 0 && u <= n && v <= n); int most = ++degree[u] > ++degree[v] ? degree[u] : degree[v];
assert(most < LIMIT); while (up[u]) u = up[u]; while (up[v]) v = up[v]; assert(u != v); up[u] = v; } assert(scanf("%d", &u) == EOF);'
program tree-valid.c "$tree" '#define LIMIT 99' && program tree-bad.c "$tree" '#define LIMIT 3'
judge stress tree-bad.c --gen tree-gen.c --save plain
compile -o tree-valid tree-valid.c
check 'with no validator, what is saved is an input that the generator made' ./tree-valid <plain/stress-1.in
check 'and its smallest' test "$(head -n 1 plain/stress-1.in)" = 8
judge stress tree-bad.c --gen tree-gen.c --validator tree-valid.c --save cut
check "with one, a tree's vertices go" test "$(head -n 1 cut/stress-1.in)" = 4

# usage: cuts NAME INPUT VALIDATOR PATTERN RESULT
cuts() {
	put fixed.sh '#!/bin/sh\nprintf "%s"\n' "$2" && program valid.c "$3" && rm -rf stress
	judge stress --cmd "! grep -q '$4'" --gen fixed.sh --validator valid.c
	check "$1" saved stress/stress-1.in "$5"
}
rows='char s[99]; while (n-- > 0) assert(scanf("%s", s) == 1 && (int)strlen(s) == m); assert(scanf("%s", s) == EOF);'
cuts "a word's letters go, with its length" '9\nabcabbcab\n' "int n = 1, m; assert(scanf(\"%d\", &m) == 1); $rows" bb 2/bb/
cuts 'so do those of a string of bits' '6\n101101\n' "int n = 1, m; assert(scanf(\"%d\", &m) == 1); $rows" 11 2/11/
cuts "and a grid's columns" '3 5\n.....\n..##.\n.....\n' "int n, m; assert(scanf(\"%d %d\", &n, &m) == 2); $rows" '##' '1 2/##/'
cuts "and a square's, with its rows" '4\n....\n.##.\n....\n....\n' "int n, m; assert(scanf(\"%d\", &n) == 1); m = n; $rows" '##' '2/##/../'
cuts 'and the vertices in a list of parents' '6\n1 1 2 4 4\n' 'int n, p; assert(scanf("%d", &n) == 1); for (int i = 2; i <= n; i++) assert(scanf("%d", &p) == 1 && p > 0 && p < i); assert(scanf("%d", &p) == EOF);' '\(.\) \1' '3/1 1/'
