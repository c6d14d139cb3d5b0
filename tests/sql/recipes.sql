-- Each service's recipe on a small simulated file, with the values converted by hand.
.parameter set :latitude 50
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/knmi.txt');
.read sql/recipes/knmi.sql
SELECT * FROM observations;
--> 999|2021-03-01|50|9.68|7.1|9.3|-1.2|4.1|77|2
--> 999|2021-03-02|50|2.15|0.0|7.4|3.1|5.5|96|
--> 999|2021-03-03|50||3.4|10.5|1.8|6.2|84|6
--> 999|2021-03-04|50|1.87|0.0|2.2|-4.8|-1.3||8
DROP TABLE raw; DROP TABLE observations;
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/dwd.txt');
.read sql/recipes/dwd.sql
SELECT * FROM observations WHERE day <> '2021-03-02';
--> 99999|2021-03-01|50|9.68|7.1|4.12
--> 99999|2021-03-03|50||3.4|
DROP TABLE raw; DROP TABLE observations;
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/met-eireann.csv');
.read sql/recipes/met-eireann.sql
SELECT * FROM observations WHERE day <> '2021-03-02';
--> Met Éireann|2021-03-01|50|9.68|7.1|9.3|-1.2
--> Met Éireann|2021-03-03|50||3.4|10.5|1.8
DROP TABLE raw; DROP TABLE observations;
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/nasa-power.csv');
.read sql/recipes/nasa-power.sql
SELECT * FROM observations WHERE day <> '2021-03-02';
--> NASA POWER|2021-03-01|50|18.9±1e-13|26.02|11.37|18.41|31.5
--> NASA POWER|2021-03-03|50||24.13|12.2|17.66|44.0
DROP TABLE raw; DROP TABLE observations;

-- These tests keep to the SQL of SQLite 3.31, as the recipes do.
CREATE TABLE numbers AS WITH n(value) AS (VALUES (0) UNION ALL SELECT value + 1 FROM n WHERE value < 3 * 1440) SELECT * FROM n;

-- The analysis recipes, on a station where a is 0.2, and b is 0.6 in summer and 0.5 otherwise.
CREATE TABLE observations AS
SELECT 'made up' AS station, day, 50 AS latitude, s * daylength(50, day) AS sunshine,
       angstrom(50, day, s * daylength(50, day), 0.2, 0.5 + 0.1 * (day BETWEEN '2020-06' AND '2020-09')) AS radiation, NULL AS diffuse
FROM (SELECT date('2020-01-01', value || ' days') AS day, value * 37 % 100 / 100.0 AS s FROM numbers WHERE value <= 730);
UPDATE observations SET diffuse = diffuse('kenisarin', latitude, day, radiation);
.read sql/recipes/seasonal-fits.sql
SELECT season, n, b > 0.54 FROM seasonal_fits;
--> DJF|181|0
--> JJA|184|1
--> MAM|184|0
--> SON|182|0
.read sql/recipes/rolling-coefficients.sql
SELECT n, a, b FROM rolling_coefficients WHERE day = '2021-09-01';
--> 365|0.2±1e-12|0.5±1e-12
.read sql/recipes/rank-diffuse.sql
SELECT model, rmse, (SELECT count(*) FROM diffuse_ranking) FROM diffuse_ranking WHERE rank = 1;
--> kenisarin|0.0|7

-- Five days in a row, or eleven in all, spoil a month; four in a row do not.
DELETE FROM observations WHERE day < '2021' OR day BETWEEN '2021-01-27' AND '2021-02-04' OR (day LIKE '2021-03%' AND day_of_year(day) % 3 = 0);
.read sql/recipes/monthly-means.sql
SELECT day, days FROM monthly_means LIMIT 2;
--> 2021-02|24
--> 2021-04|30

INSERT INTO observations VALUES ('next door', '2021-06-16', 51, 8, NULL, NULL);
.parameter set :lender "'made up'"
.parameter set :borrower "'next door'"
.read sql/recipes/neighbour.sql
SELECT radiation / angstrom(51, day, 8, 0.2, 0.5) FROM borrowed;
--> 1±1e-9

-- The shell drops a leading zero from an id, and a table may hold the id as a number or as text.
UPDATE observations SET station = CASE station WHEN 'made up' THEN '0260' ELSE 344 END;
DROP TABLE borrowed;
.parameter set :lender 0260
.parameter set :borrower "'0344'"
.read sql/recipes/neighbour.sql
SELECT station, radiation / angstrom(51, day, 8, 0.2, 0.5) FROM borrowed;
--> 344|1±1e-9
UPDATE observations SET station = '00344' WHERE station = 344;
DROP TABLE borrowed;
.parameter set :borrower 00344
.read sql/recipes/neighbour.sql
SELECT station, radiation / angstrom(51, day, 8, 0.2, 0.5) FROM borrowed;
--> 00344|1±1e-9
INSERT INTO observations VALUES ('0344', '2021-06-16', 51, 8, NULL, NULL);
DROP TABLE borrowed;
.read sql/recipes/neighbour.sql
--! must each name one station
DROP TABLE borrowed;
.parameter set :borrower nowhere
.read sql/recipes/neighbour.sql
--! must each name one station
DROP TABLE observations;

-- In a file of several, each KNMI station has its own latitude, whatever :latitude says.
CREATE TEMP TABLE raw AS
SELECT column1 AS STN, 20210301 AS YYYYMMDD, 41 AS TG, -12 AS TN, 93 AS TX, 71 AS SQ, 968 AS Q, 2 AS NG, 77 AS UG
FROM (VALUES (280), (380), (999));
.read sql/recipes/knmi.sql
SELECT station, latitude FROM observations;
--> 280|53.125
--> 380|50.906
--> 999|
DROP TABLE observations;
DELETE FROM raw WHERE STN <> 280;
.parameter unset :latitude
.read sql/recipes/knmi.sql
SELECT station, latitude FROM observations;
--> 280|53.125
DROP TABLE raw; DROP TABLE observations;

-- The WeeWX recipe, on a simulated archive that changes its unit system from row to row.
-- Twelve hours of 500 W/m² make 21.6 MJ/m².
CREATE TABLE archive AS
SELECT time AS dateTime, CASE time / 60 % 3 WHEN 0 THEN 1 WHEN 1 THEN 16 ELSE 17 END AS usUnits, 1 AS interval,
       500 * ((time - 30) % 86400 BETWEEN 21600 AND 64800) AS radiation,
       CASE time / 60 % 3 WHEN 0 THEN 32 + 1.8 * celsius ELSE celsius END AS outTemp, 60 AS outHumidity
FROM (SELECT *, 10 + 10 * ((time - 30) % 86400 >= 43200) AS celsius
      FROM (SELECT CAST(to_time('2021-06-20') AS INTEGER) + 60 * value AS time FROM numbers WHERE value > 0));
.parameter set :latitude 50
.parameter set :longitude 0
.read sql/recipes/weewx.sql
.read sql/recipes/hourly-monthly.sql
SELECT count(*), avg(radiation), avg(tmax), avg(tmin), avg(tmean), avg(humidity) FROM observations;
--> 3|21.6±1e-9|20±1e-9|10±1e-9|15±1e-9|60.0
SELECT count(*), sum(irradiance) * 3600 / 1e6 - (SELECT sum(radiation) FROM observations), (SELECT days || quote(radiation) FROM monthly) FROM hourly;
--> 72|0±1e-9|3NULL

-- The WeatherLink recipe, on the same readings as an American console would export them.
DROP VIEW observations;
DROP VIEW readings;
DROP TABLE site;
CREATE TEMP TABLE raw AS
SELECT strftime('%m/%d/', local, 'unixepoch') || '21' AS Date,
       printf('%d:%02d%s', (local / 3600 + 11) % 12 + 1, local / 60 % 60, substr('ap', 1 + local % 86400 / 43200, 1)) AS Time,
       50 AS [Temp Out], 59 AS [Hi Temp], 41 AS [Low Temp], 60 AS [Out Hum], radiation AS [Solar Rad.], 1 AS [Arc. Int.]
FROM (SELECT dateTime - 5 * 3600 AS local, radiation FROM archive);
.parameter set :date_order mdy
.parameter set :utc_offset -5
.parameter set :degrees F
.read sql/recipes/weatherlink.sql
SELECT count(*), avg(radiation), avg(tmax), avg(tmin), avg(tmean) FROM observations;
--> 3|21.6±1e-9|15±1e-9|5±1e-9|10±1e-9
