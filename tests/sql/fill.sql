.read fixtures/simulated.sql
CREATE TABLE hidden AS
SELECT day, latitude, radiation AS truth, iif((year_of(day) * 12 + month_of(day)) % 5 = 0, NULL, radiation) AS radiation,
       iif(day LIKE '%7', NULL, sunshine) AS sunshine, tmax, tmin FROM simulated;
CREATE TABLE filled AS SELECT f.*, h.radiation AS given, truth, sunshine, tmax FROM solar_fill('hidden') AS f JOIN hidden AS h USING (day);

-- A row for each row; measurements pass through; a day with no input stays empty.
SELECT count(*), sum(radiation IS given AND source = 'measured' AND low IS NULL) = count(given),
       sum(radiation IS NULL) = sum(coalesce(given, sunshine, tmax) IS NULL), min(low <= radiation AND radiation <= high) FROM filled;
--> 3653|1|1|1

-- Nine in ten hidden values lie within their intervals, which are wider without sunshine.
SELECT avg(truth BETWEEN low AND high), avg(high - low) FILTER (WHERE sunshine IS NULL) > 2 * avg(high - low) FILTER (WHERE sunshine NOT NULL)
FROM filled WHERE given IS NULL;
--> 0.9±0.03|1

-- Too few measurements: published sets, and no interval. An impossible value is no measurement.
CREATE TABLE few AS SELECT column1 AS day, -20 AS latitude, column2 AS radiation, column3 AS sunshine, column4 AS tmax, column5 AS tmin
FROM (VALUES ('05.01.2020', 20, 8, 30, 20), ('02.01.2020', -999, 8, 30, 20), ('03.01.2020', NULL, 39.2, 30, 21), ('04.01.2020', NULL, NULL, 30, NULL), (NULL, 15, 1, 1, 1));
SELECT day, source, radiation / coalesce(angstrom(-20, day, iif(source = 'fao56', 8, NULL)), iif(source LIKE 'h%', 0.48 * extraterrestrial(-20, day), 1)), low FROM solar_fill('few');
--> |measured|15.0|
--> 02.01.2020|fao56|1±1e-12|
--> 03.01.2020|hargreaves_inland|1±1e-12|
--> 04.01.2020|||
--> 05.01.2020|measured|20.0|
SELECT source, note FROM solar_fill('few', '{"models":["hargreaves_coastal"]}') WHERE day = '03.01.2020';
--> hargreaves_coastal|no model was fitted: too few rows have valid radiation: 1, and it takes 30 to fit a model and give intervals; solar_series() makes use of any number

-- Polar night is estimated as 0.
--include tests/sql/setup/awkward.sql
UPDATE "my stations" SET radiation = NULL, sunshine = 0 WHERE station = 'Polar' AND day = '2011-12-21';
SELECT radiation, low, high FROM solar_fill('my stations') WHERE station = 'Polar' AND day = '2011-12-21';
--> 0.0|0.0|0.0
SELECT DISTINCT note LIKE '%looks like J/cm²%' FROM solar_fill('my stations') WHERE station = 'Wrong unit';
--> 1
