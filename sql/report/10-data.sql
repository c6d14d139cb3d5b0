-- The data: its days, what its columns were read as, and a row for each station.
CREATE TEMP TABLE report_days AS
SELECT * FROM solar_read((SELECT source FROM report_settings), (SELECT options FROM report_settings));
CREATE INDEX temp.report_days_by_station ON report_days(station);

CREATE TEMP TABLE report_columns AS
SELECT * FROM solar_columns((SELECT source FROM report_settings), (SELECT options FROM report_settings));

CREATE TEMP TABLE report_sites AS
SELECT station, count(*) AS rows, max(day) AS last_day, avg(latitude) AS latitude,
       max(longitude) FILTER (WHERE longitude BETWEEN -180 AND 360) AS longitude, max(elevation) FILTER (WHERE elevation BETWEEN -500 AND 9000) AS elevation
FROM report_days GROUP BY station;

-- A station without a name takes its file's. `is_full` stations get the whole page, and the others a compact part.
-- Ten have a `mark` of progress.
CREATE TEMP TABLE report_stations AS
SELECT id, station, name, rows, last_day, latitude, longitude, elevation,
       coalesce(chosen = ',*,' OR instr(chosen, ',' || replace(name, ', ', ',') || ',') > 0, stations <= most_full_pages) AS is_full,
       CASE WHEN id * 10 / stations > (id - 1) * 10 / stations THEN printf('[%d/%d] ', id, stations) END AS mark
FROM (SELECT row_number() OVER (ORDER BY station) AS id, (SELECT count(*) FROM report_sites) AS stations, *,
             CASE WHEN trim(station) <> '' THEN CAST(station AS TEXT)
                  WHEN source GLOB '*?.?*' AND source NOT GLOB '*[*:]*' THEN substr(source, length(rtrim(source, replace(source, '/', ''))) + 1)
                  ELSE 'Unnamed station' END AS name
      FROM report_sites, report_settings);
CREATE INDEX temp.report_stations_by_station ON report_stations(station);

CREATE TEMP TABLE report_checks(
    rows CONSTRAINT "the data has no rows, or not one whole day of readings" CHECK (rows),
    days CONSTRAINT "no row has a date; name the column that has them, as in {""columns"":{""day"":""name""}}" CHECK (days),
    latitudes CONSTRAINT "the data has no latitude; add LATITUDE=52.1 (south is negative), or for several stations STATIONS=stations.csv" CHECK (latitudes),
    chosen CONSTRAINT "FULL= names a station that the data does not have; give names with commas between them" CHECK (chosen));
INSERT INTO report_checks
SELECT count(*), count(last_day), count(latitude),
       chosen = ',*,' OR total(is_full * length(replace(name, ', ', ',') || ',')) + 1 >= length(chosen)
FROM report_stations, report_settings;
