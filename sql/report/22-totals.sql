-- The series summed by month and by year, in MJ/m² and mm.
--
-- The error of a sum has two parts. The station's unknown bias is the same every day, so it adds up
-- (`lasting`). The rest adds as a `variance`, counted three times over for a day, since weather
-- persists. A `margin` is half of the 90% interval: 1.645 standard deviations.
CREATE TEMP TABLE report_periods AS
SELECT id, year, month, count(*) AS steps, sum(days) AS span, total(days) FILTER (WHERE radiation NOT NULL) AS days,
       total(days) FILTER (WHERE source = 'measured') AS measured_days, total(days) FILTER (WHERE source = 'climate') AS climate_days,
       sum(days * radiation) AS total,
       total(days * lasting_error) AS lasting,
       total(max(0, error * error - lasting_error * lasting_error) * CASE days WHEN 1 THEN 3 ELSE days * days END) AS variance,
       avg(diffuse) AS diffuse, avg(et0) AS et0, total(days) FILTER (WHERE et0 NOT NULL) AS et0_days
FROM report_series WHERE month NOT NULL GROUP BY id, year, month;
CREATE INDEX temp.report_periods_by_id ON report_periods(id);

CREATE TEMP TABLE report_years AS
SELECT id, year, total(days) AS days, total(days) >= day_of_year(year || '-12-31') AS is_whole,
       total(measured_days) / total(days) AS measured, total(climate_days) / total(days) AS climate, sum(total) AS total,
       1.645 * predict(square_root, total(lasting) * total(lasting) + total(variance)) AS margin,
       CASE WHEN total(et0_days) >= 0.9 * total(days) THEN sum(et0 * days) * total(days) / total(days + 0 * et0) END AS et0
FROM report_periods, report_settings WHERE year NOT NULL AND days > 0 GROUP BY id, year;
CREATE INDEX temp.report_years_by_id ON report_years(id);

-- The mean year, per day. `period` is the month in a year of 365 days. Estimated days scatter less than real
-- ones, which would overstate their diffuse part, so where they prevail that comes from the month's mean.
CREATE TEMP TABLE report_months AS
WITH means AS (
    SELECT id, month, total(days) AS days, total(measured_days) / total(days) AS measured, sum(total) / total(days) AS radiation,
           total(lasting) / total(days) AS lasting, total(variance) / total(days) / total(days) AS variance,
           sum(diffuse * days) / total(days + 0 * diffuse) AS diffuse, sum(et0 * et0_days) / total(et0_days) AS et0
    FROM report_periods GROUP BY id, month)
SELECT s.id, latitude, key + 1 AS month, value AS label, 200101 + key AS period, extraterrestrial(latitude, value) AS h0,
       days, measured, radiation, lasting, variance, 1.645 * predict(square_root, lasting * lasting + variance) AS margin, et0,
       coalesce(CASE WHEN measured < 0.5 THEN diffuse('erbs_monthly', latitude, value, radiation) END, diffuse) AS diffuse
FROM report_stations AS s CROSS JOIN json_each('["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]')
CROSS JOIN report_settings LEFT JOIN means ON means.id = s.id AND means.month = key + 1;
CREATE INDEX temp.report_months_by_id ON report_months(id);

-- Where the estimates came from. `margin` is their mean one.
CREATE TEMP TABLE report_sources AS
SELECT id, source, model, caution, count(*) AS steps, sum(days) AS days, avg(high - low) / 2 AS margin, avg(radiation) AS radiation
FROM report_series WHERE source <> 'measured' AND radiation NOT NULL GROUP BY id, source, model, caution;
CREATE INDEX temp.report_sources_by_id ON report_sources(id);
