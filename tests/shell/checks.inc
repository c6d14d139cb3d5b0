# What the shell tests share. tests/run sets LIBRARY, SQLITE3 and SCRATCH.

# expect NAME WANTED GOT: WANTED is a shell pattern.
expect() {
    # shellcheck disable=SC2254
    case $3 in
    $2) echo "ok $1" ;;
    *) printf 'FAIL %s\n  wanted: %s\n     got: %s\n' "$1" "$2" "$3" ;;
    esac
}

sql() {
    $SQLITE3 -batch -init /dev/null -cmd ".load $LIBRARY" "$@" 2>&1 | tr -d '\r'
}
