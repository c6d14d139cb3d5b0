-- A small study of Dubai and Sharjah, from the monthly means that Ahmed and Shaikh print.
-- Run from the top of the project:  sqlite3 -cmd '.load build/solar' < sql/demo.sql
.mode csv
.import fixtures/dubai-sharjah.csv observations
.mode column
.headers on

CREATE TEMP TABLE fits AS
SELECT station,
       linfit(clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine)) AS fit
FROM observations
GROUP BY station;

CREATE TEMP VIEW estimates AS
SELECT observations.rowid AS position, observations.*, fit,
       angstrom(latitude, day, sunshine, json_extract(fit, '$.intercept'), json_extract(fit, '$.slope')) AS estimate
FROM observations JOIN fits USING (station);

.print 'By month. Radiation is in MJ/m² per day, and N and sunshine are in hours.'
SELECT station, day AS month,
       printf('%5.2f', extraterrestrial(latitude, day)) AS H0,
       printf('%5.2f', daylength(latitude, day)) AS N,
       printf('%8.1f', sunshine) AS sunshine,
       printf('%5.2f', radiation) AS NASA,
       printf('%6.2f', estimate) AS fitted,
       printf('%7.2f', page_diffuse(latitude, day, estimate)) AS diffuse,
       printf('%5.2f', estimate - page_diffuse(latitude, day, estimate)) AS beam
FROM estimates
ORDER BY position;

.print
.print 'Ångström fits, H = H0·(a + b·sunshine/N), and their errors against the NASA values.'
SELECT station,
       printf('%.4f ± %.4f', json_extract(fit, '$.intercept'), json_extract(fit, '$.std_errors[0]')) AS a,
       printf('%.4f ± %.4f', json_extract(fit, '$.slope'), json_extract(fit, '$.std_errors[1]')) AS b,
       printf('%.3f', rmse(estimate, radiation)) AS rmse,
       printf('%.3f', mbe(estimate, radiation)) AS mbe,
       printf('%.2f', mape(estimate, radiation)) AS "mape %",
       printf('%.3f', r2(estimate, radiation)) AS r2
FROM estimates
GROUP BY station;
