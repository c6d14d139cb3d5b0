-- Hejase and Assi (2013), "Global and Diffuse Solar Radiation in the United Arab Emirates":
-- their Table I, then their method on your `observations` (station, day, latitude, radiation, sunshine).
--     sqlite3 -cmd '.load build/solar' my.db < sql/papers/hejase-assi.sql
.mode column
.headers on

.print 'Table I, at 24° N: H0 (kWh/m² per day) and day length (h). Their G0 lacks the distance factor.'
CREATE TEMP VIEW ha_table_1 AS
SELECT column1 AS month, round(from_mj(extraterrestrial(24, column1), 'kWh/m2'), 2) AS H0,
       round(from_mj(extraterrestrial(24, column1), 'kWh/m2') /
             predict('{"model":"nlfit","formula":"1 + a*cos(2*pi*x/365)","coefficients":[0.033]}', mean_day(column1)), 2) AS without_factor,
       column2 AS paper_G0, round(daylength(24, column1), 2) AS N, column3 AS paper_S0
FROM (VALUES ('Jan', 6.68, 10.71), ('Feb', 7.84, 11.21), ('Mar', 9.25, 11.86), ('Apr', 10.49, 12.56),
             ('May', 11.26, 13.15), ('Jun', 11.56, 13.46), ('Jul', 11.43, 13.31), ('Aug', 10.84, 12.79),
             ('Sep', 9.73, 12.12), ('Oct', 8.30, 11.42), ('Nov', 6.98, 10.83), ('Dec', 6.33, 10.54));
SELECT * FROM ha_table_1;

-- Means for each day of the year, without 29 February: of the last two years, and of those before.
CREATE TEMP TABLE ha_means AS
WITH days AS (
    SELECT *, substr(to_day(day), 1, 4) + 0 AS year, substr(to_day(day), 6) AS month_day
    FROM observations
    WHERE clearness(latitude, day, radiation) + sunshine_ratio(latitude, day, sunshine) IS NOT NULL)
SELECT station, CASE WHEN year > last_year - 2 THEN 'held out' ELSE 'fitted' END AS years, latitude,
       day_of_year('2001-' || month_day) AS day, substr(month_day, 1, 2) + 0 AS month,
       avg(to_number(radiation)) AS radiation, avg(to_number(sunshine)) AS sunshine
FROM days JOIN (SELECT station, max(year) AS last_year FROM days GROUP BY station) USING (station)
WHERE month_day <> '02-29'
GROUP BY station, years, month_day;

CREATE TEMP TABLE ha_fits AS
SELECT station, name AS model, solar_fit(name, latitude, day, radiation, sunshine) AS fit
FROM ha_means, solar_models
WHERE years = 'fitted' AND name IN ('angstrom', 'quadratic', 'cubic', 'logarithmic', 'linear_log', 'exponential')
GROUP BY station, model;

.print 'Six forms, fitted to the day-of-year means (their Table II)'
-- Before 3.33, the CLI cuts a value that is wider than its column.
.width 20 11 70
SELECT station, model, coalesce(json_extract(fit, '$.equation'), json_extract(fit, '$.message')) AS equation FROM ha_fits;

CREATE TEMP VIEW ha_errors AS
WITH daily AS (
    SELECT station, model, years, month, from_mj(radiation, 'kWh/m2') AS measured,
           from_mj(solar_estimate(fit, latitude, day, sunshine), 'kWh/m2') AS estimate
    FROM ha_means JOIN ha_fits USING (station)),
  steps AS (
    SELECT station, model, years, 'daily' AS step, measured, estimate FROM daily
    UNION ALL
    SELECT station, model, years, 'monthly', avg(measured), avg(estimate)
    FROM daily WHERE estimate IS NOT NULL GROUP BY station, model, years, month)
SELECT station, years, step, model, count(estimate) AS n, round(rmse(estimate, measured), 3) AS rmse,
       round(mabe(estimate, measured), 3) AS mabe, round(mbe(estimate, measured), 3) AS mbe,
       round(mape(estimate, measured), 2) AS "mape %", round(100 * r2(estimate, measured), 2) AS "r2 %"
FROM steps GROUP BY station, years, step, model;

.print 'Errors in kWh/m² per day (their Tables IV and V)'
.width 20 8 7 11
SELECT * FROM ha_errors;

.print 'Diffuse radiation by five correlations, kWh/m² per day; blank outside a range (their Figure 2)'
CREATE TEMP VIEW ha_diffuse AS
SELECT station, month, round(from_mj(h, 'kWh/m2'), 2) AS global,
       round(from_mj(diffuse('page', latitude, day, h), 'kWh/m2'), 2) AS page,
       round(from_mj(diffuse('liu_jordan', latitude, day, h), 'kWh/m2'), 2) AS liu_jordan,
       round(from_mj(diffuse('modi_sukhatme', latitude, day, h), 'kWh/m2'), 2) AS modi_sukhatme,
       round(from_mj(diffuse('kenisarin', latitude, day, h), 'kWh/m2'), 2) AS kenisarin,
       round(from_mj(diffuse('alnaser', latitude, day, h), 'kWh/m2'), 2) AS alnaser
FROM (SELECT station, latitude, month, 200100 + month AS day, avg(radiation) AS h
      FROM ha_means WHERE years = 'fitted' GROUP BY station, month);
.width 20 5 6 6
SELECT * FROM ha_diffuse;
