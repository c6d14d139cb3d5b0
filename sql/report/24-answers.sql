-- A row of figures for each station. `total` and `margin` are of the mean year, in kWh/m², where the
-- series has all twelve months; `record_total` and `record_margin` are of the days that it has.
CREATE TEMP TABLE report_answers AS
WITH record AS (
    SELECT id, min(year) AS first_year, max(year) AS last_year, sum(steps) AS steps, sum(span) AS span, total(days) AS days,
           total(measured_days) / sum(span) AS measured, total(climate_days) / sum(span) AS climate,
           sum(span) > 20 * sum(steps) AS is_monthly, sum(total) / 3.6 AS record_total,
           1.645 * predict(square_root, total(lasting) * total(lasting) + total(variance)) / 3.6 AS record_margin
    FROM report_periods, report_settings GROUP BY id),
  mean_year AS (
    SELECT id, sum(days_in(period) * radiation) / 3.6 AS total, min(days) AS thinnest_month,
           1.645 * predict(square_root, total(days_in(period) * lasting) * total(days_in(period) * lasting)
                                        + total(days_in(period) * days_in(period) * variance)) / 3.6 AS margin
    FROM report_months, report_settings GROUP BY id HAVING count(radiation) = 12),
  estimates AS (
    SELECT id, sum(steps) AS estimates, sum(steps * margin) / sum(steps) AS step_margin, sum(steps * radiation) / sum(steps) AS step_radiation,
           (SELECT source FROM report_sources AS r WHERE r.id = s.id GROUP BY source ORDER BY sum(days) DESC, source) AS source
    FROM report_sources AS s GROUP BY id)
SELECT *, CASE WHEN is_monthly THEN 'month' ELSE 'day' END AS step,
       first_year || CASE WHEN last_year > first_year THEN '–' || last_year ELSE '' END AS years,
       -- Rounding never turns "nearly all" into all, or "a few" into none.
       CASE WHEN measured > 0.99 AND measured < 1 THEN '&gt;99%' WHEN measured > 0 AND measured < 0.01 THEN '&lt;1%'
            ELSE printf('%.0f%%', 100 * measured) END AS percent_measured,
       (SELECT count(*) FROM report_findings AS f WHERE f.id = s.id AND is_doubt) AS doubts
FROM report_stations AS s LEFT JOIN record USING (id) LEFT JOIN mean_year USING (id) LEFT JOIN estimates USING (id);
CREATE UNIQUE INDEX temp.report_answers_by_id ON report_answers(id);

-- The words for each source of solar_series().
CREATE TEMP TABLE report_words(source PRIMARY KEY, short, long);
INSERT INTO report_words VALUES
    ('station', 'own model', 'a model calibrated on this station’s own measurements'),
    ('network', 'neighbours', 'a model calibrated on other stations of this network'),
    ('world', 'world model', 'the world model, which was calibrated at other places and never checked here'),
    ('climate', 'usual value', 'the station’s usual values for the season');

CREATE TEMP TABLE report_progress AS SELECT writefile(:progress, 'Drawing the page' || char(10));
