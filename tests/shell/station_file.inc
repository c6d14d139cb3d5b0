# What the tests of station_file share.
# shellcheck shell=sh disable=SC2059 # the bytes are printf formats
. tests/shell/checks.inc
file=$SCRATCH/station.txt

# Prints the names and then the rows, with / between lines. Text is in quotes and NULL is N.
table() {
    columns=$(sql :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$1'${2:+, $2})" \
        "SELECT group_concat(printf('CASE typeof(\"%w\") WHEN ''text'' THEN quote(\"%w\") ELSE \"%w\" END AS \"%w\"', name, name, name, name)) FROM pragma_table_info('t')")
    case $columns in Error*) echo "$columns" && return ;; esac
    sql -header -separator , -nullvalue N :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$1'${2:+, $2})" \
        "SELECT $columns FROM t" | paste -s -d / -
}

# reads NAME WANTED BYTES [OPTIONS]: BYTES is a printf format.
reads() {
    printf "$3" >"$file"
    expect "$1" "$2" "$(table "$file" "${4:-}")"
}
