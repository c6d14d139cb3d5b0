-- Rules that the docs state with a figure, tried on both sides of it. The data are simulated, and the answers are by hand.
.read fixtures/simulated.sql

-- Each unit of sunshine is told its own divisor.
CREATE VIEW clocks AS SELECT column1 AS station, day, latitude, sunshine * column1 AS sunshine FROM simulated, (VALUES (1), (10), (60), (3600)) WHERE day < '2012';
SELECT station, problem LIKE 'sunshine looks like ' || CASE station WHEN 10 THEN 'tenths' WHEN 60 THEN 'minutes' ELSE 'seconds' END || '%divide it by ' || station || '.'
FROM solar_qc('clocks') WHERE kind = 'unit' ORDER BY 1;
--> 10|1
--> 60|1
--> 3600|1

-- Twelve days at one value are a stuck sensor, but not in fog, nor under a clear or covered sky.
CREATE VIEW spells AS
SELECT column1 AS station, day, latitude, iif(day BETWEEN '2011-01-10' AND '2011-01-21', column2, 40 + day_of_year(day) * 7 % 50) AS humidity,
       iif(day BETWEEN '2011-01-10' AND '2011-01-21', column3, 1 + day_of_year(day) % 7) AS cloud
FROM simulated, (VALUES ('fog', 100, 8), ('mist', 99, 0), ('stuck', 98, 7)) WHERE day < '2012';
SELECT station, variable, count(*), min(day) FROM solar_qc('spells') WHERE kind = 'stuck' GROUP BY 1, 2;
--> stuck|cloud|12|2011-01-10
--> stuck|humidity|12|2011-01-10

-- The day of test_from is scored, and not learnt from: 1 to 31 December, against a fit of the days before.
CREATE VIEW year AS SELECT day, latitude, coalesce(sunshine, 3) AS sunshine, coalesce(radiation, 6) AS radiation FROM simulated WHERE day < '2012';
SELECT n, rmse - (SELECT rmse(solar_estimate(fit, latitude, day, sunshine), radiation)
                  FROM year, (SELECT solar_fit('angstrom', latitude, day, radiation, sunshine) AS fit FROM year WHERE day < '2011-12') WHERE day >= '2011-12')
FROM solar_compare('year', '{"test_from":"2011-12-01","models":["angstrom"]}');
--> 31|0±1e-9

-- A logger must cover 90% of the day's H0. On the equator, the m minutes about noon hold sin(m/8 degrees) of it:
-- 8.7% for 40 minutes, and 11.3% for 52. In mid-April the sun keeps the clock's time.
SELECT column1, daily_radiation(0, 0, unixepoch('2021-04-15') + 60 * value, 200, 60) NOT NULL
FROM (VALUES (40), (52)), generate_series(1, 1440) WHERE abs(value - 720.5) > column1 / 2 GROUP BY 1;
--> 40|1
--> 52|0

-- Of 24 hourly readings, rain needs 22 (90%) and a mean 20 (80%).
CREATE VIEW hourly AS
SELECT datetime(column1, value || ' hours') AS time, iif(value BETWEEN 5 AND 28 - column2, NULL, 0.5) AS "rain (mm)",
       iif(value BETWEEN 5 AND 28 - column2, NULL, 60) AS "humidity (%)"
FROM (VALUES ('2021-06-01', 22), ('2021-06-02', 21), ('2021-06-03', 20), ('2021-06-04', 19)), generate_series(0, 23);
SELECT day, precipitation, humidity FROM solar_read('table:hourly');
--> 2021-06-01|11±1e-9|60.0
--> 2021-06-02||60.0
--> 2021-06-03||60.0
--> 2021-06-04||
