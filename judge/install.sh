#!/bin/sh
# usage: install.sh install|uninstall|dist, with PREFIX and DESTDIR set; the Makefile calls it.
set -eu
umask 022
case $PREFIX in \~/*) PREFIX=$HOME/${PREFIX#??} ;; esac
target=${DESTDIR:-}$PREFIX
share=$target/share/tangent
program=$target/bin/judge
completion=$target/share/bash-completion/completions/judge
manifest=$share/installed-files

# Removes only what an install put there, and then the folders that this leaves empty.
uninstall() {
	[ -f "$manifest" ] || return 0
	while IFS= read -r file; do rm -f "$target/$file"; done <"$manifest"
	rm "$manifest"
	find "$share" -depth -type d -exec rmdir {} \; 2>/dev/null || true
}

install() {
	for file in "$program" "$completion"; do
		if [ ! -e "$file" ] || [ -f "$manifest" ]; then continue; fi
		echo "$file exists and is not Tangent's; choose another PREFIX" >&2
		exit 2
	done
	# Not in the checkout, which may be another user's.
	scratch=$(mktemp -d)
	trap 'rm -rf "$scratch"' EXIT
	built=$scratch/judge
	# shellcheck disable=SC2086 # A list of words.
	sh judge/build.sh "$built" ${CFLAGS:-}
	uninstall
	mkdir -p "$share" "${program%/*}" "${completion%/*}"
	files=$(find snippets problems -type f ! -path 'snippets/tests/*' ! -path 'snippets/bench/*' ! -name '*.sh' ! -name '.*')
	printf '%s\n' "$files" judge/README.md judge/docs/*.md | sed 's|^|share/tangent/|' >"$manifest"
	printf '%s\n' bin/judge share/bash-completion/completions/judge >>"$manifest"
	printf '%s\n' "$files" judge/README.md judge/docs/*.md | while IFS= read -r file; do
		[ -d "$share/${file%/*}" ] || mkdir -p "$share/${file%/*}"
		cat "$file" >"$share/$file"
	done
	cat judge/completion.bash >"$completion"
	cat "$built" >"$program"
	chmod 755 "$program"
	echo "Installed $program"
}

dist() {
	name=tangent-$(judge/judge --version | sed 's/.* //')
	rm -rf ".build/$name"
	mkdir -p ".build/$name"
	cp -R README.md Makefile judge problems snippets ".build/$name"
	(cd .build && tar -cf "$name.tar" "$name" && gzip -f "$name.tar" && rm -rf "$name")
	echo ".build/$name.tar.gz"
}

case $1 in
install) install ;;
uninstall) uninstall ;;
dist) dist ;;
esac
