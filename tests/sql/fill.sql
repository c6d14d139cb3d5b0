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

-- Errors in K of -0.049 to 0.049 in steps of 0.001: the 5th and 95th of those 99 bound the interval.
CREATE VIEW ladder AS SELECT value * 3 AS day, 0 AS latitude, 6 AS sunshine,
       iif(value < 100, extraterrestrial(0, value * 3) * (0.45 + value * 37 % 100 / 1000.0), NULL) AS radiation FROM generate_series(1, 100);
SELECT clearness(0, day, low), clearness(0, day, radiation), clearness(0, day, high) FROM solar_fill('ladder', '{"models":["fao56"]}') WHERE day = 300;
--> 0.455±1e-12|0.5±1e-12|0.545±1e-12

-- A pyranometer that ran for one season only, in either hemisphere: the other seasons are sound, and say that they are less so.
CREATE TABLE seasonal AS
SELECT printf('%d %d', column1, column2) AS station, date(day, iif(column2 < 0, '183 days', '0 days')) AS day, column2 AS latitude, tmax, tmin,
       (month_of(day) - column1 + 12) % 12 AS place, radiation AS truth, iif((month_of(day) - column1 + 12) % 12 < 3, radiation, NULL) AS radiation
FROM simulated, (VALUES (6, 40.4), (12, 40.4), (3, 40.4), (6, -40.4));
SELECT avg(f.radiation) / avg(truth), min(f.radiation) > 0, avg(truth BETWEEN low AND high) >= 0.8,
       min(note LIKE 'outside the seasons that were measured%' OR place IN (3, 11)), max(source IN ('adaptive', 'world'))
FROM solar_fill('seasonal') AS f JOIN seasonal USING (station, day) WHERE source <> 'measured' AND place > 2 AND truth NOT NULL GROUP BY station;
--> 1±0.12|1|1|1|0
--> 1±0.12|1|1|1|0
--> 1±0.12|1|1|1|0
--> 1±0.12|1|1|1|0

-- One that ran only on fine days: a curve through those may be anywhere on a dull day, which must do no worse than by FAO's line.
CREATE VIEW fine AS SELECT day, latitude, sunshine, radiation AS truth, iif(sunshine_ratio(latitude, day, sunshine) > 0.75, radiation, NULL) AS radiation FROM simulated;
SELECT rmse(f.radiation, truth) <= rmse(angstrom(40.4, day, sunshine), truth), min(note LIKE 'the day''s s is far outside%'), avg(truth BETWEEN low AND high) >= 0.8
FROM solar_fill('fine') AS f JOIN fine USING (day) WHERE sunshine < 3 AND truth NOT NULL;
--> 1|1|1

-- Months among days get intervals of their own: narrower than a day's, and they hold.
CREATE TABLE mixed AS SELECT day, latitude, radiation, tmax, tmin, NULL AS truth FROM simulated WHERE day < '2014'
UNION ALL SELECT substr(day, 1, 7), latitude, NULL, avg(tmax), avg(tmin), avg(radiation) FROM simulated WHERE day > '2014' GROUP BY 1;
SELECT avg(iif(days_in(day) > 1, high - low, NULL)) < 0.8 * avg(iif(days_in(day) = 1, high - low, NULL)), avg(truth BETWEEN low AND high) >= 0.85
FROM solar_fill('mixed') JOIN mixed USING (day);
--> 1|1

-- An input that covers a single year of ten still gets its model.
CREATE VIEW brief AS SELECT day, latitude, tmax, tmin, iif(day LIKE '2013%', sunshine, NULL) AS sunshine, radiation FROM simulated;
SELECT DISTINCT source IN ('combined', 'cubic', 'quadratic') FROM solar_fill('brief') JOIN brief USING (day) WHERE sunshine NOT NULL AND source <> 'measured';
--> 1

-- Only the listed models are used.
SELECT source, note LIKE 'no model of the list can estimate this day%' FROM solar_fill('few', '{"models":["angstrom"]}') WHERE day = '03.01.2020';
--> |1

-- Twilight is a measurement on both sides of the polar circle, and no fit learns from it.
CREATE VIEW dusk AS SELECT '2020-12-21' AS day, column1 AS station, column1 AS latitude, column2 AS radiation FROM (VALUES (66, 0), (66.5, 0.1), (67, 0.1), (68, 2.1));
SELECT group_concat(quote(source)), (SELECT json_extract(solar_fit('angstrom', latitude, day, radiation, 0), '$.n') FROM dusk) FROM solar_fill('dusk');
--> 'measured','measured','measured',NULL|0

-- Stations are told apart, and chosen, as their own table does it.
CREATE TABLE keyed(station TEXT COLLATE NOCASE, number INTEGER, padded COLLATE RTRIM, day, latitude);
INSERT INTO keyed VALUES (260, 7, 'a', 1, 0), ('DeBilt', 8, 'a ', 2, 0), ('de Bilt', 8, 'b', 3, 0), ('debilt', 8, 'A', 4, 0);
SELECT (SELECT count(*) FROM solar_fill('keyed') WHERE station = 260), (SELECT count(*) FROM solar_fill('keyed') WHERE station IN (260, 'DEBILT')),
       (SELECT count(*) FROM solar_fill('keyed') WHERE station <> 260), (SELECT count(*) FROM solar_compare('keyed')),
       (SELECT count(*) FROM solar_fill('keyed', '{"columns":{"station":"number"}}') WHERE station > '7'),
       (SELECT count(*) FROM solar_compare('keyed', '{"columns":{"station":"padded"}}'));
--> 1|3|3|3|3|3

-- Results may be saved into the table that is being studied.
CREATE TABLE itself(station, day, latitude, PRIMARY KEY (station, day));
INSERT INTO itself SELECT column1, day, latitude FROM simulated, (VALUES ('a'), ('b')) WHERE day < '2011-01-11';
INSERT INTO itself SELECT 'z' || station, day, 50 FROM solar_fill('itself') LIMIT 999;
INSERT INTO itself SELECT 'zzz' || station, day, 50 FROM solar_series('itself') LIMIT 999;
SELECT count(*) FROM itself;
--> 80
