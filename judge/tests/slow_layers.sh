#!/bin/sh
# Each folder of the source uses only base and what its row names: by #include, and by the linker.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

rows='base:
formats:
process:
bundle:
shrink:
problem: formats
compare: problem
build: bundle process problem
job: formats process bundle problem compare build
report: formats process bundle problem compare build job
cli: formats process bundle shrink problem compare build job report'

# Prints "FOLDER USED" for each use of another folder in the source at $1.
uses() {
	rm -rf objects && mkdir objects
	for folder in "$1"/*; do
		mkdir "objects/${folder##*/}" && (cd "objects/${folder##*/}" && compile -w -std=c11 -c "$folder"/*.c)
		nm -gP "objects/${folder##*/}"/*.o | sed "s/^/${folder##*/} /" >>objects/symbols
		sed -n "s|^#include \"\.\./\([a-z]*\)/internal\.h\"|${folder##*/} \1/internal.h|p; s|^#include \"\.\./\([a-z]*\)/.*|${folder##*/} \1|p" "$folder"/*.[ch]
	done
	awk 'NR == FNR { if (NF > 2 && $3 != "U") home[$2] = $1; next } $3 == "U" && $2 in home { print $1, home[$2] }' objects/symbols objects/symbols
}

forbidden_uses() {
	uses "$1" | sort -u | while read -r folder used; do
		case " $folder base $(echo "$rows" | sed -n "s/^$folder://p") " in
		*" $used "*) ;;
		*) echo "$folder uses $used" ;;
		esac
	done
}

run forbidden_uses "$root/judge/src"
check 'no folder uses one that its row does not allow' test ! -s "$work/out" -a ! -s "$work/err"
check 'every folder has a row' test "$(cd "$root/judge/src" && echo *)" = "$(echo "$rows" | sed 's/:.*//' | sort | xargs)"
for folder in "$root"/judge/src/*; do check "${folder##*/} has its header" test -s "$folder/${folder##*/}.h"; done

put source/formats/a.c 'int parse(void) { return 0; }\n'
put source/compare/a.c 'int parse(void);\nint compare(void) { return parse(); }\n'
run forbidden_uses "$PWD/source"
expect 'a forbidden call is seen even with no #include' 0 'compare uses formats'
