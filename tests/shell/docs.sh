# The documentation agrees with the extension. (tests/run also runs every SQL example in it.)
. tests/shell/checks.inc

sql :memory: <.make/catalogue.sql >"$SCRATCH/catalogue.md"
expect "docs/models.md has the catalogue (make docs)" "" "$(sed '1,/<!-- catalogue -->/d' docs/models.md | diff - "$SCRATCH/catalogue.md")"
expect "docs/functions.md has every signature" "" "$(sql :memory: "SELECT signature FROM solar_functions
    WHERE NOT instr(readfile('docs/functions.md'), '\`' || signature || '\`')")"
expect "every function is in solar_functions" "" "$(sql :memory: "SELECT name FROM pragma_function_list EXCEPT SELECT name FROM solar_functions" |
    grep -v -x -F "$($SQLITE3 -init /dev/null :memory: 'SELECT name FROM pragma_function_list')")"

# The anchors of a page, as GitHub makes them: each heading in small letters, without its punctuation,
# and with hyphens for its spaces.
anchors() {
    awk '/^```/ { in_code = !in_code } !in_code && sub(/^#+ /, "") { print tolower($0) }' "$1" |
        LC_ALL=C tr -d '!-,./:-@[-^`{-~' | tr ' ' -
}

# Prints each link of a page whose file, or whose #anchor in that file, does not exist.
broken_links() {
    grep -o '](\([^)]*\)' "$1" | cut -c 3- | while read -r link; do
        case $link in
        '#'*) target=$1 ;;
        *) target=$(dirname "$1")/${link%%#*} ;;
        esac
        case $link in
        *'#'*) [ -f "$target" ] && anchors "$target" | grep -q -x -F -e "${link#*#}" ;;
        *) [ -e "$target" ] ;;
        esac || echo "$1: $link"
    done
}

expect "links lead somewhere" "" "$(for page in README.md fixtures/README.md docs/*.md; do broken_links "$page"; done)"

printf '%s\n' '## 4. A solar_fit, by hand' '[a](#4-a-solar_fit-by-hand) [b](#gone) [c](page.md#lost) [d](none.md)' >"$SCRATCH/page.md"
expect "a broken link is noticed" "#gone page.md#lost none.md " "$(broken_links "$SCRATCH/page.md" | sed 's/.*: //' | tr '\n' ' ')"

expect "the tutorial's file is what its script writes" "" \
    "$(sql :memory: <fixtures/tutorial/make-station.sql | diff - fixtures/tutorial/station.txt | head -n 5)"
# shellcheck disable=SC2016 # the backquotes are Markdown's
expect "docs/development.md names files that exist" "" "$(grep -o '`[a-z]*/[a-z0-9_/-]*\.\(c\|h\|sql\)`' docs/development.md | tr -d '`' |
    while read -r file; do [ -e "$file" ] || [ -e "ext/$file" ] || echo "$file"; done)"
