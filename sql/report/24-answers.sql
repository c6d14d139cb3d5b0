-- A row of figures for each station, and the words for where its estimates came from.
--
--     kwh, kwh_margin          the mean year's total; NULL unless the series has all twelve months
--     radiation, margin        per day, in MJ/m²: of the mean year, or else of the days that there are
--     steps, span, days        the series' rows, the days that they span, and the days that have a value
--     measured, climate        the shares of the span that were measured, and that only have the season's usual value
--     estimates, step_margin   how many rows are estimated, and the mean margin of one
--     source                   where most estimates came from
--     doubts                   how many findings put the station in doubt
CREATE TEMP TABLE report_answers AS
WITH
  chosen AS (
    SELECT 365 AS days_a_year,
           20 AS days_of_a_monthly_step), -- rows that are longer than this on average are mostly months
  record AS (
    SELECT id, sum(steps) AS steps, sum(days) AS span,
           total(days) FILTER (WHERE source = 'measured') / sum(days) AS measured,
           total(days) FILTER (WHERE source = 'climate') / sum(days) AS climate,
           sum(days) > days_of_a_monthly_step * sum(steps) AS is_monthly
    FROM report_sources, chosen GROUP BY id),
  years AS (SELECT id, min(year) AS first_year, max(year) AS last_year FROM report_periods GROUP BY id),
  months AS (
    SELECT id, count(radiation) AS month_count, min(days) AS thinnest_month FROM report_months GROUP BY id),
  mean_year AS (
    SELECT id, days, radiation, margin, et0, month_count, thinnest_month,
           CASE WHEN month_count = 12 THEN from_mj(days_a_year * radiation, 'kWh/m2') END AS kwh,
           CASE WHEN month_count = 12 THEN from_mj(days_a_year * margin, 'kWh/m2') END AS kwh_margin
    FROM report_totals JOIN months USING (id), chosen WHERE period_kind = 'mean_year'),
  estimates AS (
    SELECT id, sum(steps) AS estimates, sum(steps * margin) / sum(steps) AS step_margin,
           count(DISTINCT source) AS source_count,
           (SELECT source FROM report_estimates AS other WHERE other.id = e.id
            GROUP BY source ORDER BY sum(days) DESC, source) AS source
    FROM report_estimates AS e GROUP BY id)
SELECT *,
       CASE WHEN is_monthly THEN 'month' ELSE 'day' END AS step,
       CASE WHEN last_year > first_year THEN first_year || '–' || last_year ELSE first_year END AS years,
       -- Rounding never turns "nearly all" into all, or "a few" into none.
       CASE WHEN measured > 0.99 AND measured < 1 THEN '&gt;99%'
            WHEN measured > 0 AND measured < 0.01 THEN '&lt;1%'
            ELSE printf('%.0f%%', 100 * measured) END AS percent_measured,
       -- A smaller margin would be shown as 0.
       coalesce(kwh_margin >= 0.5, 0) AS shows_margin,
       (SELECT count(*) FROM report_findings AS f WHERE f.id = s.id AND is_doubt) AS doubts
FROM report_stations AS s
LEFT JOIN record USING (id) LEFT JOIN years USING (id) LEFT JOIN mean_year USING (id) LEFT JOIN estimates USING (id);
CREATE UNIQUE INDEX temp.report_answers_by_id ON report_answers(id);

CREATE TEMP TABLE report_words(source PRIMARY KEY, short, long);
INSERT INTO report_words VALUES
    ('station', 'own model', 'a model calibrated on this station’s own measurements'),
    ('network', 'neighbours', 'a model calibrated on other stations of this network'),
    ('world', 'world model', 'the world model, which was calibrated at other places and never checked here'),
    ('chosen', 'chosen model', 'a model that the options chose, with the coefficients that it came with'),
    ('climate', 'usual value', 'the station’s usual values for the season');

-- A band in a chart takes two rows for each x: one for its lower edge, and one for its upper.
CREATE TEMP TABLE report_sides AS SELECT -1 AS side UNION ALL SELECT 1;
