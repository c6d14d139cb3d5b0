# The 90% interval of the mean year's total, which the report shows, against the totals of stations that measured nearly every day.
. tests/shell/checks.inc
db=$SCRATCH/world.db

sql "$db" "CREATE VIRTUAL TABLE temp.file USING station_file('$SHARED/world/daily.csv');
    CREATE TABLE truth AS SELECT station, day, latitude, elevation, radiation, tmax, tmin FROM file;
    CREATE VIEW no_pyranometer AS SELECT station, day, latitude, elevation, tmax, tmin FROM truth;
    CREATE VIEW a_season_absent AS SELECT * FROM truth WHERE month_of(day) NOT IN (5, 6, 7);
    CREATE VIEW a_season_unmeasured AS SELECT station, day, latitude, elevation, tmax, tmin,
        CASE WHEN month_of(day) NOT IN (5, 6, 7) THEN radiation END AS radiation FROM truth"

# The mean year of each station that has all twelve months, even if one of them lacks some days.
mean_years() {
    echo "SELECT station, measured, 365 * radiation AS total, 365 * margin AS margin FROM solar_totals('$1', '{\"by\":\"mean_year\"}')
        WHERE station IN (SELECT station FROM solar_totals('$1', '{\"by\":\"mean_month\"}') GROUP BY 1 HAVING count(radiation) = 12)"
}

sql "$db" "CREATE TABLE totals AS SELECT station, total AS true_total FROM ($(mean_years truth)) WHERE measured > 0.95"
for table in no_pyranometer a_season_absent a_season_unmeasured; do
    # An interval of half the width must miss more often than one of 90% may.
    expect "$table" "1|1|1" "$(sql "$db" "CREATE TEMP TABLE years AS $(mean_years $table);
        SELECT count(*) > 150, avg(abs(total - true_total) <= margin) >= 0.82, avg(abs(total - true_total) <= margin / 2) < 0.85
        FROM years JOIN totals USING (station)")"
done
