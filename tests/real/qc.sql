.import --csv $SHARED/stations/daily.csv five
.import --csv $SHARED/world/daily.csv world
CREATE TABLE sound AS
SELECT station, day, latitude + 0 AS latitude, to_number(elevation) AS elevation, to_number(radiation) AS radiation, to_number(sunshine) AS sunshine,
       to_number(tmax) AS tmax, to_number(tmin) AS tmin, to_number(humidity) AS humidity, to_number(precipitation) AS precipitation
FROM world;
CREATE INDEX sound_days ON sound(station, day);

-- The five unedited stations: under 0.1% of the days, and eight steps or drifts.
CREATE TABLE findings AS SELECT *, kind FROM solar_qc('five');
SELECT max((SELECT count(DISTINCT day) FROM findings WHERE station = o.station) * 1.0 / days) < 0.001
FROM (SELECT station, count(*) AS days FROM five GROUP BY 1) AS o;
--> 1
SELECT kind, count(*) FROM findings WHERE kind NOT IN ('impossible', 'contradiction') GROUP BY 1;
--> drift|1
--> step|7
CREATE VIRTUAL TABLE temp.belo USING station_file('$SHARED/stations/inmet-belo-horizonte.csv');
SELECT count(*) FROM solar_qc('belo', '{"latitude":-19.934,"columns":{"day":"Data Medicao","sunshine":"INSOLACAO TOTAL, DIARIO(h)",
    "tmax":"TEMPERATURA MAXIMA, DIARIA(°C)","tmin":"TEMPERATURA MINIMA, DIARIA(°C)"}}') WHERE affects_results;
--> 0

-- Under 3% of the world's stations have a fault of the whole record, also when rain is asked for.
SELECT count(DISTINCT station) < 0.03 * 241 FROM solar_qc('world', '{"columns":{"precipitation":"precipitation"}}')
WHERE affects_results AND kind NOT IN ('step', 'drift');
--> 1

-- Faults planted in De Bilt.
CREATE TABLE planted AS
SELECT fault AS station, day, iif(fault = 'sign', -52.1, 52.1) AS latitude, sunshine, tmax, tmin,
       CASE fault WHEN 'stuck' THEN iif(day BETWEEN '2001-04-10' AND '2001-04-16', 12.34, radiation)
                  WHEN 'step' THEN radiation * iif(day >= '2005-03-15', 0.9, 1)
                  WHEN 'drift' THEN radiation * (1 - 0.004 * (julianday(day) - julianday('1980-01-01')) / 365)
                  WHEN 'unit' THEN radiation * 100 ELSE radiation END AS radiation
FROM five, (SELECT column1 AS fault FROM (VALUES ('stuck'), ('step'), ('drift'), ('unit'), ('sign'), ('repeat')))
WHERE station = 'de-bilt';
INSERT INTO planted SELECT * FROM planted WHERE station = 'repeat' AND day = '1999-09-09';
SELECT station, kind, count(*), iif(station = 'step', abs(julianday(day) - julianday('2005-03-15')) < 183, min(day))
FROM solar_qc('planted') WHERE kind NOT IN ('impossible', 'contradiction') GROUP BY 1, 2;
--> drift|drift|1|
--> repeat|duplicate|1|1999-09-09
--> sign|latitude|1|
--> step|step|1|1
--> stuck|stuck|7|2001-04-10
--> unit|unit|1|

-- Each fault is planted at every station of the world's that has the variable. `found` is the share
-- of them that get the finding which the view `fault` names.
CREATE TABLE months AS
SELECT station, substr(day, 1, 7) AS day, latitude, elevation, avg(radiation) AS radiation, avg(sunshine) AS sunshine
FROM sound GROUP BY 1, 2 HAVING count(*) >= 20;
CREATE TEMP VIEW found AS
SELECT (SELECT count(DISTINCT station) FROM solar_qc('fault') WHERE affects_results AND kind = (SELECT wanted FROM fault LIMIT 1))
       * 1.0 / (SELECT count(DISTINCT station) FROM fault) AS share;

CREATE TEMP VIEW fault AS SELECT 'scale' AS wanted, station, day, latitude, elevation, radiation * 0.48 AS radiation FROM sound;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'scale' AS wanted, station, day, latitude, elevation, radiation * 1.25 AS radiation FROM sound;
SELECT share >= 0.98 FROM found;
--> 1
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'scale' AS wanted, station, day, latitude, radiation * 24 / daylength(latitude, day) AS radiation FROM sound;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'totals' AS wanted, station, day, latitude, radiation * days_in(day) AS radiation FROM months;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'totals' AS wanted, station, day, latitude, sunshine * days_in(day) AS sunshine FROM months WHERE sunshine NOT NULL;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'time_step' AS wanted, station, day || '-15' AS day, latitude, radiation FROM months;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'shift' AS wanted, station, day, latitude, radiation, lag(sunshine) OVER (PARTITION BY station ORDER BY day) AS sunshine
FROM sound WHERE sunshine NOT NULL;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'shift' AS wanted, station, day, latitude, radiation, lead(tmax) OVER days AS tmax, lead(tmin) OVER days AS tmin
FROM sound WHERE tmax NOT NULL WINDOW days AS (PARTITION BY station ORDER BY day);
SELECT share >= 0.95 FROM found;
--> 1
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'unit' AS wanted, station, day, latitude, tmax * 1.8 + 32 AS tmax, tmin * 1.8 + 32 AS tmin
FROM sound WHERE tmax NOT NULL AND month_of(day) IN (12, 1, 2);
SELECT share >= 0.95 FROM found;
--> 1
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'unit' AS wanted, station, day, latitude, round(precipitation / 25.4, 2) AS precipitation FROM sound WHERE precipitation NOT NULL;
SELECT share >= 0.99 FROM found;
--> 1
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'latitude' AS wanted, station, day, -latitude AS latitude, tmax, tmin FROM sound WHERE tmax NOT NULL AND abs(latitude) >= 10;
SELECT share FROM found;
--> 1.0
DROP VIEW fault;
CREATE TEMP VIEW fault AS SELECT 'stuck' AS wanted, station, day, latitude, iif(day BETWEEN '2019-01' AND '2019-03', 0, sunshine) AS sunshine
FROM sound WHERE station IN (SELECT station FROM sound WHERE day = '2019-02-01' AND sunshine NOT NULL);
SELECT share FROM found;
--> 1.0
