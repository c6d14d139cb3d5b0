# The report, through the command that `make report` runs.
. tests/shell/checks.inc
db="$SCRATCH/my data.db"
page="$SCRATCH/it's a page.html"

report() {
    SOLAR_LIBRARY=$LIBRARY sh sql/solar-report "$@" 2>&1
}

# The lines of one station's section.
section() {
    sed -n "/<h2>$1<\/h2>/,/<\/section>/p" "$page"
}

charts() {
    section "$1" | grep -c '<svg'
}

sql "$db" '.read fixtures/simulated.sql' '.read tests/sql/setup/awkward.sql'
before=$(cksum <"$db")
expect progress "*2/8? A <b>&'é: models ranked*8/8? Wrong unit: drawing*Wrote*" "$(report DB="$db" TABLE='my stations' OUT="$page")"
report DB="$db" TABLE='my stations' OUT="$SCRATCH/again.html" >/dev/null
expect "the same bytes twice" "$(cksum <"$page")" "$(cksum <"$SCRATCH/again.html")"
expect "the database is unchanged" "$before" "$(cksum <"$db")"
expect "a name stays text" 0 "$(grep -c 'A <b>' "$page")"
expect "a name in a chart" "*>A &lt;b&gt;&amp;&#39;é: clearness against sunshine</text>*" "$(cat "$page")"
expect "no scripts or network" 0 "$(sed 's|xmlns="http://www.w3.org/2000/svg"||' "$page" | grep -c -i -e '<script' -e 'http' -e 'src=')"
expect "every chart" 8 "$(charts "A &lt;b.*")"
expect "the charts that apply" "5 4" "$(charts 'Only sunshine') $(charts 'Only radiation')"
expect "what is missing" "*no measured radiation*published set*Sunshine is missing*" "$(section 'Only temperatures')"
expect "a slip is in the answer" "*Radiation looks like J/cm²*" "$(sed '/<section/,$d' "$page")"

# The printed SQL gives the printed coefficients.
query=$(section Polar | sed -n '/<pre>/,/<\/pre>/p' | sed -e 's/.*<pre>//' -e 's/<\/pre>//' -e "s/&#39;/'/g" -e 's/&quot;/"/g')
equation=$(sql "$db" "$query" | sed 's/.*"equation":"\([^"]*\)".*/\1/')
expect "the SQL reproduces the fit" "K = * 1" "$equation $(grep -c -F "$equation" "$page")"

# By hand: Dubai's twelve means times their days are 7,553.5 MJ/m², or 2,098 kWh/m².
awk -F, 'NR == 1 { print "Day;Sunshine;Radiation" } $1 == "Dubai" { print $2 ";" $4 ";" $5 * 100 }' fixtures/dubai-sharjah.csv >"$SCRATCH/a file.csv"
report FILE="$SCRATCH/a file.csv" LATITUDE=25.25 UNIT=J/cm2 OUT="$page" >/dev/null
expect "a file, a latitude and a unit" "*2,098 kWh/m²*monthly means*25.25, day, to_mj(radiation, &#39;J/cm2&#39;), sunshine)*" "$(cat "$page")"
expect "a narrow range of s is named" "*fitted to s from 0.73 to 0.87 only*" "$(cat "$page")" # 8.7/11.85 in March, 9.9/11.37 in October

# By hand: 27 to 29 February are absent, and so is February of the monthly station.
printf '%s\n' station,day,sunshine d,2020-02-26,5 d,2020-03-01, d,2020-03-02,7 d,2020-03-02,7 m,2021-01,5 m,2021-03,6 >"$SCRATCH/gaps.csv"
report FILE="$SCRATCH/gaps.csv" LATITUDE=50 OUT="$page" >/dev/null
expect coverage "*sunshine<td>3<td>75.0*no row at all: 3.*sunshine<td>2<td>100.0*no row at all: 28.*" "$(cat "$page")"

# A failure says why, and leaves the last page and nothing else.
kept=$(cksum <"$page")
fails() {
    name=$1 reason=$2
    shift 2
    said=$(report "$@" OUT="$page")
    expect "$name" "1 $kept 0 *$reason*" "$? $(cksum <"$page") $(ls "$SCRATCH" | grep -c part) $said"
}
fails "no latitude" "LATITUDE=" FILE="$SCRATCH/a file.csv"
fails "a wrong latitude" "latitude 95 is outside" FILE="$SCRATCH/a file.csv" LATITUDE=95
fails "a wrong unit" "unit 'BTU'" DB="$db" TABLE=simulated UNIT=BTU
fails "no table" "no such table" DB="$db"
fails "no database" "no file" DB="$SCRATCH/none.db"
expect "the input is never the output" "*would overwrite*" "$(report DB="$db" OUT="$db")"

# The report spells out each list of inputs; a new one in the catalogue must be added there.
expect "every model's inputs are handled" "" "$(sql :memory: "SELECT name FROM solar_models WHERE kind <> 'diffuse' AND name <> 'combined'
    AND NOT instr(readfile('sql/report.sql'), 'WHEN ' || quote(inputs) || ' THEN')")"
