# What the report's page says. tests/shell/report_command.sh tries the command's arguments and failures.
. tests/shell/checks.inc
db=$SCRATCH/my.db
page=$SCRATCH/page.html

report() {
    rm -f "$page"
    SOLAR_LIBRARY=$LIBRARY sh sql/solar-report OUT="$page" "$@" 2>&1 | grep '^solar-report'
}

# One station's part, on one line.
part() {
    sed -n "/<h2>$1<\/h2>/,/<\/section>/p" "$page" | tr '\n' ' '
}

# What stands above a part's first heading.
top() {
    part "$1" | sed 's/<h3>.*//'
}

count() {
    grep -o -e "$1" | wc -l | tr -d ' '
}

sql "$db" '.read fixtures/simulated.sql' '.read tests/sql/setup/awkward.sql' "
    INSERT INTO \"my stations\" SELECT 'Step', day, latitude, radiation * (1 - 0.3 * (day > '2014')), sunshine, NULL, NULL FROM simulated WHERE day < '2017';
    CREATE VIEW places AS SELECT *, 20 * length(station) - 170 AS longitude FROM \"my stations\""
report DB="$db" TABLE=places
cp "$page" "$SCRATCH/first.html"
report DB="$db" TABLE=places
expect "the same bytes twice" "" "$(cmp "$page" "$SCRATCH/first.html" 2>&1)"
expect "a name stays text" "0 *<title>A &lt;b&gt;&amp;&#39;é</title></circle>*" "$(grep -c 'A <b>' "$page") $(cat "$page")"
expect "no scripts or network" 0 "$(sed 's|xmlns="http://www.w3.org/2000/svg"||' "$page" | grep -c -i -e '<script' -e 'http' -e 'src=')"
expect "a row for each station" 9 "$(count '<tr><td class="name"><a href' <"$page")"
expect "the answer comes first" "*kWh/m²*days measured*The equation to cite*s from 0.00 to 0.9*<details><summary>The long equation*" "$(part 'A &lt;b.*')"
expect "every chart" 11 "$(part 'A &lt;b.*' | count '<svg')"
expect "a whole page without a pyranometer" \
    "*<b>0%</b>*no measured radiation*world model*90% interval*By month*By year*mm</b> of water a year*Facing north*" "$(part 'Only temperatures')"
expect "a wrong unit is at the top" "*In doubt*J/cm²*UNIT=*" "$(top 'Wrong unit')"
expect "a step is at the top" "*In doubt*step down of 30%*" "$(top Step)"
expect "a sound station is not in doubt" 0 "$(top 'A &lt;b.*' | count 'In doubt')"
expect "one row" "*<b>20.0 MJ/m²</b>*only 1 of the 12 months*" "$(top 'One row')"
expect "polar night" "*kWh/m²*a year on level ground*The best tilt*" "$(part Polar)"

# The printed SQL gives the printed coefficients.
query=$(part Polar | sed -e 's/.*<pre>//' -e 's/<\/pre>.*//' -e "s/&#39;/'/g" -e 's/&quot;/"/g')
equation=$(sql "$db" "$query" | sed -n 's/.*"equation":"\([^"]*\)".*/\1/p')
expect "the SQL reproduces the fit" "K = * 1" "$equation $(part Polar | grep -c -F "$equation")"

# A section needs no other section.
run_parts() {
    cat "$@" | sql -readonly -cmd '.parameter set :table places' "$db"
}
for section in sql/report/[4-8]*.sql; do
    run_parts sql/report/[0-3]*.sql "$section" sql/report/9*.sql >"$page"
    expect "$section alone" "</body></html> $(count '<div' <"$page") $(count '<table' <"$page") $(count '<section' <"$page")" \
        "$(tail -n 1 "$page") $(count '</div' <"$page") $(count '</table' <"$page") $(count '</section' <"$page")"
done

printf '%s\n' '.timer on' '.changes on' '.eqp on' '.stats on' '.headers on' '.mode csv' '.nullvalue NULL' '.trace stdout' >"$SCRATCH/sqliterc"
sql "$SCRATCH/one.db" "CREATE TABLE observations AS SELECT 'Jun' AS day, 10 AS latitude, 20 AS \" Radiation\", 'me' AS observer"
(cd "$SCRATCH" && $SQLITE3 -init sqliterc -readonly -cmd ".load $(cd "$OLDPWD" && realpath "$LIBRARY")" one.db 2>/dev/null) <sql/report.sql >"$SCRATCH/plain.html"
report DB="$SCRATCH/one.db"
expect "a clean page under a .sqliterc, from another folder" "" "$(cmp "$page" "$SCRATCH/plain.html" 2>&1)"
expect "a name with a space, and a column that is left" "*<b>100%</b>*What was read*Radiation<td*>radiation<*observer<td*left out*" "$(cat "$page")"

# By hand, Dubai's twelve means times their days are 7,554.4 MJ/m², or 2,098 kWh/m². Integrating the
# isotropic sky over each day with NumPy gives 2,231 at 23°; and with the months turned by half a year at
# 25.25° S, 2,238 at 24°.
awk -F, 'NR == 1 { print "station,day,latitude,sunshine,radiation" }
    $1 == "Dubai" { print "North," $2 ",25.25," $4 "," $5; printf "South,2001-%02d,-25.25,%s,%s\n", (month++ + 6) % 12 + 1, $4, $5 }' \
    fixtures/dubai-sharjah.csv >"$SCRATCH/dubai.csv"
report FILE="$SCRATCH/dubai.csv"
expect "monthly means" "*monthly means*2,098 kWh/m²*of 12 months measured*" "$(top North)"
expect "the range of s" "*s from 0.73 to 0.87*" "$(part North)" # 8.7/11.85 in March, 9.9/11.37 in October
expect "the best tilt" "*Facing south at <b>23°</b>, a plane gets <b>2,23[012] kWh*best: 23°*" "$(part North)"
expect "the best tilt in the south" "*Facing north at <b>24°</b>, a plane gets <b>2,23[789] kWh*" "$(part South)"

# Each month has the same 28 values of s, and K = 0.25 + 0.5·s, but July measures a fifth less. The fit
# takes a twelfth of that on board, so July is overestimated by (1 − 0.2/12)/0.8 − 1, or 22.9%.
sql "$SCRATCH/july.db" "CREATE TABLE t AS WITH RECURSIVE n(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM n WHERE n < 335)
    SELECT printf('2001-%02d-%02d', n / 28 + 1, n % 28 + 1) AS day, (n * 11 % 28 + 1) / 30.0 AS s FROM n;
    CREATE VIEW observations AS SELECT day, 0 AS latitude, 12 * s AS sunshine,
        (0.25 + 0.5 * s) * extraterrestrial(0, day) * (1 - 0.2 * (month_of(day) = 7)) AS radiation FROM t"
report DB="$SCRATCH/july.db"
expect "the sign of the monthly error" "*>Error by month<*>−5<*>25<*furthest off in Jul, when it is 22.9% too high*" "$(tr '\n' ' ' <"$page")"

# By hand: 27 to 29 February are absent, and so is February of the monthly station.
printf '%s\n' station,day,sunshine d,2020-02-26,5 d,2020-03-01, d,2020-03-02,7 d,2020-03-02,7 m,2021-01,5 m,2021-03,6 >"$SCRATCH/gaps.csv"
report FILE="$SCRATCH/gaps.csv" LATITUDE=50
expect coverage "*sunshine<td>3<td>75.0*no row at all: 3.*sunshine<td>2<td>100.0*no row at all: 28.*" "$(cat "$page")"

sql "$db" "CREATE VIEW many AS SELECT printf('S%d, N', a.rowid) AS station, b.day, b.latitude, b.sunshine FROM simulated AS a, simulated AS b
           WHERE a.rowid <= 31 AND b.rowid <= 40"
report DB="$db" TABLE=many
expect "many stations are compact" "31 0" "$(count '<section class="compact"' <"$page") $(count 'class="map"' <"$page")"
report DB="$db" TABLE=many FULL='S1, N, S30, N'
expect "but for those chosen" "2 *By month* *By month*" "$(count '<section class="full"' <"$page") $(part 'S1, N') $(part 'S30, N')"

# What docs/tutorial.md quotes from the page, and the section that docs/report.md offers.
report FILE=fixtures/tutorial/station.txt
for quoted in '1,531 kWh/m²' '15.1 MJ/m² a day' '93%' 'a = 0.213 and b = 0.572' 'The equation to cite' 'How the models compare'; do
    expect "the tutorial's $quoted" "*$quoted*<!-- -->*$quoted*" "$(cat docs/tutorial.md) <!-- --> $(cat "$page")"
done
sed -n '/^    INSERT INTO report_html/,/;$/p' docs/report.md >"$SCRATCH/rain.sql"
sql "$SCRATCH/rain.db" "CREATE TABLE observations AS SELECT 'A&B' AS station, '2020-06-0' || column1 AS day, 10 AS latitude,
    5 AS sunshine, column1 AS precipitation FROM (VALUES (1), (2))"
expect "a section of one's own" "*<h3>Rain</h3><p>A&amp;B gets 1.5 mm a day.</p>*" \
    "$(cat sql/report/[0-3]*.sql "$SCRATCH/rain.sql" sql/report/9*.sql | sql -readonly "$SCRATCH/rain.db")"

# The charts spell out each list of inputs; a new one in the catalogue must be added there.
expect "every short form's inputs are handled" "" "$(sql :memory: "SELECT name FROM solar_models WHERE kind = 'form'
    AND name NOT IN ('combined', 'adaptive') AND NOT instr(readfile('sql/report/66-fit.sql'), 'WHEN ' || quote(inputs) || ' THEN')")"
