# The judge of the SQL tests fails what it should, and skips only what an old SQLite cannot run.
. tests/shell/checks.inc

# judge VERSION TEST OUTPUT: each case's outcome. A ~ ends a line, and a @ the output of a case.
judge() {
    printf '%s\n' "$2" | tr '~' '\n' >"$SCRATCH/test.sql"
    printf '%s' "$3" | sed 's/@/~@@end~/g' | tr '~' '\n' >"$SCRATCH/output"
    awk -v mode=check -v version="$1" -v output="$SCRATCH/output" -f tests/transcript.awk "$SCRATCH/test.sql" |
        awk '/^[a-zA-Z]/ { printf "%s%s", gap, $1; gap = " " }'
}

expect "a tolerance" "ok FAIL" "$(judge 3040 'a~--> 1±0.1~b~--> 1±0.1' '1.09@1.11@')"
expect "17 digits for 15" "ok FAIL" "$(judge 3052 'a~--> 7.27~b~--> 7.27' '7.2700000000000005@7.2700000000000105@')"
expect "an error" "ok FAIL FAIL" "$(judge 3040 'a~--! bad~b~--! bad~c' 'Error: bad@bad@Error: bad@')"
cases="CREATE TABLE t AS SELECT iif(1, 2, 3);~--> ~SELECT * FROM t;~--> 2~SELECT * FROM u;~--> 2~.read sql/demo.sql"
expect "in an old SQLite" "skip skip FAIL FAIL" "$(judge 3031 "$cases" 'Error@Error@Error@Error: iif@')"
expect "in a newer one" "FAIL FAIL FAIL FAIL" "$(judge 3040 "$cases" 'Error@Error@Error@Error: iif@')"
expect "JSONB" "skip FAIL" "$(judge 3044 'SELECT jsonb(1);' 'Error@') $(judge 3045 'SELECT jsonb(1);' 'Error@')"
