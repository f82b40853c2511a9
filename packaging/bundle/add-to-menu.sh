#!/bin/sh
# Adds Crossword Studio, where it now stands, to your applications menu and to crossword files.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
share=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$share/applications" "$share/mime/packages" "$share/icons/hicolor/scalable/apps"

# A desktop entry escapes these signs twice: once as a string and once as an argument.
program=$(printf %s "$here/crossword-studio" | sed 's/\\/\\\\\\\\/g; s/["`$]/\\\\&/g; s/%/%%/g')
{
    grep -v '^Exec=' "$here/crossword-studio.desktop"
    printf 'Exec="%s" %%f\n' "$program"
} >"$share/applications/crossword-studio.desktop"
cat "$here/crossword-studio-types.xml" >"$share/mime/packages/crossword-studio.xml"
cat "$here/crossword-studio.svg" >"$share/icons/hicolor/scalable/apps/crossword-studio.svg"

if command -v update-mime-database >/dev/null; then update-mime-database "$share/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$share/applications"; fi
echo "Crossword Studio is in your applications menu."
