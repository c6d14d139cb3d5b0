-- Each service's recipe on a small simulated file, with the values converted by hand.
.parameter set :latitude 50
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/knmi.txt');
.read sql/recipes/knmi.sql
SELECT * FROM observations;
--> 999|2021-03-01|50|9.68|7.1|9.3|-1.2|4.1|77|2
--> 999|2021-03-02|50|2.15|0.0|7.4|3.1|5.5|96|
--> 999|2021-03-03|50||3.4|10.5|1.8|6.2|84|6
--> 999|2021-03-04|50|1.87|0.0|2.2|-4.8|-1.3||8
DROP TABLE raw; DROP TABLE observations;
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/dwd.txt');
.read sql/recipes/dwd.sql
SELECT * FROM observations WHERE day <> '2021-03-02';
--> 99999|2021-03-01|50|9.68|7.1|4.12
--> 99999|2021-03-03|50||3.4|
DROP TABLE raw; DROP TABLE observations;
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/met-eireann.csv');
.read sql/recipes/met-eireann.sql
SELECT * FROM observations WHERE day <> '2021-03-02';
--> Met Éireann|2021-03-01|50|9.68|7.1|9.3|-1.2
--> Met Éireann|2021-03-03|50||3.4|10.5|1.8
DROP TABLE raw; DROP TABLE observations;
CREATE VIRTUAL TABLE temp.raw USING station_file('fixtures/files/nasa-power.csv');
.read sql/recipes/nasa-power.sql
SELECT * FROM observations WHERE day <> '2021-03-02';
--> NASA POWER|2021-03-01|50|18.9±1e-13|26.02|11.37|18.41|31.5
--> NASA POWER|2021-03-03|50||24.13|12.2|17.66|44.0
DROP TABLE raw; DROP TABLE observations;

-- The analysis recipes, on a station where a is 0.2, and b is 0.6 in summer and 0.5 otherwise.
CREATE TABLE observations AS
SELECT 'made up' AS station, day, 50 AS latitude, s * daylength(50, day) AS sunshine,
       angstrom(50, day, s * daylength(50, day), 0.2, iif(day BETWEEN '2020-06' AND '2020-09', 0.6, 0.5)) AS radiation, NULL AS diffuse
FROM (SELECT date('2020-01-01', value || ' days') AS day, value * 37 % 100 / 100.0 AS s FROM generate_series(0, 730));
UPDATE observations SET diffuse = diffuse('kenisarin', latitude, day, radiation);
.read sql/recipes/seasonal-fits.sql
SELECT season, n, b > 0.54 FROM seasonal_fits;
--> DJF|181|0
--> JJA|184|1
--> MAM|184|0
--> SON|182|0
.read sql/recipes/rolling-coefficients.sql
SELECT n, a, b FROM rolling_coefficients WHERE day = '2021-09-01';
--> 365|0.2±1e-12|0.5±1e-12
.read sql/recipes/rank-diffuse.sql
SELECT model, rmse, (SELECT count(*) FROM diffuse_ranking) FROM diffuse_ranking WHERE rank = 1;
--> kenisarin|0.0|7

-- Five days in a row, or eleven in all, spoil a month; four in a row do not.
DELETE FROM observations WHERE day < '2021' OR day BETWEEN '2021-01-27' AND '2021-02-04' OR (day LIKE '2021-03%' AND day_of_year(day) % 3 = 0);
.read sql/recipes/monthly-means.sql
SELECT day, days FROM monthly_means LIMIT 2;
--> 2021-02|24
--> 2021-04|30

INSERT INTO observations VALUES ('next door', '2021-06-16', 51, 8, NULL, NULL);
.parameter set :lender "'made up'"
.parameter set :borrower "'next door'"
.read sql/recipes/neighbour.sql
SELECT radiation / angstrom(51, day, 8, 0.2, 0.5) FROM borrowed;
--> 1±1e-9
