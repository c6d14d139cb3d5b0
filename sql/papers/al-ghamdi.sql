-- Al-Ghamdi et al. (2016), on global solar radiation at Al-Baha: their method on your `observations`
-- (station, day, latitude, radiation, sunshine, tmax, tmin, tmean, humidity).
--     sqlite3 -cmd '.load build/solar' my.db < sql/papers/al-ghamdi.sql
.mode column
.headers on

-- The mean of each month that has at least 20 days on which every value is possible.
CREATE TEMP TABLE ag_months AS
SELECT station, latitude, substr(to_day(day), 1, 7) AS day, avg(to_number(radiation)) AS h,
       avg(to_number(sunshine)) AS sunshine, avg(to_number(tmax)) AS tmax, avg(to_number(tmin)) AS tmin,
       avg(to_number(tmean)) AS tmean, avg(to_number(humidity)) AS humidity
FROM observations
WHERE clearness(latitude, day, radiation) + sunshine_ratio(latitude, day, sunshine) IS NOT NULL
  AND to_number(tmin) BETWEEN -90 AND to_number(tmax) AND to_number(tmax) <= 60
  AND to_number(tmean) BETWEEN -90 AND 60 AND to_number(humidity) BETWEEN 0 AND 100
GROUP BY 1, 3 HAVING count(*) >= 20;

-- Each model beside each month, with its inputs in order.
CREATE TEMP VIEW ag_inputs AS
SELECT column1 AS number, column2 AS category, name AS model, ag_months.*,
       length(inputs) - length(replace(inputs, ',', '')) + 1 AS input_count,
       CASE WHEN inputs LIKE 'sunshine%' THEN sunshine WHEN inputs LIKE 'tmax%' THEN tmax ELSE tmean END AS x1,
       CASE WHEN inputs LIKE '%tmin' THEN tmin WHEN inputs LIKE '%, tmean%' THEN tmean ELSE humidity END AS x2
FROM (VALUES (1, 1, 'angstrom'), (2, 1, 'quadratic'), (3, 1, 'cubic'), (4, 1, 'power'), (5, 1, 'exponential'),
             (6, 2, 'sunshine_temperature'), (7, 2, 'sunshine_humidity'), (8, 2, 'sunshine_temperature_humidity'),
             (9, 3, 'temperature_power'), (10, 3, 'hargreaves'), (11, 3, 'temperature_humidity'))
JOIN solar_models ON name = column3, ag_months;

CREATE TEMP TABLE ag_fits AS
SELECT station, number, solar_fit(model, latitude, day, h, x1) AS fit
FROM ag_inputs WHERE input_count = 1 GROUP BY 1, 2
UNION ALL
SELECT station, number, solar_fit(model, latitude, day, h, x1, x2)
FROM ag_inputs WHERE input_count = 2 GROUP BY 1, 2
UNION ALL
SELECT station, number, solar_fit(model, latitude, day, h, x1, x2, humidity)
FROM ag_inputs WHERE input_count = 3 GROUP BY 1, 2;

CREATE TEMP TABLE ag_estimates AS
SELECT station, category, number, model, day, json_extract(fit, '$.equation') AS equation, from_mj(h, 'kWh/m2') AS measured,
       from_mj(CASE input_count WHEN 1 THEN solar_estimate(fit, latitude, day, x1)
                                WHEN 2 THEN solar_estimate(fit, latitude, day, x1, x2)
                                ELSE solar_estimate(fit, latitude, day, x1, x2, humidity) END, 'kWh/m2') AS estimate
FROM ag_inputs JOIN ag_fits USING (station, number);

.print 'Eleven forms on monthly means, with errors in kWh/m² per day (their Tables 1 and 2). Their "R²" is r.'
CREATE TEMP VIEW ag_errors AS
SELECT station, category, number, model, equation, round(mpe(estimate, measured), 3) AS "mpe %",
       round(mbe(estimate, measured), 4) AS mbe, round(rmse(estimate, measured), 5) AS rmse,
       round(pearson_r(estimate, measured), 4) AS r
FROM ag_estimates GROUP BY station, number;
-- Before 3.33, the CLI cuts a value that is wider than its column.
.width 20 8 6 29 76
SELECT * FROM ag_errors;

.print 'The best of each category (their Figure 9)'
CREATE TEMP VIEW ag_best AS
SELECT station, category, number, model, min(rmse) AS rmse, "mpe %", mbe FROM ag_errors GROUP BY station, category;
.width 20 8 6 29
SELECT * FROM ag_best;

.print 'Their relative error, (measured − estimated)/measured in %, for the best of each category (their Figure 10)'
CREATE TEMP VIEW ag_by_month AS
SELECT station, substr(day, 6) AS month,
       round(-mpe(estimate, measured) FILTER (WHERE category = 1), 2) AS category_1,
       round(-mpe(estimate, measured) FILTER (WHERE category = 2), 2) AS category_2,
       round(-mpe(estimate, measured) FILTER (WHERE category = 3), 2) AS category_3
FROM ag_estimates JOIN ag_best USING (station, category, number) GROUP BY station, month;
.width 20 5 10 10 10
SELECT * FROM ag_by_month;
