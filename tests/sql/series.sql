.read fixtures/simulated.sql
--include tests/sql/setup/neighbours.sql
CREATE TABLE series AS SELECT * FROM solar_series('simulated');
SELECT group_concat(name) FROM pragma_table_info('series');
--> station,day,radiation,low,high,source,model,note,clear_sky,diffuse,et0

-- Measurements pass through; every other day has an estimate inside its interval; the rest follows the scalars.
SELECT count(*), sum(s.radiation IS o.radiation AND source = 'measured' AND low IS NULL) = count(o.radiation),
       sum(source = 'station' AND model = 'adaptive' AND 0 < low AND low < s.radiation AND s.radiation < high) = sum(o.radiation IS NULL),
       max(abs(s.clear_sky - clear_sky(40.4, day, 650))),
       max(abs(s.diffuse - coalesce(o.diffuse, diffuse('erbs_daily', 40.4, day, s.radiation)))),
       max(abs(s.et0 - et0(40.4, day, s.radiation, tmax, tmin, 650, 2, coalesce(vapour_pressure(tmax, tmin, humidity), vapour_pressure(tmin))))),
       sum(note IS 'et0 takes FAO''s default humidity and wind') = sum(humidity IS NULL AND tmax NOT NULL)
FROM series AS s JOIN simulated AS o USING (day);
--> 3653|1|1|0±1e-12|0±1e-12|0±1e-12|1

-- Absent days, duplicates, shuffled rows and rows without a latitude give the same series as NULLs do.
CREATE TABLE holes AS SELECT * FROM simulated WHERE day < '2014' AND day NOT LIKE '%5';
CREATE TABLE nulls AS SELECT * FROM holes;
INSERT INTO nulls(station, day, latitude, elevation) SELECT station, day, latitude, elevation FROM simulated WHERE day < '2014' AND day LIKE '%5';
CREATE TABLE untidy AS SELECT * FROM (SELECT * FROM holes UNION ALL SELECT * FROM holes WHERE day LIKE '2012-03%')
                       ORDER BY CAST(julianday(day) AS INTEGER) * 7919 % 1009;
UPDATE untidy SET latitude = NULL, elevation = NULL WHERE day LIKE '2011-01%';
CREATE TABLE tidy AS SELECT * FROM solar_series('nulls');
SELECT count(*), sum(a.radiation = b.radiation AND a.high IS b.high AND a.source = b.source), sum(b.source = 'climate' AND day LIKE '%5')
FROM solar_series('untidy') AS a JOIN tidy AS b USING (day);
--> 1096|1096|108

CREATE TABLE odd(station, day, latitude, elevation, radiation, sunshine, tmax, tmin);
INSERT INTO odd VALUES
    ('twice', '2020-06-01', 40, 0, 20, NULL, NULL, NULL), ('twice', '1.6.2020', 40, 0, 23, NULL, NULL, NULL), ('twice', '2020-06-01', 40, 0, -999, NULL, NULL, NULL),
    ('months', '2019-11', 25, 0, NULL, 9, NULL, NULL), ('months', 202002, 25, 0, 18, 9, NULL, NULL),
    ('names', 'January', 25, 0, NULL, 8, NULL, NULL), ('names', 'March', 25, 0, NULL, 9, NULL, NULL),
    ('numbers', 59, 25, 0, NULL, 8, NULL, NULL), ('numbers', 61, 25, 0, 99, 9, NULL, NULL),
    ('nothing', '2020-02-28', 10, 0, NULL, NULL, NULL, NULL), ('nothing', '2020-03-01', 10, 0, NULL, NULL, NULL, NULL),
    ('typo', '1020-06-01', 40, 0, 20, NULL, NULL, NULL), ('typo', '2020-06-01', 40, 0, 20, NULL, NULL, NULL), ('typo', NULL, 40, 0, 20, NULL, NULL, NULL);
SELECT station, group_concat(coalesce(day, '-') || ' ' || coalesce(source, '-'), ', ') FROM solar_series('odd') GROUP BY 1;
--> months|2019-11 station, 2019-12 climate, 2020-01 climate, 2020-02 measured
--> names|Jan world, Feb climate, Mar world
--> nothing|2020-02-28 -, 2020-02-29 -, 2020-03-01 -
--> numbers|59 world, 60 climate, 61 world
--> twice|2020-06-01 measured
--> typo|- measured, 1020-06-01 measured, 2020-06-01 measured
SELECT station, iif(source = 'measured', radiation, ''), note FROM solar_series('odd') WHERE day IN (61, '2020-02-29') OR station = 'twice';
--> nothing||the station has no measured radiation, and no input to estimate it from
--> numbers||the measurement is impossible, and was set aside
--> twice|21.5|the day has duplicates that differ, and their mean was used

SELECT note FROM solar_series('odd') WHERE day IS NULL;
--> the row has no day

-- A station with a value, but none that tells of the sky, gets wide intervals and a word.
CREATE VIEW only_tmax AS SELECT day, latitude, tmax, radiation AS truth FROM simulated;
SELECT min(source), avg(truth BETWEEN low AND high) > 0.85, min(note LIKE '%only the world''s usual sky%') FROM solar_series('only_tmax') JOIN only_tmax USING (day);
--> climate|1|1

-- The mean of duplicates does not depend on their order, though 0.1 + 0.2 + 0.3 does.
CREATE VIEW thrice AS SELECT column1 AS station, '2020-12-01' AS day, 64 AS latitude, column2 AS radiation
                      FROM (VALUES (1, 0.1), (1, 0.2), (1, 0.3), (2, 0.3), (2, 0.2), (2, 0.1));
SELECT count(DISTINCT radiation), max(radiation) FROM solar_series('thrice');
--> 1|0.2±1e-15

-- At the ends of the Earth: 0 only in polar night, never 6% above the clear sky, and a word for what is new to `world`.
CREATE TABLE ends AS
SELECT column1 AS station, day, column2 AS latitude, column3 AS elevation, s * daylength(column2, day) * column4 AS sunshine,
       tmin + column5 + column6 * (tmax - tmin) AS tmax, tmin + column5 AS tmin, precipitation
FROM sky, (VALUES ('north pole', 90, 0, NULL, -25, 0.4), ('south pole', -90, 2835, 1, -45, 0.4), ('circle', 66.4, 0, NULL, -10, 1),
                  ('plateau', 32, 4500, NULL, -12, 1.5), ('desert', 24, 100, 1, 10, 1.3), ('no range', 45, 0, NULL, 0, 0));
SELECT station, sum((radiation > 0) = (clear_sky > 0) AND radiation <= 1.06 * clear_sky AND low <= radiation AND radiation <= high),
       count(caution) = sum(clear_sky > 0 AND source = 'world') FROM solar_series('ends') GROUP BY 1;
--> circle|1096|0
--> desert|1096|0
--> no range|1096|0
--> north pole|1096|1
--> plateau|1096|1
--> south pole|1096|1

-- The south is the north, half a year on.
CREATE VIEW mirrored AS SELECT 'north' AS station, day, 40 AS latitude, tmax, tmin FROM sky UNION ALL SELECT 'south', date(day, '183 days'), -40, tmax, tmin FROM sky;
SELECT max(k) - min(k) FROM (SELECT avg(radiation / clear_sky) AS k FROM solar_series('mirrored') GROUP BY station);
--> 0±0.01

-- No cliff. This pyranometer reads 12% low, which `world` cannot know: the error and the doubt fall with each further day.
CREATE TABLE growing AS
SELECT column1 AS station, day, 40.4 AS latitude, s * daylength(40.4, day) AS sunshine, 0.88 * k * extraterrestrial(40.4, day) AS truth,
       iif(julianday(day) - julianday('2014-05-01') BETWEEN 1 AND column1, 0.88 * k * extraterrestrial(40.4, day), NULL) AS radiation
FROM sky, (VALUES (0), (1), (10), (30), (90), (365));
SELECT station, source, rmse < lag(rmse, 1, 9) OVER (ORDER BY station), lasting < lag(lasting, 1, 9) OVER (ORDER BY station), unseen
FROM (SELECT station, max(source) AS source, rmse(s.radiation, truth) AS rmse, avg(lasting_error) AS lasting, max(caution LIKE 'outside the seasons%') AS unseen
      FROM solar_series('growing') AS s JOIN growing USING (station, day) WHERE day > '2015-05-02' AND sunshine NOT NULL GROUP BY 1);
--> 0|world|1|1|
--> 1|station|1|1|1
--> 10|station|1|1|1
--> 30|station|1|1|1
--> 90|station|1|1|1
--> 365|station|1|1|

-- Nine in ten hidden values lie within their intervals, whatever they were estimated from; and each input helps.
CREATE TABLE hidden AS
SELECT column1 AS station, day, latitude, radiation AS truth, iif((year_of(day) * 12 + month_of(day)) % 5 = 0, NULL, radiation) AS radiation,
       iif(column1 > 1, sunshine, NULL) AS sunshine, iif(column1 > 0, tmax, NULL) AS tmax, tmin FROM simulated, (VALUES (0), (1), (2));
SELECT min(source), avg(truth BETWEEN low AND high), rmse(s.radiation, truth) < 0.8 * lag(rmse(s.radiation, truth), 1, 9) OVER (ORDER BY station),
       rmse(s.radiation, truth) / sqrt(avg(error * error))
FROM solar_series('hidden') AS s JOIN hidden AS h USING (station, day) WHERE h.radiation IS NULL AND (station = 0 OR tmax NOT NULL) GROUP BY station;
--> climate|0.9±0.03|1|1±0.1
--> station|0.9±0.03|1|1±0.1
--> station|0.9±0.03|1|1±0.1

-- An input in another unit is left out where there is a sound one, and parts of days get no estimate.
CREATE VIEW wrong AS SELECT day, 40.4 AS latitude, s AS sunshine, tmax, tmin FROM sky;
CREATE TABLE without AS SELECT * FROM solar_series('wrong', '{"columns":{"sunshine":null}}');
SELECT sum(a.radiation = b.radiation), sum(a.note LIKE 'sunshine looks like a fraction%') FROM solar_series('wrong') AS a JOIN without AS b USING (day);
--> 1096|1096
CREATE VIEW hourly AS SELECT day || ' ' || column1 AS day, 40 AS latitude, 2 AS sunshine FROM sky, (VALUES ('06:00'), ('12:00'), ('18:00'));
SELECT count(radiation), count(note) = count(*), (SELECT count(radiation) FROM solar_fill('hourly')) FROM solar_series('hourly');
--> 0|1|0

-- A stored fit stands in for fitting, as an object or as text, and gives what the station's own fit gave.
CREATE TABLE fits AS SELECT model, fit FROM solar_compare('simulated', '{"models":["adaptive","cubic","world"]}');
CREATE VIEW unmeasured AS SELECT day, latitude, elevation, sunshine, tmax, tmin, tmean, humidity, cloud FROM simulated;
SELECT count(*), max(abs(a.radiation - b.radiation)), min(a.model), min(a.low < a.radiation)
FROM solar_series('unmeasured', (SELECT json_object('fit', json(fit)) FROM fits WHERE model = 'adaptive')) AS a JOIN series AS b USING (day) WHERE b.source = 'station';
--> 176|0±1e-9|adaptive|1
SELECT min(s.model), min(source), max(abs(radiation - solar_estimate(fit, 40.4, day, sunshine))), count(*) - count(low)
FROM fits, solar_series('unmeasured', json_object('fit', fit)) AS s JOIN unmeasured USING (day) WHERE fits.model = 'cubic' AND sunshine NOT NULL;
--> cubic|station|0±1e-12|0
CREATE TABLE world AS SELECT * FROM solar_series('unmeasured');
SELECT max(abs(a.radiation - b.radiation)) FROM (SELECT fit FROM fits WHERE model = 'world' UNION ALL SELECT 'world'),
       solar_series('unmeasured', json_object('fit', fit)) AS a JOIN world AS b USING (day);
--> 0±1e-9

-- A day with nothing but rain gets an interval too. This fit gives a K of 0.5 on each of January's 31 days.
CREATE VIEW rain_only AS SELECT day, latitude, 2 AS precipitation FROM simulated WHERE day < '2011-02';
SELECT count(*), sum(low < radiation AND radiation < high), max(abs(clearness(latitude, day, radiation) - 0.5))
FROM solar_series('rain_only', '{"fit":{"model":"adaptive","submodels":[{"inputs":["precipitation"],"coefficients":{"1":0.5}}]}}');
--> 31|31|0±1e-12

-- With a list of models it chooses as solar_fill does, and solar_fill with `adaptive` is solar_series.
CREATE TABLE filled AS SELECT * FROM solar_fill('simulated', '{"models":["cubic","hargreaves"]}');
SELECT sum(a.radiation = b.radiation AND a.model = b.source AND a.high = b.high) = (SELECT count(coalesce(sunshine, tmax)) FROM simulated WHERE radiation IS NULL)
FROM solar_series('simulated', '{"models":["cubic","hargreaves"]}') AS a JOIN filled AS b USING (day);
--> 1
SELECT sum(a.radiation = b.radiation AND a.source = b.model) FROM solar_fill('simulated', '{"models":["adaptive"]}') AS a JOIN series AS b USING (day);
--> 176

-- A new column raises no error in a study that does not need it.
CREATE VIEW traces AS SELECT *, 'T' AS precipitation, 'east' AS longitude FROM simulated WHERE day < '2012';
SELECT (SELECT count(*) FROM solar_fill('traces')), (SELECT count(*) FROM solar_compare('traces')), (SELECT count(*) FROM solar_qc('traces'));
--> 365|24|0
SELECT count(*) FROM solar_series('traces', '{"columns":{"longitude":null}}');
--! precipitation 'T' is not a number
SELECT * FROM solar_series('simulated', '{"neighbours":"no"}');
--! "neighbours" must be true or false
SELECT * FROM solar_series('simulated', '{"fit":"cubic"}');
--! a form without coefficients
SELECT * FROM solar_series('simulated', '{"fit":"fao56","models":["cubic"]}');
--! cannot go with a list of models
SELECT * FROM solar_fill('simulated', '{"neighbours":false}');
--! unknown option 'neighbours'
SELECT solar_estimate(fit, 40, 1, 5) FROM fits WHERE model = 'adaptive';
--! 'adaptive' looks at the days around, so it runs only in the studies
SELECT solar_fit('adaptive', 40, 1, 5, 5);
--! runs only in the studies
