-- The data: its days, what its columns were read as, and a row for each station.
SELECT 'Reading the data' AS progress, 0 WHERE :progress;

CREATE TEMP TABLE report_days AS
SELECT * FROM solar_read((SELECT source FROM report_settings), (SELECT options FROM report_settings));
CREATE INDEX temp.report_days_by_station ON report_days(station);

CREATE TEMP TABLE report_columns AS
SELECT * FROM solar_columns((SELECT source FROM report_settings), (SELECT options FROM report_settings));

-- avg() would blur the last digits of a latitude that never changes.
-- A longitude or an elevation that no place on Earth has is not shown.
CREATE TEMP TABLE report_sites AS
SELECT station, count(*) AS rows, max(day) AS last_day,
       CASE WHEN min(latitude) = max(latitude) THEN min(latitude) ELSE avg(latitude) END AS latitude,
       max(longitude) FILTER (WHERE longitude BETWEEN -180 AND 360) AS longitude,
       max(elevation) FILTER (WHERE elevation BETWEEN -500 AND 9000) AS elevation
FROM report_days GROUP BY station;

-- From here on a station is its `id`. One that `is_full` gets the whole page, and any other a compact part.
CREATE TEMP TABLE report_stations AS
WITH
  -- A station without a name takes that of its file. rtrim() leaves the folder, by trimming all but slashes.
  one_file AS (
    SELECT substr(source, length(rtrim(source, replace(source, '/', ''))) + 1) AS name
    FROM report_settings WHERE source GLOB '*?.?*' AND source NOT GLOB '*[*:]*'),
  named AS (
    SELECT row_number() OVER (ORDER BY station) AS id, *,
           CASE WHEN trim(station) <> '' THEN CAST(station AS TEXT)
                ELSE coalesce((SELECT name FROM one_file), 'Unnamed station') END AS name
    FROM report_sites)
SELECT named.*,
       CASE WHEN chosen_stations IS NULL THEN (SELECT count(*) FROM report_sites) <= most_full_pages
            WHEN chosen_stations = ',*,' THEN 1
            ELSE instr(chosen_stations, ',' || replace(name, ', ', ',') || ',') > 0 END AS is_full
FROM named, report_settings;
CREATE INDEX temp.report_stations_by_station ON report_stations(station);
