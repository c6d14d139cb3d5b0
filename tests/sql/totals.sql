-- solar_totals, on SIMULATED stations at the equator whose radiation is the same on every day of a year:
-- 15 MJ/m² in 2015, 16 in 2016, and so on. tests/unit/test_totals.c has the intervals by hand.
CREATE TABLE dates AS
WITH n(value) AS (VALUES (0) UNION ALL SELECT value + 1 FROM n WHERE value < 923)
SELECT date('2015-07-01', value || ' days') AS day FROM n;
CREATE TABLE days AS SELECT day, 0 AS latitude, year_of(day) - 2000.0 AS radiation FROM dates;
CREATE TABLE months AS SELECT DISTINCT substr(day, 1, 7) AS day, latitude, radiation FROM days WHERE day < '2018';

-- The checks rightly doubt such a record, so only the first clause of a note is compared.
SELECT group_concat(name, ' ') FROM pragma_table_info('solar_totals');
--> station period days measured radiation total low high et0 note
SELECT station, period, days, measured, radiation, total, low, high, et0, CASE WHEN note LIKE 'the series%' THEN substr(note, 1, instr(note, ';') - 1) END
FROM solar_totals('days');
--> |2015|184|1.0|15.0|||||the series covers only 184 of its 365 days, so there is no total
--> |2016|366|1.0|16.0|5856.0|5856.0|5856.0||
--> |2017|365|1.0|17.0|6205.0|6205.0|6205.0||
--> |2018|9|1.0|18.0|||||the series covers only 9 of its 365 days, so there is no total
SELECT typeof(period), days, total FROM solar_totals('months');
--> text|184|
--> text|366|5856.0
--> text|365|6205.0
SELECT period, days, total FROM solar_totals('days', '{"by":"month"}') WHERE period IN ('2016-02', '2017-02', '2018-01');
--> 2016-02|29|464.0
--> 2017-02|28|476.0
--> 2018-01|9|

-- January has 31 days of 16, 31 of 17 and 9 of 18, and February 29 of 16 and 28 of 17. The mean February has 28 days.
SELECT period, days, radiation, total FROM solar_totals('days', '{"by":"mean_month"}') WHERE period IN ('Jan', 'Feb', 'Jul');
--> Jan|71|16.690141±1e-6|517.39437±1e-5
--> Feb|57|16.491228±1e-6|461.75439±1e-5
--> Jul|93|16.0|496.0
-- Each month counts by its length: those two, 122 days of 16.5 from March to June, and 184 of 16.
SELECT quote(period), days, total, radiation * 365 FROM solar_totals('days', '{"by":"mean_year"}');
--> NULL|924|5936.14875±1e-5|5936.14875±1e-5
SELECT period_kind, count(*) FROM solar_totals('days', '{"by":["mean_year","month","year","mean_month"]}') GROUP BY 1 ORDER BY 2;
--> mean_year|1
--> year|4
--> mean_month|12
--> month|31

-- One season, and one row.
CREATE VIEW season AS SELECT * FROM days WHERE day BETWEEN '2016-06-10' AND '2016-08-31';
SELECT period, days, radiation, total, CASE WHEN note LIKE 'the series%' THEN substr(note, 1, instr(note, ';') - 1) END
FROM solar_totals('season', '{"by":"mean_month"}') WHERE period IN ('May', 'Jun', 'Jul');
--> May|0|||the series has no value here
--> Jun|21|16.0||the series covers only 21 of its 30 days, so there is no total
--> Jul|31|16.0|496.0|
SELECT days, radiation, quote(total), quote(low), quote(high) FROM solar_totals('season', '{"by":"mean_year"}');
--> 83|16.0|NULL|NULL|NULL
CREATE VIEW one AS SELECT '2020-06-15' AS day, -33 AS latitude, 2.5 AS radiation;
SELECT period, days, radiation, quote(total) FROM solar_totals('one', '{"unit":"kWh/m2"}');
--> 2020|1|9.0|NULL

-- Long-term means name no year. By hand, Dubai's twelve times their days are 7,554.39 MJ/m².
CREATE VIRTUAL TABLE temp.cities USING station_file('fixtures/dubai-sharjah.csv');
SELECT station, quote(period), days, total, note FROM solar_totals('cities') WHERE station = 'Dubai';
--> Dubai|NULL|365|7554.39±1e-9|the rows name no year
SELECT period, total FROM solar_totals('cities', '{"by":"month"}') WHERE station = 'Dubai' LIMIT 1;
--> Jan|453.22±1e-9

-- Nothing is lost or counted twice in silence.
CREATE VIEW odd AS SELECT 'no date' AS station, NULL AS day, 0 AS latitude, 5 AS radiation
UNION ALL SELECT 'twice', day, NULL, radiation FROM days, (VALUES (1), (2)) WHERE day LIKE '2016%';
SELECT station, quote(period), quote(total), substr(note, 1, 27) FROM solar_totals('odd');
--> no date|NULL|NULL|the series has no value her
--> twice|'2016'|NULL|some days have several rows

-- With estimates, against the series summed in SQL by the formula of docs/totals.md.
.read fixtures/simulated.sql
CREATE TABLE series AS SELECT *, error, lasting_error FROM solar_series('simulated');
CREATE TABLE summed AS
SELECT substr(day, 1, 4) AS period, sum(radiation) AS total, avg(source = 'measured') AS measured, avg(diffuse) AS diffuse,
       total(lasting_error) AS lasting, 3 * total(error * error - lasting_error * lasting_error) AS variance,
       avg(et0) * count(*) AS et0
FROM series GROUP BY 1;
SELECT count(*), max(abs(t.total - s.total)), max(abs(t.measured - s.measured)), max(abs(t.diffuse - s.diffuse)),
       max(abs((high - t.total) * (t.total - low) / (1.645 * 1.645) - lasting * lasting - variance)), max(abs(t.et0 / s.et0 - 1)) < 0.01,
       min(high > low)
FROM solar_totals('simulated') AS t JOIN summed AS s USING (period);
--> 10|0±1e-9|0±1e-12|0±1e-12|0±1e-7|1|1
SELECT json_extract(value, '$.source'), json_extract(value, '$.days') = (SELECT count(*) FROM series WHERE source = json_extract(value, '$.source'))
FROM solar_totals('simulated', '{"by":"mean_year"}'), json_each(sources) ORDER BY 1;
--> measured|1
--> station|1

-- The options of solar_series reach it.
SELECT (SELECT sum(total) FROM solar_totals('simulated', '{"fit":"fao56"}')) - sum(radiation), abs(sum(radiation) - (SELECT sum(radiation) FROM series)) > 1
FROM solar_series('simulated', '{"fit":"fao56"}');
--> 0±1e-8|1

-- A day without temperatures takes its own month's mean et0; with too many of them there is no sum.
CREATE VIEW gappy AS SELECT day, latitude, radiation, CASE WHEN day NOT BETWEEN '2012-07-02' AND '2012-07-31' THEN 30 END AS tmax, 15 AS tmin
FROM simulated WHERE day LIKE '2012%';
SELECT (SELECT et0 FROM solar_totals('gappy')) - sum(et0) - 30 * sum(et0 * (day = '2012-07-01')) FROM solar_series('gappy');
--> 0±1e-9
SELECT quote(et0), note LIKE '%only 1 of the 31 days have an et0' FROM solar_totals('gappy', '{"by":"month"}') WHERE period = '2012-07';
--> NULL|1

-- What puts a total in doubt is in its note.
CREATE VIEW wrong_unit AS SELECT day, latitude, radiation / 3.6 AS radiation, sunshine FROM simulated WHERE day < '2013';
SELECT min(note LIKE '%kWh/m²%') FROM solar_totals('wrong_unit');
--> 1
CREATE VIEW holed AS SELECT * FROM days WHERE day NOT BETWEEN '2017-03' AND '2017-05';
SELECT period, climate * days, note LIKE '%61 days have no weather to go by%', low < total AND total < high FROM solar_totals('holed') WHERE period = '2017';
--> 2017|61±1e-9|1|1

-- At the South Pole a month of night has a total of 0.
CREATE VIEW pole AS SELECT day, -90 AS latitude, 0.6 * daylength(-90, day) * (day_of_year(day) * 7 % 11) / 10 AS sunshine FROM dates;
SELECT total, low, high FROM solar_totals('pole', '{"by":"month"}') WHERE period = '2016-06';
--> 0.0|0.0|0.0

SELECT * FROM solar_totals('days', '{"by":"week"}');
--! mean_month
SELECT * FROM solar_series('days', '{"by":"year"}');
--! unknown option 'by'
SELECT * FROM solar_totals('nowhere');
--! solar_totals(): no such table: nowhere
CREATE VIEW stored AS SELECT * FROM solar_totals('days');
SELECT * FROM stored;
--! unsafe use of virtual table
