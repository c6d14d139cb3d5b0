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
works "a file, its place and its unit" "*Ranking the models*Wrote*<h2>a file.csv</h2><p>25.25° N, 55.3° E · 5 m*2,098 kWh/m²*" \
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
works "a latitude that is no JSON number" "*0.5° N*default_latitude&quot;:&quot;.5&quot;*" FILE="$SCRATCH/a file.csv" LATITUDE=.5 UNIT=J/cm2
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
fails "nor will it be the next input" "CSV= would be read as input*" FILE="$SCRATCH" CSV="$SCRATCH/new.csv"
fails "one file for both" "CSV= and OUT= are the same file" DB="$db" TABLE=cities CSV="$SCRATCH/./it's a page.html"
fails "an argument that it lacks" "unknown argument 'LAT=5'" DB="$db" LAT=5
fails "two inputs" "give either FILE= or DB=" DB="$db" FILE="$db"
fails "formats are chosen by the arguments" "OPTIONS= cannot have*" DB="$db" TABLE=cities OPTIONS='{"formats":["csv"]}'
fails "no folder for the page" "there is no folder '*/none' for OUT=" DB="$db" OUT="$SCRATCH/none/page.html"
fails "a device for the page" "OUT= is a folder or a device*" DB="$db" OUT=/dev/null

# However a path is spelled.
data=$(cd "$SCRATCH/folder" && pwd)
ln -s "$data" "$SCRATCH/link" && ln -s "$data/a file.csv" "$SCRATCH/soft.txt" && ln "$data/a file.csv" "$SCRATCH/hard.txt"
for spelling in "$data/a file.csv" "$SCRATCH/link/a file.csv" "$SCRATCH/folder/../folder/./a file.csv" "$SCRATCH/soft.txt" "$SCRATCH/hard.txt"; do
    for input in "$SCRATCH/folder/a file.csv" "$SCRATCH/folder/" "$SCRATCH/link/*.csv" "$data/../fol*/a*"; do
        fails "the input, spelled otherwise" "OUT= would overwrite the input" FILE="$input" OUT="$spelling"
    done
done
for spelling in "$data/new.csv" "$SCRATCH/link/new.csv" "$SCRATCH/./folder//new.csv"; do
    for input in "$SCRATCH/folder/." "$SCRATCH/link/*.csv" "$data/../fol*/*"; do
        fails "the next input, spelled otherwise" "CSV= would be read as input*" FILE="$input" CSV="$spelling"
    done
done
(HOME=$data && fails "the home folder" "CSV= would overwrite the input" FILE='~'/'a file.csv' CSV="$data/a file.csv")
fails "the file of stations" "CSV= would overwrite the input" DB="$db" STATIONS="$SCRATCH/sites.txt" CSV="$SCRATCH/./sites.txt"
fails "also as an option" "CSV= would overwrite the input" DB="$db" OPTIONS="{\"stations\":\"$SCRATCH/sites.txt\"}" CSV="$SCRATCH/sites.txt"
ln -s "$(realpath "$db")" "$SCRATCH/link.db"
fails "a database's log" "CSV= would overwrite the input" DB="$SCRATCH/link.db" CSV="$db-wal"
fails "one file for both, through a link" "CSV= and OUT= are the same file" DB="$db" TABLE=cities OUT="$data/x" CSV="$SCRATCH/link/x"

# Progress: a line for each stage in a log, however many stations there are; on a terminal, one line in all.
expect "progress in a log" "7" "$(report DB="$db" TABLE=names CSV="$csv" | wc -l | tr -d ' ')"
if script --version 2>/dev/null | grep -q util-linux; then
    shown=$(db=$db page=$page script -q -c "\"${REPORT_COMMAND:-sql/solar-report}\" DB=\"\$db\" TABLE=names OUT=\"\$page\"" /dev/null </dev/null)
    expect "progress on a terminal" "1 Reading the data*Ranking the models: 0 of 11 stations* $(printf '\r')Wrote *" \
        "$(printf '%s\n' "$shown" | wc -l | tr -d ' ') $shown"
fi

# A view that never ends keeps the command at work until it is told to end.
sql "$db" "CREATE VIEW endless AS WITH RECURSIVE n(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM n) SELECT * FROM n, cities WHERE n < 0"
kept=$(cat "$page" "$csv" | cksum)
: >"$SCRATCH/said"
"${REPORT_COMMAND:-sql/solar-report}" DB="$db" TABLE=endless OUT="$page" CSV="$csv" 2>"$SCRATCH/said" &
until [ -s "$SCRATCH/said" ]; do sleep 0.1; done
kill $!
wait $!
expect "told to end, it leaves no draft" "1 $kept  Reading*" "$? $(cat "$page" "$csv" | cksum) $(find "$SCRATCH" -name '*.part*') $(cat "$SCRATCH/said")"
report DB="$db" TABLE=cities OUT="$SCRATCH/unheard.html" | true
expect "nobody reads its messages" "*</html> " "$(cat "$SCRATCH/unheard.html") $(find "$SCRATCH" -name '*.part*')"

(trap '' XFSZ && ulimit -f 8 && fails "a full disk" "*the disk is full" DB="$db" TABLE=cities) | cat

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
fails "a page in a read-only folder" "*its folder is read-only*" DB="$db" TABLE=cities OUT="$shut/page.html"
chmod 755 "$shut"
