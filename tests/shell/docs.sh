# The documentation agrees with the extension. (tests/run also runs every SQL example in it.)
. tests/shell/checks.inc

sql :memory: <.make/catalogue.sql >"$SCRATCH/catalogue.md"
expect "docs/models.md has the catalogue (make docs)" "" "$(sed '1,/<!-- catalogue -->/d' docs/models.md | diff - "$SCRATCH/catalogue.md")"
expect "docs/functions.md has every signature" "" "$(sql :memory: "SELECT signature FROM solar_functions
    WHERE NOT instr(readfile('docs/functions.md'), '\`' || signature || '\`')")"
expect "every function is in solar_functions" "" "$(sql :memory: "SELECT name FROM pragma_function_list EXCEPT SELECT name FROM solar_functions" |
    grep -v -x -F "$($SQLITE3 -init /dev/null :memory: 'SELECT name FROM pragma_function_list')")"
expect "links lead somewhere" "" "$(for page in README.md docs/*.md; do
    grep -o '](\([^)#]*\)' "$page" | cut -c 3- | while read -r link; do [ -e "$(dirname "$page")/$link" ] || echo "$page: $link"; done
done)"
