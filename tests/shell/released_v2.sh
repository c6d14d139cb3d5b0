# The commands of release 99b2651 still work. Like released.sh: never edit a check.
. tests/shell/checks.inc
unset MAKEFLAGS MAKELEVEL

rules=$(make -p -q -r no-such-target 2>/dev/null)
for target in world world-accuracy test-old-sqlite test-new-sqlite test-programs lint-c lint-shell lint-python lint-javascript; do
    expect "make $target" "$target:*" "$(printf '%s\n' "$rules" | grep "^$target:")"
done

# By hand, Dubai's monthly means make 2,098 kWh/m² a year.
awk -F, 'NR == 1 { print "station,day,sunshine,Q" } NR > 1 { print $1 "," $2 "," $4 "," $5 * 100 }' fixtures/dubai-sharjah.csv >"$SCRATCH/my.csv"
printf '%s\n' station,latitude Dubai,25.25 Sharjah,25.33 >"$SCRATCH/sites.txt"
sql "$SCRATCH/my.db" "CREATE VIRTUAL TABLE temp.raw USING station_file('$SCRATCH/my.csv');
    CREATE TABLE mine AS SELECT * FROM raw; CREATE TABLE other(x)"
page=$SCRATCH/page.html
csv=$SCRATCH/series.csv
options='{"columns":{"radiation":"Q"}}'
one_full_page='*<html*class="full"*Dubai*25.25° N, 55.3° E · 5 m*2,09[789]*class="compact"*Sharjah*</html>'
series='station,day,radiation,low,high,source,model,note,clear_sky,diffuse,et0
Dubai,Jan,14.620,,,measured,*Sharjah,Dec,*'

takes_every_argument() {
    name=$1
    shift
    rm -f "$page" "$csv"
    said=$("$@" OUT="$page" CSV="$csv" STATIONS="$SCRATCH/sites.txt" LONGITUDE=55.3 ELEVATION=5 UNIT=J/cm2 \
        OPTIONS="$options" FULL=Dubai 2>&1)
    expect "$name" "0 $one_full_page $series" "$? $said $(cat "$page") $(cat "$csv")"
}

export SOLAR_LIBRARY="$LIBRARY"
takes_every_argument "make report" make -s BUILD="$BUILD" SQLITE3="$SQLITE3" report FILE="$SCRATCH/my.csv"
takes_every_argument "sh sql/solar-report FILE=" sh sql/solar-report FILE="$SCRATCH/my*.csv"
takes_every_argument "sh sql/solar-report DB=" sh sql/solar-report DB="$SCRATCH/my.db" TABLE=mine
expect "solar-report --help" "usage: solar-report*FILE=*" "$(sh sql/solar-report --help)"

# run_script DATABASE NAME=VALUE...: sql/report.sql in the plain CLI, with those parameters. It runs
# in another folder, since a script that is given as standard input cannot know its own.
run_script() {
    database=$(realpath "$1")
    library=$(realpath "$LIBRARY")
    shift
    {
        printf '.load %s\n.parameter init\n' "$library"
        for parameter in "$@" longitude=55.3 elevation=5 unit=J/cm2 "options=$options" full=Dubai; do
            printf "REPLACE INTO temp.sqlite_parameters VALUES (':%s', '%s');\n" "${parameter%%=*}" "${parameter#*=}"
        done
        cat sql/report.sql
    } | (cd "$SCRATCH" && $SQLITE3 -init /dev/null -readonly "$database")
}

expect "report.sql with :table and :latitude" "$one_full_page" "$(run_script "$SCRATCH/my.db" table=mine latitude=25.25)"
expect "report.sql with :source, :stations and :csv" "$one_full_page
$series" "$(run_script "$SCRATCH/my.db" source=my.csv stations=sites.txt csv=1)"
expect "report.sql with :progress" "?*" "$(run_script "$SCRATCH/my.db" table=mine latitude=25.25 progress=/dev/stderr 2>&1 >/dev/null)"
