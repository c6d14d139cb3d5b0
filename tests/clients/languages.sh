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
