# The command's files and guards, through the functions that its hosts call. This needs no shell in the
# host, so it also runs on Windows. tests/shell/report_command.sh tries the command itself.
. tests/shell/checks.inc
mkdir "$SCRATCH/données" && cp fixtures/dubai-sharjah.csv "$SCRATCH/données/cities.csv"

# ask DATABASE FUNCTION ARGUMENTS: through standard input, as a Windows program's arguments are not UTF-8.
ask() {
    printf '.load %s sqlite3_solarcommand_init\nSELECT %s(%s);\n' "$LIBRARY" "$2" "$3" |
        $SQLITE3 -batch -init /dev/null -readonly "$1" 2>&1 | tr -d '\r' | grep -v '^[A-Z][a-z]*ing the '
}

words="'FILE=$SCRATCH/données', 'OUT=$SCRATCH/pagé.html', 'CSV=$SCRATCH/days.csv'"
expect "a folder needs no database" ":memory:" "$(ask :memory: solar_command_check "$words")"
for run in new replaced; do
    expect "the files are $run" "Wrote *pagé.html and *days.csv*0 <!DOCTYPE*2,098 kWh*</html> 25 " \
        "$(ask :memory: solar_command_run "'sql/report', $words") $(cat "$SCRATCH/pagé.html") $(grep -c . "$SCRATCH/days.csv") $(find "$SCRATCH" -name '*.part')"
done
expect "lines end in a line feed alone" 0 "$(cat "$SCRATCH/pagé.html" "$SCRATCH/days.csv" | grep -c "$(printf '\r')")"

expect "the input" "*OUT= would overwrite the input" "$(ask :memory: solar_command_check "$words, 'OUT=$SCRATCH/données/../données/cities.csv'")"
expect "the next input" "*CSV= would be read as input*" "$(ask :memory: solar_command_check "$words, 'CSV=$SCRATCH/./données/new.csv'")"
expect "one file for both" "*CSV= and OUT= are the same file*1" "$(ask :memory: solar_command_run "'sql/report', $words, 'OUT=$SCRATCH/./days.csv'")"

sql "$SCRATCH/my 1%.db" '.read fixtures/demo.sql'
words="'DB=$SCRATCH/my 1%.db', 'OUT=$SCRATCH/db.html'"
expect "a database" "Wrote*0 *Simulated station*" \
    "$(ask "$(ask :memory: solar_command_check "$words")" solar_command_run "'sql/report', $words") $(cat "$SCRATCH/db.html")"
