-- Every simulated download, read with no options, gives the rows of expected.csv: no more, no fewer.
CREATE VIRTUAL TABLE temp.file USING station_file('fixtures/downloads/expected.csv');
CREATE TABLE expected AS SELECT * FROM file;
CREATE TABLE got AS
SELECT file, ifnull(station, '') AS station, day, latitude, longitude, elevation, radiation, sunshine, tmax, tmin, tmean, humidity, cloud, precipitation
FROM (SELECT DISTINCT file FROM expected), solar_read('fixtures/downloads/' || file);
SELECT count(DISTINCT file), count(*) = (SELECT count(*) FROM expected) FROM got;
--> 35|1
SELECT e.file, e.day FROM expected AS e LEFT JOIN got AS g
ON (g.file, g.day, g.station) = (e.file, e.day, ifnull(e.station, ''))
WHERE g.file IS NULL
   OR NOT ifnull(abs(g.latitude - e.latitude) < 1e-6, g.latitude IS e.latitude)
   OR NOT ifnull(abs(g.longitude - e.longitude) < 1e-6, g.longitude IS e.longitude)
   OR NOT ifnull(abs(g.elevation - e.elevation) < 1e-6, g.elevation IS e.elevation)
   OR NOT ifnull(abs(g.radiation - e.radiation) < 1e-6, g.radiation IS e.radiation)
   OR NOT ifnull(abs(g.sunshine - e.sunshine) < 1e-6, g.sunshine IS e.sunshine)
   OR NOT ifnull(abs(g.tmax - e.tmax) < 1e-6, g.tmax IS e.tmax)
   OR NOT ifnull(abs(g.tmin - e.tmin) < 1e-6, g.tmin IS e.tmin)
   OR NOT ifnull(abs(g.tmean - e.tmean) < 1e-6, g.tmean IS e.tmean)
   OR NOT ifnull(abs(g.humidity - e.humidity) < 1e-6, g.humidity IS e.humidity)
   OR NOT ifnull(abs(g.cloud - e.cloud) < 1e-6, g.cloud IS e.cloud)
   OR NOT ifnull(abs(g.precipitation - e.precipitation) < 1e-6, g.precipitation IS e.precipitation)
UNION ALL SELECT 'no more', 'differences';
--> no more|differences

-- By hand. Wind comes to 2 m by FAO-56's factor of 0.748 for 10 m: 2.1 m/s, and 5.09 mph.
SELECT wind FROM solar_read('fixtures/downloads/dwd-kl.txt') LIMIT 1;
--> 1.571±0.001
SELECT wind FROM solar_read('fixtures/downloads/noaa-cdo.csv') LIMIT 1;
--> 1.702±0.001
-- A run of 218.3 km in a day, and humidities as fractions.
SELECT wind, humidity_max, humidity_min FROM solar_read('fixtures/downloads/coagmet.txt') LIMIT 1;
--> 2.5266±0.0001|76±1e-9|31±1e-9
-- The first day's hours, summed and averaged apart from solar_read.
CREATE VIRTUAL TABLE temp.hours USING station_file('fixtures/downloads/meteoswiss-hourly.csv');
SELECT diffuse - (SELECT sum(ods000h0) * 0.0036 FROM hours WHERE reference_timestamp LIKE '31.05%'),
       dewpoint - (SELECT avg(tde200h0) FROM hours WHERE reference_timestamp LIKE '31.05%'),
       humidity_min - (SELECT min(ure200h0) FROM hours WHERE reference_timestamp LIKE '31.05%')
FROM solar_read('fixtures/downloads/meteoswiss-hourly.csv') LIMIT 1;
--> 0±1e-9|0±1e-9|0±1e-9

-- Files of one station are joined by day.
SELECT count(*), count(radiation), count(tmax) FROM solar_read('fixtures/downloads/bom-daily-*.csv');
--> 14|13|13
SELECT station, day, radiation, tmax FROM solar_read('fixtures/downloads/meteofrance-*') LIMIT 1;
--> 45999001|2021-05-26|14.22|18.9

-- No column is passed over in silence.
SELECT count(*), count(reason), count(variable) FROM solar_columns('fixtures/downloads/dwd-kl.txt');
--> 19|19|10
SELECT name, variable, unit FROM solar_columns('fixtures/downloads/meteireann-monthly.csv') WHERE name IN ('maxtp', 'mnmax', 'sun');
--> maxtp||
--> mnmax|tmax|°C
--> sun|sunshine|h/month
SELECT count(*), sum(variable = 'radiation') FROM solar_columns('fixtures/downloads/bom-monthly-wide.csv') WHERE unit LIKE 'MJ%';
--> 1|1
