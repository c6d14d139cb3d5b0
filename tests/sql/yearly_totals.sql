-- Simulated stations at the equator whose radiation is the same on every day of a year.
CREATE TABLE dates AS
WITH n(value) AS (VALUES (0) UNION ALL SELECT value + 1 FROM n WHERE value < 2000)
SELECT date('2015-07-01', value || ' days') AS day FROM n;
CREATE TABLE observations AS
SELECT 'days' AS station, day, 0 AS latitude, year_of(day) - 2000.0 AS radiation FROM dates
UNION ALL SELECT DISTINCT 'months', substr(day, 1, 7), 0, year_of(day) - 2000.0 FROM dates WHERE day < '2018'
UNION ALL SELECT 'gaps', day, 0, 20 FROM dates WHERE day < '2019' AND day NOT LIKE '2016-06%' AND day NOT BETWEEN '2017-03' AND '2017-05';
.read sql/recipes/yearly-totals.sql

-- 2015 and 2020 are not whole. By hand: 366·16, 365·17, 365·18 and 365·19.
SELECT station, year, total, estimated_share FROM yearly_totals WHERE station <> 'gaps' ORDER BY 1, 2;
--> days|2016|5856.0|0.0
--> days|2017|6205.0|0.0
--> days|2018|6570.0|0.0
--> days|2019|6935.0|0.0
--> months|2016|5856.0|0.0
--> months|2017|6205.0|0.0

-- A month of the mere climate leaves a year complete, and two months do not.
SELECT year, estimated_share * 366 FROM yearly_totals WHERE station = 'gaps' ORDER BY 1;
--> 2016|30±1e-9
--> 2018|0.0

-- NumPy's std(ddof=1), and SciPy's norm.ppf(0.1). Two years give no P90.
SELECT station, years, mean, sd, p90, note FROM yearly_p90 WHERE station <> 'gaps' ORDER BY 1;
--> days|4|6391.5|465.0437±1e-4|5795.52±0.01|Fewer than ten years give a rough P90 at best.
--> months|2|6030.5|246.7803±1e-4||Fewer than ten years give a rough P90 at best.

-- A station that never measured is told what its P90 is worth.
DROP VIEW yearly_p90; DROP TABLE yearly_totals; DROP TABLE observations;
CREATE TABLE observations AS SELECT day, 0 AS latitude, day_of_year(day) * 7 % 11 AS sunshine FROM dates;
.read sql/recipes/yearly-totals.sql
SELECT years, estimated_share, note LIKE '%Estimated years vary less than real ones%All years may be off by%', bias_sd / mean BETWEEN 0.02 AND 0.2 FROM yearly_p90;
--> 4|1.0|1|1
