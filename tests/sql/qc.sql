.read fixtures/simulated.sql
CREATE TABLE t AS
SELECT fault AS station, day, iif(fault = 'sign', -latitude, latitude) AS latitude, sunshine, tmax, tmin, humidity,
       radiation * CASE fault WHEN 'step' THEN iif(day >= '2016-05-10', 1.1, 1) WHEN 'unit' THEN 1 / 3.6
                              WHEN 'drift' THEN 1 - 0.012 * (julianday(day) - julianday('2011-01-01')) / 365 ELSE 1 END AS radiation
FROM simulated, (SELECT column1 AS fault FROM (VALUES ('clean'), ('step'), ('drift'), ('unit'), ('sign'), ('stuck'), ('repeat'),
                                                      ('copy'), ('sunless'), ('contradiction'), ('impossible')));
UPDATE t SET tmin = -3.3, tmax = 20 + day_of_year(day) / 10.0 WHERE station = 'stuck' AND day BETWEEN '2012-03-01' AND '2012-03-07';
INSERT INTO t SELECT * FROM t WHERE station = 'repeat' AND day = '2012-03-01';
UPDATE t SET (radiation, sunshine, tmax, tmin, humidity) = (SELECT radiation, sunshine, tmax, tmin, humidity FROM simulated WHERE day = '2012-03-01')
WHERE station = 'copy' AND day = '2012-03-02';
UPDATE t SET sunshine = 0, radiation = 2 + day_of_year(day) / 100.0 WHERE station = 'sunless' AND day BETWEEN '2012-01-01' AND '2012-01-20';
UPDATE t SET sunshine = 14, radiation = 5 WHERE station = 'contradiction' AND day = '2012-06-20';
UPDATE t SET sunshine = 39.2, radiation = -999, tmax = 5, tmin = 6, humidity = 101 WHERE station = 'impossible' AND day = '2012-06-20';
CREATE TABLE findings AS SELECT * FROM solar_qc('t');

-- Each planted fault is found, and nothing else; a run of sunless days is weather.
SELECT station, variable, count(*), min(day), substr(problem, 1, 30) FROM findings WHERE severity = 'suspect' AND station <> 'step' GROUP BY 1, 2;
--> contradiction|radiation|1|2012-06-20|Radiation of 5 MJ/m² contradic
--> copy|day|1|2012-03-02|Every value repeats the row be
--> drift|radiation|1||Radiation drifts down against
--> repeat|day|1|2012-03-01|This day is a duplicate: it ap
--> sign|latitude|1||Latitude -40.4 seems to have t
--> stuck|tmin|7|2012-03-01|Tmin is stuck at -3.3 for 7 da
--> unit|radiation|1||Radiation looks like kWh/m², n
SELECT julianday(day) - julianday('2016-05-10'), value FROM findings WHERE station = 'step';
--> 0±183|10±2
SELECT variable, value, substr(problem, 1, instr(problem, ';') - 1) FROM findings WHERE station = 'impossible';
--> sunshine|39.2|Sunshine of 39.2 h is longer than the day's 14.9 h
--> tmax|5.0|Tmax of 5 °C is below the day's tmin of 6 °C
--> tmin|6.0|Tmin of 6 °C is above the day's tmax of 5 °C
--> humidity|101.0|Humidity of 101 % is outside 0..100
--> radiation|-999.0|Radiation of -999 MJ/m² is negative

-- Whole degrees in the tropics repeat for a week by chance.
CREATE VIEW tropics AS SELECT day, 2 AS latitude, round(31 + (tmax + tmin - 29) / 30) AS tmax FROM simulated;
SELECT count(DISTINCT day) < 0.02 * 3653 FROM solar_qc('tropics');
--> 1
SELECT * FROM solar_qc('t', '{"models":["cubic"]}');
--! unknown option 'models'
