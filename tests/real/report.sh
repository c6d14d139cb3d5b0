# The report's 90% interval for a yearly total, against the totals of stations that measured nearly every day.
. tests/shell/checks.inc
db=$SCRATCH/world.db

sql "$db" "CREATE VIRTUAL TABLE temp.file USING station_file('$SHARED/world/daily.csv');
    CREATE TABLE truth AS SELECT station, day, latitude, elevation, radiation, tmax, tmin FROM file;
    CREATE VIEW no_pyranometer AS SELECT station, day, latitude, elevation, tmax, tmin FROM truth;
    CREATE VIEW a_season_absent AS SELECT * FROM truth WHERE month_of(day) NOT IN (5, 6, 7);
    CREATE VIEW a_season_unmeasured AS SELECT station, day, latitude, elevation, tmax, tmin,
        CASE WHEN month_of(day) NOT IN (5, 6, 7) THEN radiation END AS radiation FROM truth"

# study TABLE QUERY
study() {
    { cat sql/report/[012]*.sql && echo "$2"; } | sql -cmd ".parameter set :table $1" "$db"
}

study truth 'CREATE TABLE main.totals AS SELECT station, total AS true_total FROM report_answers WHERE measured > 0.95 AND total NOT NULL;'
for table in no_pyranometer a_season_absent a_season_unmeasured; do
    # An interval of half the width must miss more often than one of 90% may.
    expect "$table" "1|1|1" "$(study $table 'SELECT count(*) > 150, avg(abs(total - true_total) <= margin) >= 0.82,
        avg(abs(total - true_total) <= margin / 2) < 0.85 FROM report_answers JOIN totals USING (station);')"
done
