# The command, solar_report(), sql/report.sql and the sections in the plain CLI all give the same bytes.
. tests/shell/checks.inc
export SOLAR_LIBRARY="$LIBRARY"
db=$SCRATCH/my.db
sql "$db" '.read fixtures/demo.sql' "DELETE FROM observations WHERE day > '2013' AND station LIKE 'Sim%'"

# same_in_sql NAME DATABASE SOURCE OPTIONS ARGUMENT...
same_in_sql() {
    name=$1 database=$2 source=$3 options=$4
    shift 4
    rm -f "$SCRATCH"/*.html "$SCRATCH"/*.csv
    sh sql/solar-report "$@" OUT="$SCRATCH/page.html" CSV="$SCRATCH/days.csv" 2>/dev/null
    sql "$database" "SELECT writefile('$SCRATCH/' || file, group_concat(text, ''))
        FROM solar_report('$source', json_set('$options', '\$.formats', json_array('html', 'csv'))) GROUP BY file" >/dev/null
    expect "$name" "" "$(cmp "$SCRATCH/page.html" "$SCRATCH/report.html" 2>&1; cmp "$SCRATCH/days.csv" "$SCRATCH/series.csv" 2>&1)"
}

file=fixtures/downloads/meteireann-monthly.csv
same_in_sql "a file" :memory: $file '{}' FILE=$file
same_in_sql "arguments are options, in any order" :memory: $file '{"elevation":20, "fit":"fao56", "longitude":-6.2, "default_latitude":53.4}' \
    FILE=$file LATITUDE=53.4 LONGITUDE=-6.2 ELEVATION=20 OPTIONS='{"fit":"fao56","elevation":7}'
same_in_sql "a database" "$db" table:observations '{}' DB="$db"

both=$(cat "$SCRATCH/page.html" "$SCRATCH/days.csv" | cksum)
expect "sql/report.sql" "$both" "$(sql -readonly -cmd '.parameter set :csv 1' "$db" <sql/report.sql | cksum)"
# There the CLI's own printf() rounds, and its versions differ on the CSV's many figures that lie halfway.
expect "the sections in the plain CLI" "$(cksum <"$SCRATCH/page.html")" "$(cat sql/report/*.sql | sql -readonly "$db" | cksum)"
expect "report.sql names :table, and reads observations" "*Dubai*solar_read(&#39;table:mine&#39;)*" \
    "$(sql -readonly -cmd '.parameter set :table mine' "$db" <sql/report.sql)"

sql "$db" "CREATE VIEW in_kwh AS SELECT day, radiation / 3.6 AS radiation FROM observations WHERE station = 'Dubai'"
expect "the sections take the parameters of report.sql" "*2,098 kWh/m²*" "$(cat sql/report/*.sql |
    sql -cmd '.parameter set :table in_kwh' -cmd '.parameter set :latitude 25.25' -cmd ".parameter set :unit \"'kWh/m2'\"" "$db")"
expect "report.sql refuses options that are no object" "*is not a JSON object*" "$(sql -cmd ".parameter set :options \"'[1]'\"" "$db" <sql/report.sql)"

# The command runs the sections beside it, so a change needs no compiler.
cp -R sql "$SCRATCH/sql"
rm "$SCRATCH/sql/report/62-tilt.sql"
echo "INSERT INTO report_html SELECT id, '<p>Mine: ' || rows || '</p>' FROM report_stations;" >"$SCRATCH/sql/report/75-mine.sql"
changed() {
    sh "$SCRATCH/sql/solar-report" DB="$db" OUT="$SCRATCH/changed.html" "$@" 2>&1 | tail -n 1
}
expect "a dropped and an added section" "Wrote* 0 *Dubai*Mine: 12<*" \
    "$(changed) $(grep -c 'best tilt' "$SCRATCH/changed.html") $(cat "$SCRATCH/changed.html")"
echo "INSERT INTO report_html SELECT 0, 'All rows: ' || count(*) FROM observations;" >"$SCRATCH/sql/report/74-own-table.sql"
expect "a section reads the database" "Wrote*All rows: 755*" "$(changed) $(cat "$SCRATCH/changed.html")" # 24 months, 2011 and 2012
echo "SELECT 'a line' AS \"series.csv\";" >"$SCRATCH/sql/report/95-csv.sql"
expect "lines for a file that nobody asked for" "Wrote*changed.html" "$(changed </dev/null)"
rm "$SCRATCH/sql/report/95-csv.sql"
expect "no empty file" "solar-report: the report's SQL gave nothing for*" "$(changed CSV="$SCRATCH/empty.csv")"
# The report has a printf() of its own, which must write what SQLite's does.
written="printf('[%5d|%-5s|%,d|%05.1f|%.*f|%Q|%Q|%q|%x|%e|%g|100%%|%s|%d]', 3, 'ab', 1234567.8, 2.26, 2, 1.234, 'it''s', NULL, 'a''b', 255, 12345.678, 0.5, NULL)
    || printf('%.*c|%c|%lld|%.3f', 3, '█', 'xy', 12345678901, 1700000000.0) || round(1e12) || round(-2.5) || round(1.26, 1) || quote(round(NULL))"
echo "INSERT INTO report_html SELECT 0, $written;" >"$SCRATCH/sql/report/76-written.sql"
changed >/dev/null
expect "printf() and round()" 1 "$(grep -c -x -F "$(sql :memory: "SELECT $written")" "$SCRATCH/changed.html")"
echo "SELECT json('{');" >>"$SCRATCH/sql/report/75-mine.sql"
expect "a slip names its section" "solar-report: in 75-mine.sql: *" "$(changed)"
