-- A study's stations are chosen as the table itself would choose them.
.read fixtures/simulated.sql
--include tests/sql/setup/neighbours.sql
INSERT INTO sites VALUES ('260', 40, 0, 0, 1), ('Ash', 40.3, 0, 0, NULL), ('Elm', 40, 0.4, 0, 1), (NULL, 40.2, 0.2, 0, NULL);
CREATE TABLE t(station TEXT COLLATE NOCASE, day, latitude, longitude, radiation, tmax, tmin);
INSERT INTO t SELECT station, day, latitude, longitude, radiation, tmax, tmin FROM places WHERE day < '2015';
SELECT (SELECT count(*) FROM solar_fill('t') WHERE station IN (260, 'ASH', 'none', NULL)),
       (SELECT count(*) FROM solar_series('t') WHERE station IN (SELECT station FROM t WHERE 0)),
       (SELECT count(*) FROM solar_series('t') WHERE station IN ('ash', 'elm') AND station > 'b'),
       (SELECT count(*) FROM solar_series('t') WHERE station IS NULL);
--> 730|0|365|365

-- Two names of one station give it once, and a list does not read the rows that it writes. (Both take SQLite 3.38, as does ->>.)
SELECT count(*), '[0]' ->> 0 FROM solar_fill('t') WHERE station IN (260, '260', 'ash', 'ASH');
--> 730|0
CREATE TABLE copied AS SELECT * FROM t;
INSERT INTO copied(station, day, latitude) SELECT 'z' || station, day, '[40]' ->> 0 FROM solar_fill('copied') WHERE station IN ('Ash', 'zAsh');
SELECT changes();
--> 365

-- A join that starts the series again for each station, or with other options, gets what one scan gets.
CREATE TABLE whole AS SELECT * FROM solar_series('t');
SELECT count(*), sum(s.radiation = whole.radiation AND s.source = whole.source), sum(s.source IN ('network', 'climate'))
FROM (SELECT 'Elm' AS name UNION ALL SELECT 'Ash' UNION ALL SELECT 'none' UNION ALL SELECT 'Ash')
LEFT JOIN solar_series('t') AS s ON s.station = name LEFT JOIN whole ON whole.station = name AND whole.day = s.day;
--> 1096|1095|730
SELECT group_concat(source) FROM (VALUES ('{}'), ('{"neighbours":false}'), ('{}')) CROSS JOIN solar_series('t', column1)
WHERE station = 'Ash' AND day = '2014-06-01';
--> network,world,network

-- What is no number is an error only where the result rests on it.
CREATE VIEW junk AS SELECT day, latitude, tmax, tmin, 'calm' AS wind, '?' AS diffuse, 'east' AS longitude FROM t WHERE station = 'Ash';
SELECT count(radiation) FROM solar_series('junk');
--> 365
SELECT et0 FROM solar_series('junk');
--! wind 'calm' is not a number
SELECT diffuse FROM solar_series('junk');
--! diffuse '?' is not a number
SELECT longitude FROM solar_series('junk');
--! longitude 'east' is not a number
CREATE VIEW lost AS SELECT station, day, latitude, radiation, tmax, tmin, 'east' AS longitude, 'T' AS precipitation FROM t;
SELECT count(radiation) FROM solar_series('lost', '{"models":["hargreaves_inland"]}');
--> 1460
SELECT count(radiation) FROM solar_series('lost', '{"columns":{"precipitation":null}}');
--! longitude 'east' is not a number
