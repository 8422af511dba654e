#!/bin/sh
# Usage: ./install.sh [--remove] [PREFIX]
# Installs Flowshop with its menu entry and file type, by default under ~/.local.
set -eu

remove=false
if [ "${1:-}" = --remove ]; then
	remove=true
	shift
fi
mkdir -p "${1:-$HOME/.local}"
prefix=$(cd "${1:-$HOME/.local}" && pwd)
cd "$(dirname "$0")"
if [ "$prefix" = "$PWD" ]; then
	echo "Name another folder: this one holds the files to install." >&2
	exit 1
fi

if $remove; then
	find bin share -type f | while read -r file; do rm -f "$prefix/$file"; done
	rm -rf "$prefix/share/doc/flowshop"
	echo "Removed Flowshop from $prefix"
else
	find bin share -type f | while read -r file; do
		mkdir -p "$prefix/${file%/*}"
		cp -f "$file" "$prefix/$file"
	done
	# The desktop's PATH may lack the prefix.
	for entry in share/applications/*.desktop; do
		{ grep -v '^Exec=' "$entry" && echo "Exec=\"$prefix/bin/flowshop-gui\" %f"; } >"$prefix/$entry"
	done
	echo "Installed Flowshop in $prefix. Open it from the menu, or run $prefix/bin/flowshop-gui"
fi
update-mime-database "$prefix/share/mime" >/dev/null 2>&1 || true
update-desktop-database "$prefix/share/applications" >/dev/null 2>&1 || true
