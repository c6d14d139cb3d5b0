-- Faults of a whole record, planted in the simulated station. It is also moved to other latitudes,
-- with the same K and s, and in the south half a year on.
.read fixtures/simulated.sql
CREATE TABLE places AS
SELECT station, day, latitude, k * extraterrestrial(latitude, day) AS radiation, s * daylength(latitude, day) AS sunshine,
       tmax - cooler AS tmax, tmin - cooler AS tmin, humidity, cloud
FROM (SELECT column1 AS station, column2 AS latitude, column3 AS cooler, date(day, iif(column2 < 0, '+183 days', '+0 days')) AS day,
             clearness(40.4, day, radiation) AS k, sunshine_ratio(40.4, day, sunshine) AS s, tmax, tmin, humidity, cloud
      FROM (VALUES ('north', 40.4, 0), ('south', -33.9, 0), ('tropics', 14.6, -2), ('polar', 69.7, 15)), simulated
      WHERE day < '2015');
CREATE TABLE months AS
SELECT station, substr(day, 1, 7) AS day, latitude, avg(radiation) AS radiation, avg(sunshine) AS sunshine FROM places GROUP BY 1, 2;
CREATE VIEW north AS SELECT * FROM places WHERE station = 'north';
CREATE TABLE t(station, day, latitude, radiation, sunshine, tmax, tmin, humidity, cloud);
CREATE TEMP VIEW found AS SELECT *, kind FROM solar_qc('t') WHERE affects_results;
CREATE TEMP VIEW kinds AS SELECT kind, variable, count(DISTINCT station) FROM found GROUP BY 1, 2;

-- Sound records have none: whole, one season, one month, or as monthly means.
INSERT INTO t SELECT * FROM places;
INSERT INTO t SELECT station || (month_of(day) / 3), day, latitude, radiation, sunshine, tmax, tmin, humidity, cloud FROM places;
INSERT INTO t(station, day, latitude, tmax, tmin) SELECT station || substr(day, 1, 7), day, latitude, tmax, tmin FROM places;
INSERT INTO t(station, day, latitude, radiation) SELECT station || ' H ' || substr(day, 1, 7), day, latitude, radiation FROM places;
INSERT INTO t(station, day, latitude, radiation, sunshine) SELECT station || ' months', day, latitude, radiation, sunshine FROM months;
SELECT count(*), (SELECT count(note) FROM solar_fill('places')) FROM found;
--> 0|0

-- Scale: the value is the planted factor, as the simulated clearest days are within 5% of FAO's clear sky.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation) SELECT column1 || ' ' || station, day, latitude, radiation * column1
FROM places, (VALUES (0.1), (0.408), (0.48), (0.7), (1.25), (2), (3.6));
SELECT kind, count(*), max(abs(value / station - 1)) FROM found;
--> scale|28|0±0.06
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation) SELECT station, day, latitude, radiation * 24 / daylength(latitude, day) FROM places WHERE latitude < 50;
INSERT INTO t(station, day, latitude, radiation, sunshine) SELECT station || ' months', day, latitude, radiation * 0.48, sunshine FROM months;
INSERT INTO t(station, day, latitude, radiation, sunshine) SELECT 'winter', day, latitude, radiation * 1.3, sunshine FROM north WHERE month_of(day) IN (12, 1, 2);
INSERT INTO t(station, day, latitude, radiation, sunshine) SELECT 'June', day, latitude, radiation * 0.48, sunshine FROM north WHERE day LIKE '2012-06%';
SELECT * FROM kinds;
--> scale|radiation|9

-- Codes for a missing value are no scale, and 4,500 m explains a sky that is a tenth brighter.
CREATE VIEW coded AS SELECT day, latitude, iif(day_of_year(day) % 12, radiation, 99.9) AS radiation FROM north;
CREATE VIEW high AS SELECT day, latitude, radiation * 1.14 AS radiation FROM north;
SELECT (SELECT count(*) FROM solar_qc('coded') WHERE affects_results), (SELECT count(*) FROM solar_qc('high', '{"elevation":4500}') WHERE affects_results),
       (SELECT kind FROM solar_qc('high', '{"elevation":10}') WHERE affects_results);
--> 0|0|scale

-- Totals, together, alone, in kWh/m², and stamped on a day; and what is merely another unit.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT station, day, latitude, radiation * days_in(day), sunshine * days_in(day) FROM months
UNION ALL SELECT station || ' H', day, latitude, radiation * days_in(day), NULL FROM months
UNION ALL SELECT station || ' n', day, latitude, NULL, sunshine * days_in(day) FROM months
UNION ALL SELECT station || ' kWh', day, latitude, radiation * days_in(day) / 3.6, sunshine * days_in(day) FROM months WHERE station = 'south'
UNION ALL SELECT station || ' stamped', day || '-01', latitude, NULL, sunshine * days_in(day) FROM months WHERE station = 'south';
SELECT kind, variable, count(*), sum(problem LIKE '%days_in(day)%'), sum(problem LIKE '%totals in kWh/m²%') FROM found GROUP BY 1, 2;
--> time_step|day|1|0|0
--> totals|radiation|9|9|1
--> totals|sunshine|10|10|0
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT column1, day, latitude, from_mj(radiation, column1), sunshine FROM months, (VALUES ('W/m2'), ('langley'), ('kWh/m2'), ('J/cm2')) WHERE station = 'north'
UNION ALL SELECT ' ' || column1, day, latitude, radiation, sunshine * column1 FROM months, (VALUES (10), (60)) WHERE station = 'north';
SELECT kind, count(*), min(instr(problem, station) > 0) FROM found;
--> unit|6|1

-- Shifts: each variable in each direction. 1 is a day late.
DELETE FROM t;
INSERT INTO t SELECT column1 || ' ' || column2, a.day, a.latitude, iif(column1 = 'radiation', b.radiation, a.radiation),
       iif(column1 = 'sunshine', b.sunshine, a.sunshine), iif(column1 = 'tmax', b.tmax, a.tmax), iif(column1 = 'tmax', b.tmin, a.tmin),
       iif(column1 = 'humidity', b.humidity, a.humidity), iif(column1 = 'cloud', b.cloud, a.cloud)
FROM north AS a JOIN (VALUES ('radiation', 1), ('radiation', -1), ('sunshine', 1), ('sunshine', -1), ('tmax', 1), ('tmax', -1),
                             ('humidity', 1), ('humidity', -1), ('cloud', 1), ('cloud', -1))
JOIN north AS b ON b.day = date(a.day, -column2 || ' days');
SELECT count(*), sum(kind = 'shift' AND station = printf('%s %d', variable, value)),
       sum(problem LIKE iif(value > 0, '%a day late%lead()%', '%a day early%lag()%')) FROM found;
--> 10|10|10
-- The days are not blamed one by one, and a fit hears of the shift only if it takes that input.
SELECT count(*) FROM solar_qc('t') WHERE station = 'sunshine 1' AND variable <> 'cloud';
--> 1
SELECT solar_fit('angstrom', latitude, day, radiation, sunshine) LIKE '%sunshine seems to be booked a day late%',
       solar_fit('hargreaves', latitude, day, radiation, tmax, tmin) ->> 'warnings' FROM t WHERE station = 'sunshine 1';
--> 1|[]
SELECT model, note IS NOT NULL FROM solar_compare('t', '{"models":["angstrom","hargreaves"]}') WHERE station = 'sunshine 1' ORDER BY 1;
--> angstrom|1
--> hargreaves|0
-- One year of four, one month alone, and a station without radiation.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine, tmax, tmin, cloud)
SELECT 'year', day, latitude, radiation, iif(day LIKE '2013%', lag(sunshine) OVER (ORDER BY day), sunshine), NULL, NULL, NULL FROM north
UNION ALL SELECT 'month', day, latitude, radiation, lag(sunshine) OVER (ORDER BY day), NULL, NULL, NULL FROM north WHERE day LIKE '2012-04%'
UNION ALL SELECT 'unmeasured', day, latitude, NULL, lag(sunshine) OVER (ORDER BY day), tmax, tmin, cloud FROM north;
SELECT station, kind, variable, value, problem LIKE '%from about%2013%' FROM found;
--> month|shift|sunshine|1.0|0
--> unmeasured|shift|sunshine|1.0|0
--> year|shift|sunshine|1.0|1

-- Parts of days, at any step and however they are stamped; the value is the rows in a day.
DELETE FROM t;
INSERT INTO t(station, day, latitude, sunshine)
SELECT column1 || ' ' || column2, CASE column2 WHEN 'text' THEN datetime(at, 'unixepoch') WHEN 'unix' THEN at WHEN 'julian' THEN julianday(at, 'unixepoch')
                                               ELSE date(at, 'unixepoch') END, 40.4, sunshine / column1
FROM (SELECT *, strftime('%s', day) + value * 86400 / column1 AS at
      FROM north, (VALUES (2, 'text'), (4, 'unix'), (8, 'julian'), (24, 'text'), (24, 'dates'), (144, 'unix')), generate_series(0, 143)
      WHERE day LIKE '2012-06%' AND value < column1);
SELECT kind, count(*), sum(value = station + 0), sum(problem LIKE '%roll them up%') FROM solar_qc('t');
--> time_step|6|6|6
SELECT solar_fit('angstrom', latitude, day, 1, sunshine) LIKE '%the rows are hours%' FROM t WHERE station = '24 text';
--> 1
-- A table that was loaded thrice has duplicates, and so does one whose stamps follow summer time.
DELETE FROM t;
INSERT INTO t SELECT north.* FROM north, generate_series(1, 3) WHERE day LIKE '2012-06%';
INSERT INTO t(station, day, latitude, sunshine)
SELECT 'clocks', datetime(day, iif(month_of(day) BETWEEN 4 AND 10, '-1 hour', '+0 hours')), latitude, sunshine FROM north;
SELECT station, kind, count(*) FROM solar_qc('t') WHERE variable = 'day' GROUP BY 1, 2;
--> clocks|duplicate|4
--> north|duplicate|60
-- Where only one month is in hours, the other days are studied as ever.
DELETE FROM t;
INSERT INTO t SELECT * FROM north WHERE day NOT LIKE '2012-06%';
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT station, day || printf(' %02d:00', value), latitude, radiation / 24, sunshine / 24 FROM north, generate_series(0, 23) WHERE day LIKE '2012-06%';
SELECT kind, value, problem LIKE '%rows of 30 of the days%' FROM solar_qc('t') WHERE variable = 'day';
--> time_step|24.0|1
SELECT count(radiation) FILTER (WHERE day LIKE '2012-06%'), count(low) > 0, count(*) = count(note) FROM solar_fill('t');
--> 0|1|1

-- Ten digits: one value is Unix seconds, and a column of dates and hours is found out.
DELETE FROM t;
INSERT INTO t(station, day, latitude, sunshine)
SELECT 'numbers', strftime('%Y%m%d08', day) + 0, latitude, sunshine FROM north UNION ALL SELECT 'text', strftime('%Y%m%d24', day), latitude, sunshine FROM north
UNION ALL SELECT 'one', 2020061508, 40.4, 5 UNION ALL SELECT 'seconds', strftime('%s', day, '+22 years') + 0, latitude, 0.5 * sunshine FROM north;
SELECT station, kind, problem LIKE '%YYYYMMDDHH%', to_day(2020061508) FROM found;
--> numbers|time_step|1|2034-01-05
--> text|time_step|1|2034-01-05

-- Months that are stamped on a day, also in part of a record; mixed with days; and as numbers.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT station || column1, date(day || '-01', column1, column2), latitude, radiation, sunshine
FROM months, (VALUES ('+0 days', '+0 days'), ('+14 days', '+0 days'), ('+1 month', '-1 day'))
UNION ALL SELECT 'short', day || '-15', latitude, radiation, sunshine FROM months WHERE station = 'north' AND day < '2011-04';
SELECT kind, count(*), sum(problem LIKE '%the month alone%') FROM found;
--> time_step|13|13
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT column1, day || column2, latitude, radiation, sunshine FROM months, (VALUES ('mixed', ''), ('stamped', '-01')) WHERE station = 'north' AND day < '2013'
UNION ALL SELECT column1, day, latitude, radiation, sunshine FROM north, (VALUES ('mixed'), ('stamped')) WHERE day > '2013'
UNION ALL SELECT 'numbers', month_of(day), latitude, radiation, sunshine FROM months WHERE station = 'north' AND day < '2012'
UNION ALL SELECT 'mean days', mean_day(month_of(day)), latitude, radiation, sunshine FROM months WHERE station = 'north' AND day < '2012'
UNION ALL SELECT 'weekly', day, latitude, radiation, sunshine FROM north WHERE strftime('%w', day) = '1';
SELECT station, kind, substr(problem, 1, 27) FROM found;
--> mixed|time_step|Months are mixed with days:
--> numbers|time_step|Day is always 1 to 12, whic
--> stamped|time_step|Some rows are a month apart

-- Units and signs where there is no radiation to check against.
DELETE FROM t;
INSERT INTO t(station, day, latitude, tmax, tmin)
SELECT station || (month_of(day) / 3), day, latitude, tmax * 1.8 + 32, tmin * 1.8 + 32 FROM places WHERE station <> 'polar' AND month_of(day) < 12;
SELECT kind, count(DISTINCT station) FROM found GROUP BY 1;
--> unit|12
DELETE FROM t;
INSERT INTO t(station, day, latitude, tmax, tmin) SELECT station, day, -latitude, tmax, tmin FROM places
UNION ALL SELECT 'half a year', day, -latitude, tmax, tmin FROM north WHERE day < '2011-07';
SELECT * FROM kinds;
--> latitude|latitude|5
DELETE FROM t;
INSERT INTO t(station, day, latitude, sunshine, humidity, cloud)
SELECT station, day, latitude, iif(day = '2012-06-10', 1.01, sunshine_ratio(latitude, day, sunshine)), humidity / 100.0, cloud / 8.0 FROM places
UNION ALL SELECT 'a month', day, latitude, sunshine_ratio(latitude, day, sunshine), NULL, NULL FROM north WHERE day LIKE '2012-02%';
SELECT * FROM kinds;
--> unit|cloud|4
--> unit|humidity|4
--> unit|sunshine|5

-- Several places: far apart, or close together and at once. A move across town is one place.
DELETE FROM t;
INSERT INTO t(station, day, latitude, sunshine)
SELECT 'far', day, latitude, sunshine FROM places WHERE station IN ('north', 'tropics')
UNION ALL SELECT 'in turn', day, iif(day < '2013', 40.4, 41.5), sunshine FROM north
UNION ALL SELECT 'near', day, column1, sunshine FROM north, (VALUES (40.4), (40.45))
UNION ALL SELECT 'moved', day, iif(day < '2013', 40.4, 40.45), sunshine FROM north;
SELECT group_concat(station), min(kind = 'latitude' AND problem LIKE '%several places%') FROM found;
--> far,in turn,near|1

-- Precipitation that nobody asked for can be in inches, but its odd days change nothing.
CREATE VIEW rain AS SELECT *, round(max(0, cloud - 5) * max(0, humidity - 60) / 7.0, 1) AS mm FROM north;
CREATE VIEW inches AS SELECT *, round(mm / 25.4, 2) AS precipitation FROM rain;
CREATE VIEW traces AS SELECT *, CASE day_of_year(day) WHEN 1 THEN 'T' WHEN 2 THEN -999 ELSE mm END AS precipitation, 2 AS wind FROM rain;
SELECT kind, variable, problem LIKE '%inches%25.4%', (SELECT count(note) FROM solar_fill('inches')), (SELECT count(*) FROM solar_qc('traces')) - (SELECT count(*) FROM solar_qc('north'))
FROM solar_qc('inches') WHERE day IS NULL;
--> unit|precipitation|1|0|0

-- A dead recorder: a year, by the climate alone; a week, by the radiation; months of means.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine, tmax, tmin)
SELECT station, day, latitude, iif(day LIKE '2013%', NULL, radiation), iif(day LIKE '2013%', 0, sunshine), tmax, tmin FROM places
UNION ALL SELECT 'week', day, latitude, radiation, iif(day BETWEEN '2012-07-01' AND '2012-07-07', 0, sunshine), NULL, NULL FROM north
UNION ALL SELECT 'months', day, latitude, NULL, iif(day LIKE '2013%', 0, sunshine), NULL, NULL FROM months WHERE station = 'north';
SELECT station, count(*) FILTER (WHERE day LIKE '2013%'), count(*) FILTER (WHERE day NOT LIKE '2013%'), sum(affects_results)
FROM solar_qc('t') WHERE kind = 'stuck' AND station <> 'polar' GROUP BY 1;
--> months|12|0|1
--> north|365|0±2|1
--> south|365|0±2|1
--> tropics|365|0±2|1
--> week|0|7|1
SELECT station, sum(f.radiation) / sum(p.radiation), min(note LIKE '%stuck at 0%') FROM solar_fill('t') AS f JOIN places AS p USING (station, day)
WHERE day LIKE '2013%' AND f.radiation NOT NULL AND p.radiation NOT NULL GROUP BY 1;
--> north|1±0.05|1
--> polar|1±0.05|1
--> south|1±0.05|1
--> tropics|1±0.05|1
-- Hills hide the sun for two months of every winter, and a dull spell is borne out by the radiation.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT 'valley', day, latitude, NULL, iif(month_of(day) IN (12, 1), 0, sunshine) FROM north
UNION ALL SELECT 'dull', day, latitude, iif(day LIKE '2012-11%', extraterrestrial(latitude, day) * 0.15, radiation), iif(day LIKE '2012-11%', 0, sunshine) FROM north;
SELECT count(*) FROM solar_qc('t') WHERE kind = 'stuck';
--> 0

-- Steps, drifts and long stuck runs reach the notes; a short run does not.
DELETE FROM t;
INSERT INTO t(station, day, latitude, radiation, sunshine)
SELECT column1, day, latitude, radiation * CASE column1 WHEN 'steps' THEN iif(day < '2014', 1, 0.9) * iif(day < '2018', 1, 0.7)
           WHEN 'drift' THEN 1 - 0.015 * (julianday(day) - julianday('2011-01-01')) / 365 ELSE 1 END,
       iif(day >= '2012-03' AND day < CASE column1 WHEN 'long' THEN '2012-06' WHEN 'short' THEN '2012-03-09' END, 6.5, sunshine)
FROM simulated, (VALUES ('steps'), ('drift'), ('long'), ('short'));
SELECT DISTINCT station, substr(note, 1, 33), note LIKE '%; solar_qc finds more' FROM solar_fill('t');
--> drift|radiation drifts down against the|0
--> long|sunshine is stuck at 6.5 for 92 d|0
--> short||
--> steps|radiation takes a step down of 30|1
SELECT count(note) FROM solar_compare('t') WHERE rank = 1;
--> 3

-- A fit of many batches finds the same as solar_qc.
SELECT solar_fit('angstrom', latitude, day, radiation * 0.48, sunshine) ->> '$.warnings[0]' LIKE '%get 0.4_ times the clear sky%',
       solar_fit('hargreaves', -latitude, day, radiation, tmax, tmin) ->> 'warnings' LIKE '["latitude -40.4 seems%try 40.4"]',
       solar_fit('angstrom', latitude, day, iif(day < '2014', radiation, radiation * 100), sunshine) ->> 'warnings' LIKE '%J/cm²%'
FROM simulated;
--> 1|1|1
SELECT solar_fit('angstrom', latitude, day, radiation * days_in(day), sunshine * days_in(day)) ->> 'message' LIKE '%monthly totals%',
       solar_fit('angstrom', latitude, day || '-01', radiation, sunshine) ->> 'warnings' LIKE '%a month apart%'
FROM months WHERE station = 'north';
--> 1|1
-- One fit over several places is no fault.
SELECT solar_fit('angstrom', latitude, day, radiation, sunshine) ->> 'warnings' FROM (SELECT * FROM places ORDER BY day);
--> []
