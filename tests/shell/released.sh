# The commands of the first release still work. Like fixtures/released-v1.sql: never edit a check.
. tests/shell/checks.inc
unset MAKEFLAGS MAKELEVEL

rules=$(make -p -q -r no-such-target 2>/dev/null)
for target in all demo report docs clean install uninstall dist dll test test-real test-packages test-languages \
    test-windows lint format sanitize threads fuzz bench; do
    expect "make $target" "$target:*" "$(printf '%s\n' "$rules" | grep "^$target:")"
done

# Dubai's monthly means, in J/cm². By hand, they make 2,098 kWh/m² a year.
printf '%s\n' day,sunshine,radiation Jan,8.1,1462 Feb,8.6,1782 Mar,8.7,1940 Apr,10.2,2347 May,11.3,2635 Jun,11.5,2675 \
    Jul,10.7,2390 Aug,10.5,2333 Sep,10.3,2225 Oct,9.9,2016 Nov,9.3,1667 Dec,8.2,1357 >"$SCRATCH/my.csv"
sql "$SCRATCH/my.db" "CREATE VIRTUAL TABLE temp.raw USING station_file('$SCRATCH/my.csv');
    CREATE TABLE mine AS SELECT * FROM raw;
    CREATE TABLE observations AS SELECT day, 25.25 AS latitude, sunshine, radiation / 100.0 AS radiation FROM raw"
page=$SCRATCH/page.html

writes_page() {
    name=$1
    shift
    rm -f "$page"
    said=$("$@" 2>&1)
    expect "$name" "0 *<html*2,09[789]*" "$? $said $(cat "$page")"
}

run_make() {
    make -s BUILD="$BUILD" SQLITE3="$SQLITE3" "$@"
}

run_script() {
    $SQLITE3 -init /dev/null -readonly -cmd ".load $LIBRARY" "$SCRATCH/my.db" <sql/report.sql >"$page"
}

writes_page "make report DB=" run_make report DB="$SCRATCH/my.db" OUT="$page"
writes_page "make report TABLE=" run_make report DB="$SCRATCH/my.db" TABLE=mine LATITUDE=25.25 UNIT=J/cm2 OUT="$page"
writes_page "make report FILE=" run_make report FILE="$SCRATCH/my.csv" LATITUDE=25.25 UNIT=J/cm2 OUT="$page"
writes_page "report.sql in the plain CLI" run_script
expect "demo.sql" "*Dubai*0.6389*" "$(sql :memory: <sql/demo.sql)"

root=$SCRATCH/staged/opt/solar
run_make install DESTDIR="$SCRATCH/staged" PREFIX=/opt/solar 2>/dev/null
writes_page "the installed solar-report" "$root/bin/solar-report" DB="$SCRATCH/my.db" TABLE=mine LATITUDE=25.25 UNIT=J/cm2 OUT="$page"
expect "the installed files" "" "$(ls "$root"/lib/solar.* "$root/share/sqlite-solar/sql/report.sql" \
    "$root/share/sqlite-solar/sql/recipes/knmi.sql" "$root/share/sqlite-solar/fixtures/demo.sql" 2>&1 >/dev/null)"
run_make uninstall DESTDIR="$SCRATCH/staged" PREFIX=/opt/solar
expect "make uninstall" "" "$(find "$root" -type f)"
