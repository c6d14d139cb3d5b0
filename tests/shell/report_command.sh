# The report's command: its arguments, the series as CSV, and its failures. tests/clients/packages.sh
# runs this again with REPORT_COMMAND set to the Python package's.
. tests/shell/checks.inc
db="$SCRATCH/my data?#%20.db"
page="$SCRATCH/it's a page.html"
csv="$SCRATCH/the series.csv"
export SOLAR_LIBRARY="$LIBRARY"

report() {
    ${AS_A_USER:-} "${REPORT_COMMAND:-sql/solar-report}" OUT="$page" "$@" 2>&1
}

# works NAME WANTED ARGUMENTS: the page matches the pattern.
works() {
    name=$1 wanted=$2
    shift 2
    rm -f "$page"
    said=$(report "$@")
    expect "$name" "0 $wanted" "$? $said $(cat "$page")"
}

# fails NAME REASON ARGUMENTS: it says why, and leaves the last page and series and nothing else.
fails() {
    name=$1 reason=$2
    shift 2
    kept=$(cat "$page" "$csv" | cksum)
    said=$(report CSV="$csv" "$@")
    expect "$name" "1 $kept  *solar-report: $reason" "$? $(cat "$page" "$csv" | cksum) $(find "$SCRATCH" -name '*.part*') $said"
}

# Dubai's monthly means make 2,098 kWh/m² a year.
awk -F, 'NR == 1 { print "Day;Sunshine;Radiation" } $1 == "Dubai" { print $2 ";" $4 ";" $5 * 100 }' fixtures/dubai-sharjah.csv >"$SCRATCH/a file.csv"
works "a file, its place and its unit" "*1/1? models ranked*Wrote*<h2>a file.csv</h2><p>25.25° N, 55.3° E · 5 m*2,098 kWh/m²*" \
    FILE="$SCRATCH/a file.csv" LATITUDE=25.25 LONGITUDE=55.3 ELEVATION=5 UNIT=J/cm2
works "options" "*2,098 kWh/m²*" FILE="$SCRATCH/a f*.csv" OPTIONS='{"latitude":25.25,"units":{"radiation":"J/cm2"}}'
mkdir "$SCRATCH/folder" && cp "$SCRATCH/a file.csv" "$SCRATCH/folder"
for run in first second; do
    expect "a page in the folder that is read, the $run time" "*Wrote*" \
        "$(report FILE="$SCRATCH/folder" LATITUDE=25.25 UNIT=J/cm2 OUT="$SCRATCH/folder/report.html")"
done

sql "$db" "CREATE VIRTUAL TABLE temp.f USING station_file('fixtures/dubai-sharjah.csv'); CREATE TABLE cities AS SELECT * FROM f"
before=$(cksum <"$db")
works "the only table" "*2,098 kWh/m²*" DB="$db"
expect "the database is unchanged" "$before" "$(cksum <"$db")"
works "a database as FILE=" "*2,098 kWh/m²*" FILE="$db"
sql "$db" "CREATE VIEW v AS SELECT station, day, radiation, CASE station WHEN 'Sharjah' THEN 25.5 END AS latitude FROM cities"
works "a schema, and LATITUDE= only where there is none" "*Dubai</h2><p>25° N*Sharjah</h2><p>25.5° N*" DB="$db" TABLE=main.v LATITUDE=25
sql "$db" "CREATE VIEW junk AS SELECT *, 'T' AS precipitation, 'calm' AS wind, 'east' AS longitude, 1 AS year FROM cities"
works "words in columns that the first release did not read" "*2,098 kWh/m²*" DB="$db" TABLE=junk
printf '%s\n' station,latitude,longitude Dubai,25.25,55.33 Sharjah,25.33,55.52 >"$SCRATCH/sites.txt"
works "a file of stations" '*class="map"*25.25° N, 55.33° E*' DB="$db" TABLE=v STATIONS="$SCRATCH/sites.txt"

# A day is absent at the last station. H0 is 36.9 MJ/m² at 10° N on 15 June, and the clear sky 0.75 of it.
sql "$db" "CREATE VIEW names AS SELECT column1 AS station, '2020-06-15' AS day, 10 AS latitude, 20 AS radiation
    FROM (VALUES ('=1+1'), ('-2'), ('@A'), ('007'), ('3-4'), ('1E5'), ('MAR1'), (260), ('a \"b\", c'), ('Würzburg'), ('z'))
    UNION ALL SELECT 'z', '2020-06-17', 10, 22"
works "the series" "*Wrote*page.html and*series.csv*" DB="$db" TABLE=names CSV="$csv"
expect "its names stay text" "260 '-2 '007 '1E5 '3-4 '=1+1 '@A 'MAR1 Würzburg \"a \"\"b\"\", c\" z z z" \
    "$(sed -e 1d -e 's/,2020-.*//' "$csv" | paste -s -d ' ' -)"
expect "its rows" "$(printf '\357\273\277')station,day,radiation,low,high,source,model,note,clear_sky,diffuse,et0
260,2020-06-15,20.000,,,measured,*,27.[67]??,*z,2020-06-16,??.???,*.???,??.???,climate,*" "$(cat "$csv")"

printf '%s\n' date,sunshine 01/02/2020,5 02/02/2020,6 >"$SCRATCH/dates.txt"
fails "an option is given as an argument" "*OPTIONS='{\"date_order\":\"dmy\"}'*" FILE="$SCRATCH/dates.txt" LATITUDE=50
fails "no latitude" "the data has no latitude; add LATITUDE=*" FILE="$SCRATCH/a file.csv"
fails "a wrong latitude" "latitude 95 is outside -90..90" FILE="$SCRATCH/a file.csv" LATITUDE=95
fails "a wrong unit" "*unit 'BTU'*" DB="$db" TABLE=cities UNIT=BTU
fails "bad options" "OPTIONS= must be a JSON object*" DB="$db" TABLE=cities OPTIONS='{dmy'
fails "an unknown station" "FULL= names a station*" DB="$db" TABLE=cities FULL=Dubai,Paris
fails "several tables" "no such table*add TABLE=*" DB="$db"
fails "no database" "there is no file*" DB="$SCRATCH/none.db"
fails "a table of a file" "TABLE= goes with a database*" FILE="$SCRATCH/a file.csv" TABLE=v
fails "the input is never the output" "OUT= would overwrite the input" DB="$db" OUT="$db"
fails "nor is a file of a pattern" "CSV= would overwrite the input" FILE="$SCRATCH/*.csv"
fails "nor will it be the next input" "CSV= would be read as input*" FILE="$SCRATCH"
fails "one file for both" "CSV= and OUT= are the same file" DB="$db" TABLE=cities CSV="$SCRATCH/./it's a page.html"
(trap '' XFSZ && ulimit -f 8 && fails "a full disk" "*" DB="$db" TABLE=cities) | cat

# A logger holds the lock for a second.
sql "$db" 'BEGIN EXCLUSIVE' ".system touch $SCRATCH/locked; sleep 1" COMMIT &
until [ -e "$SCRATCH/locked" ]; do sleep 0.1; done
works "a busy database" "*2,098 kWh/m²*" DB="$db" TABLE=cities
wait

# Root may write anywhere, unless it gives that up.
[ "$(id -u)" != 0 ] || AS_A_USER='setpriv --bounding-set=-dac_override'
shut=$SCRATCH/shut
mkdir "$shut" && cp "$db" "$shut/wal.db"
sql "$shut/wal.db" 'PRAGMA journal_mode = WAL' 'DROP VIEW v' \
    ".system cp $shut/wal.db $shut/open.db; cp $shut/wal.db-wal $shut/open.db-wal" >/dev/null
chmod 555 "$shut"
works "a WAL database in a read-only folder" "*2,098 kWh/m²*" DB="$shut/wal.db" TABLE=cities
fails "and one with a log" "*has changes in its -wal file*" DB="$shut/open.db" TABLE=cities
chmod 755 "$shut"
