# The same study in Python's sqlite3, R's RSQLite and Node's better-sqlite3, loaded as docs/hosts.md says.
. tests/shell/checks.inc

# Dubai's Ångström slope by NumPy is 0.6389. The query needs a file, a study, the JSON subtype and a window.
export SETUP="CREATE VIRTUAL TABLE temp.cities USING station_file('fixtures/dubai-sharjah.csv')"
export QUERY="SELECT printf('%.4f %s', fit ->> 'b', (SELECT json_type(json_array(linfit(1, 1) OVER ()), '\$[0]'))) AS answer
              FROM solar_compare('cities') WHERE station = 'Dubai' AND model = 'angstrom'"
wanted="0.6389 object"

expect Python "$wanted" "$(/usr/bin/python3 -c 'import os, sqlite3
db = sqlite3.connect(":memory:")
db.enable_load_extension(True)
db.load_extension(os.environ["LIBRARY"])
db.execute(os.environ["SETUP"])
print(db.execute(os.environ["QUERY"]).fetchone()[0])' 2>&1)"

expect R "$wanted" "$(Rscript -e 'db <- DBI::dbConnect(RSQLite::SQLite(), ":memory:")
invisible(DBI::dbGetQuery(db, "SELECT load_extension(?)", params = list(Sys.getenv("LIBRARY"))))
invisible(DBI::dbExecute(db, Sys.getenv("SETUP")))
cat(DBI::dbGetQuery(db, Sys.getenv("QUERY"))[[1]])' 2>&1)"

expect Node "$wanted" "$(NODE_PATH=$BUILD/node/node_modules node -e 'const db = require("better-sqlite3")(":memory:");
db.loadExtension(process.env.LIBRARY);
db.exec(process.env.SETUP);
console.log(db.prepare(process.env.QUERY).get().answer)' 2>&1)"

# Each makes the report as docs/report.md shows, and gets the bytes of the command.
export SOURCE=fixtures/tutorial/station.txt
export REPORT="SELECT file, group_concat(text, '') AS text FROM solar_report(?, '{\"formats\":[\"html\",\"csv\"]}') GROUP BY file"
SOLAR_LIBRARY=$LIBRARY sh sql/solar-report FILE=$SOURCE OUT="$SCRATCH/page" CSV="$SCRATCH/days" 2>/dev/null

has_the_commands_files() {
    expect "the report in $1" "" "$(cmp "$SCRATCH/page" "$SCRATCH/report.html" 2>&1; cmp "$SCRATCH/days" "$SCRATCH/series.csv" 2>&1)"
    rm -f "$SCRATCH/report.html" "$SCRATCH/series.csv"
}

/usr/bin/python3 -c 'import os, pathlib, sqlite3
db = sqlite3.connect(":memory:")
db.enable_load_extension(True)
db.load_extension(os.environ["LIBRARY"])
for file, text in db.execute(os.environ["REPORT"], [os.environ["SOURCE"]]):
    pathlib.Path(os.environ["SCRATCH"], file).write_bytes(text.encode())'
has_the_commands_files Python

Rscript -e 'db <- DBI::dbConnect(RSQLite::SQLite(), ":memory:")
invisible(DBI::dbGetQuery(db, "SELECT load_extension(?)", params = list(Sys.getenv("LIBRARY"))))
files <- DBI::dbGetQuery(db, Sys.getenv("REPORT"), params = list(Sys.getenv("SOURCE")))
for (i in seq_len(nrow(files))) writeBin(charToRaw(files[i, "text"]), file.path(Sys.getenv("SCRATCH"), files[i, "file"]))'
has_the_commands_files R

NODE_PATH=$BUILD/node/node_modules node -e 'const db = require("better-sqlite3")(":memory:");
db.loadExtension(process.env.LIBRARY);
for (const { file, text } of db.prepare(process.env.REPORT).all(process.env.SOURCE))
    require("fs").writeFileSync(process.env.SCRATCH + "/" + file, text)'
has_the_commands_files Node
