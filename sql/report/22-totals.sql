-- The series and its totals. `radiation`, `diffuse` and `margin` are in MJ/m² per day, and `et0` in mm per day. A
-- `margin` is half of a 90% interval.
SELECT 'Making the series' AS progress, (SELECT count(*) FROM report_stations) WHERE :progress;

CREATE TEMP TABLE report_totals AS
WITH asked AS (
    SELECT json_set(series_options, '$.by', json_array('year', 'month', 'mean_month', 'mean_year')) AS options
    FROM report_settings)
SELECT id, period_kind, period,
       CASE WHEN period GLOB '[0-9]*' THEN CAST(substr(period, 1, 4) AS INTEGER) END AS year,
       CASE WHEN period_kind IN ('month', 'mean_month') THEN month_of(period) END AS month,
       days, measured, climate, radiation, margin, total, diffuse, daily_et0 AS et0,
       CASE WHEN period_kind = 'mean_year' THEN sources END AS sources
FROM solar_totals('report_days', (SELECT options FROM asked)) AS t
CROSS JOIN report_stations AS s ON s.station IS t.station;
CREATE INDEX temp.report_totals_by_id ON report_totals(period_kind, id);

-- Every month of the record.
CREATE TEMP VIEW report_periods AS
SELECT id, period, year, month, days, measured, radiation, margin FROM report_totals WHERE period_kind = 'month';

-- Every year of the record, in kWh/m² and mm. Part of a year is summed over the days that it has.
CREATE TEMP TABLE report_years AS
SELECT id, year, days, total NOT NULL AS is_whole, measured, climate,
       from_mj(coalesce(total, days * radiation), 'kWh/m2') AS kwh,
       from_mj(days * margin, 'kWh/m2') AS kwh_margin,
       days * et0 AS et0_mm
FROM report_totals WHERE period_kind = 'year' AND year NOT NULL AND days > 0;
CREATE INDEX temp.report_years_by_id ON report_years(id);

-- The twelve months of the mean year, by their `label`, such as Jan. Estimated days scatter less than real ones, which
-- would overstate their diffuse part. So where they are the majority, that comes from the month's mean instead.
CREATE TEMP TABLE report_months AS
SELECT id, latitude, month, period AS label, extraterrestrial(latitude, period) AS h0,
       days, measured, radiation, margin, et0,
       coalesce(CASE WHEN measured < 0.5 THEN diffuse('erbs_monthly', latitude, period, radiation) END, diffuse) AS diffuse,
       from_mj(days_in(period) * radiation, 'kWh/m2') AS kwh,
       days_in(period) * et0 AS et0_mm
FROM report_totals JOIN report_stations USING (id) WHERE period_kind = 'mean_month' ORDER BY id, month;
CREATE INDEX temp.report_months_by_id ON report_months(id);

-- Where the record's values came from. A `step` is a row of the series: a day, or a month of a monthly record.
-- The source is that of solar_series(), but 'chosen' for a fit or a published set that the options gave.
CREATE TEMP TABLE report_sources AS
WITH listed AS (
    SELECT t.id, json_extract(value, '$.source') AS source, json_extract(value, '$.model') AS model,
           json_extract(value, '$.caution') AS caution, json_extract(value, '$.rows') AS steps,
           json_extract(value, '$.days') AS days, json_extract(value, '$.radiation') AS radiation,
           json_extract(value, '$.margin') AS margin
    FROM report_totals AS t, json_each(sources) WHERE period_kind = 'mean_year')
SELECT id, model, caution, steps, days, radiation, margin,
       CASE WHEN listed.source = 'world' AND model <> 'world' THEN 'chosen'
            WHEN listed.source = 'station' AND json_type(series_options, '$.fit') <> 'null' THEN 'chosen'
            ELSE listed.source END AS source
FROM listed, report_settings;
CREATE INDEX temp.report_sources_by_id ON report_sources(id);

CREATE TEMP VIEW report_estimates AS SELECT * FROM report_sources WHERE source <> 'measured' AND radiation NOT NULL;

SELECT 'Drawing the page' AS progress, 0 WHERE :progress;

-- Only a full page shows single days.
CREATE TEMP TABLE report_series AS
SELECT id, day, year_of(day) AS year, month_of(day) AS month, radiation, low, high, source, clear_sky
FROM report_stations AS s
CROSS JOIN solar_series('report_days', (SELECT series_options FROM report_settings)) AS d ON d.station IS s.station
WHERE is_full;
CREATE INDEX temp.report_series_by_month ON report_series(id, year, month);
