-- Assi and Jama, "Estimating Global Solar Radiation on Horizontal from Sunshine Hours in Abu Dhabi":
-- their method on your `observations` (station, day, latitude, radiation, sunshine).
--     sqlite3 -cmd '.load build/solar' my.db < sql/papers/assi-jama.sql
.mode column
.headers on

-- The days, and the long-term mean of each calendar month.
CREATE TEMP TABLE aj_rows AS
WITH days AS (
    SELECT station, latitude, day, substr(to_day(day), 6, 2) + 0 AS month,
           to_number(radiation) AS radiation, to_number(sunshine) AS sunshine
    FROM observations
    WHERE clearness(latitude, day, radiation) + sunshine_ratio(latitude, day, sunshine) IS NOT NULL)
SELECT 'daily' AS basis, * FROM days
UNION ALL
SELECT 'monthly', station, latitude, 200100 + month, month, avg(radiation), avg(sunshine)
FROM days GROUP BY station, month;

CREATE TEMP TABLE aj_fits AS
SELECT station, basis, name AS model, solar_fit(name, latitude, day, radiation, sunshine) AS fit
FROM aj_rows, solar_models
WHERE kind = 'form' AND inputs = 'sunshine'
GROUP BY station, basis, model;

.print 'Seven forms, fitted to days and to monthly means (their Table 2); logarithms are natural'
-- Before 3.33, the CLI cuts a value that is wider than its column.
.width 20 7 11 5 70
SELECT station, basis, model, json_extract(fit, '$.n') AS n,
       coalesce(json_extract(fit, '$.equation'), json_extract(fit, '$.message')) AS equation
FROM aj_fits;

-- As in the paper, every fit is judged on the monthly means, in kWh/m² per day.
CREATE TEMP TABLE aj_residuals AS
SELECT station, basis, model, month, from_mj(avg(radiation), 'kWh/m2') AS measured,
       from_mj(avg(estimate), 'kWh/m2') AS estimate
FROM (SELECT *, solar_estimate(fit, latitude, day, sunshine) AS estimate FROM aj_fits JOIN aj_rows USING (station, basis))
WHERE estimate IS NOT NULL
GROUP BY station, basis, model, month;

.print 'Statistics (their Table 3). Their R² is SSR/SST; mbe is positive for an overestimate.'
CREATE TEMP VIEW aj_statistics AS
SELECT station, basis, model, round(100 * json_extract(e, '$.ssr') / json_extract(e, '$.sst'), 1) AS "SSR/SST %",
       round(100 * json_extract(e, '$.r2'), 1) AS "r2 %", round(json_extract(e, '$.mape'), 2) AS "mape %",
       round(json_extract(e, '$.mbe'), 4) AS mbe, round(json_extract(e, '$.mabe'), 4) AS mabe,
       round(json_extract(e, '$.rmse'), 4) AS rmse, round(json_extract(e, '$.ssr'), 3) AS ssr,
       round(json_extract(e, '$.sst'), 3) AS sst
FROM (SELECT station, basis, model, error_stats(estimate, measured) AS e FROM aj_residuals GROUP BY 1, 2, 3);
.width 20 7 11 9 6
SELECT * FROM aj_statistics;

.print 'Residuals, measured − estimated, from January to December. A pattern marks a poor form.'
.width 20 7 11 72
SELECT station, basis, model, group_concat(printf('%+.2f', measured - estimate), ' ') AS residuals
FROM (SELECT * FROM aj_residuals ORDER BY station, basis, model, month)
GROUP BY 1, 2, 3;
