-- Values that no working instrument gives are found, reach the note, and spoil no estimate.
.read fixtures/simulated.sql
--include tests/sql/setup/neighbours.sql
CREATE TABLE sound AS SELECT day, 40 AS latitude, k * extraterrestrial(40, day) AS radiation, tmax, tmin, humidity, precipitation FROM sky;

-- A covered pyranometer for 20 days gives the same estimates as no readings would. Three very dark days are weather.
CREATE VIEW covered AS
SELECT column1 AS station, day, latitude, tmax, tmin,
       CASE WHEN day LIKE '2016-09%' THEN NULL WHEN day BETWEEN '2015-09-01' AND '2015-09-20' THEN column2 * radiation
            WHEN day BETWEEN '2014-05-01' AND '2014-05-03' THEN 0.025 * extraterrestrial(40, day) ELSE radiation END AS radiation
FROM sound, (VALUES ('covered', 0.02), ('absent', NULL));
SELECT station, count(*), min(day), max(day), sum(affects_results) FROM solar_qc('covered') WHERE kind = 'stuck' GROUP BY 1;
--> covered|20|2015-09-01|2015-09-20|1
CREATE VIEW twice AS SELECT * FROM covered UNION ALL SELECT * FROM covered WHERE day LIKE '2015-09-1%';
CREATE TABLE series AS SELECT * FROM solar_series('twice') WHERE day LIKE '2016-09%';
SELECT sum(a.radiation = b.radiation), sum(a.note LIKE '%stuck near 0 for 20 days from 1 September 2015%')
FROM series AS a JOIN series AS b USING (day) WHERE a.station = 'covered' AND b.station = 'absent';
--> 30|30

-- A mean that was copied into tmax and tmin, and a humidity that is stuck, are as good as missing.
CREATE VIEW flat AS
SELECT column1 AS station, day, latitude, precipitation, tmin + CASE WHEN day LIKE '2015-06%' THEN column2 ELSE 0 END AS tmin,
       CASE WHEN day LIKE '2015-06%' THEN tmin + column2 ELSE tmax END AS tmax,
       CASE WHEN day BETWEEN '2016-03' AND '2016-06' THEN column3 ELSE humidity END AS humidity
FROM sound, (VALUES ('flat', 0, 12), ('absent', NULL, NULL));
SELECT variable, day, problem LIKE '%range from tmin to tmax is stuck at 0%' FROM solar_qc('flat') WHERE affects_results;
--> tmax|2015-06-01|1
--> humidity|2016-03-01|0
CREATE TABLE both AS SELECT * FROM solar_series('flat');
SELECT sum(a.radiation = b.radiation), sum(a.note LIKE '%stuck%') FROM both AS a JOIN both AS b USING (day) WHERE a.station = 'flat' AND b.station = 'absent';
--> 1096|1096

-- Zeros in place of a rain gauge, or of an observer, cannot be told from a desert, so they get a note.
CREATE VIEW zeros AS SELECT day, latitude, tmax, tmin, 0 AS precipitation, 0 AS cloud FROM sound;
SELECT sum(note LIKE 'cloud is stuck at 0 for 1096 days%') FROM solar_series('zeros');
--> 1096
SELECT sum(note LIKE 'precipitation is stuck at 0 for 1096 days%') FROM solar_series('zeros', '{"columns":{"cloud":null}}');
--> 1096

-- One dark day is no climate: the year's true values stay within the intervals.
CREATE VIEW once AS SELECT day, latitude, CASE day WHEN '2014-01-10' THEN 0.15 * extraterrestrial(40, day) END AS radiation FROM sound;
SELECT avg(sound.radiation BETWEEN low AND high) > 0.8 FROM solar_series('once') JOIN sound USING (day) WHERE source = 'climate';
--> 1

-- A given fit that fails a row says so.
CREATE VIEW sunny AS SELECT day, 40 AS latitude, CASE WHEN day < '2016' THEN daylength(40, day) * 0.9 END AS sunshine, tmax, tmin FROM sky;
SELECT model, min(day), caution FROM solar_series('sunny', '{"fit":{"model":"angstrom","coefficients":[0.4,0.6]}}') WHERE model NOT NULL GROUP BY 1, 3;
--> angstrom|2014-01-01|the model gives more than a clear sky does, so this may be far off
--> world|2016-01-01|the given fit is for other inputs, or another time step
CREATE TABLE stored AS SELECT fit FROM solar_compare('sound', '{"models":["adaptive"]}');
SELECT count(*) FROM stored, solar_series('sunny', json_object('fit', json_set(fit, '$.step', 'week')));
--! "step" is neither day nor month
SELECT count(*) FROM stored, solar_series('sunny', json_object('fit', json_set(fit, '$.submodels[0].noise', -1)));
--! "noise" or "bias" is outside 0..1

-- A column that never varies is a setting, and is used even where absent days cut it into runs.
CREATE VIEW setting AS SELECT day, latitude, 25 AS tmax, 12 AS tmin FROM sound WHERE day NOT LIKE '%-07-01';
SELECT sum(source = 'world'), sum(source = 'climate') FROM solar_series('setting');
--> 1093|3
