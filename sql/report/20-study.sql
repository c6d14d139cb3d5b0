-- The three studies. From here on a station is its id.
--
-- A finding that `is_major` goes at the top of its station's part. It also puts the station in doubt,
-- unless it is a step or drift of under 10%, which most long records have.
CREATE TEMP TABLE report_findings AS
SELECT id, day, variable, value, severity, kind, problem, affects_results OR day IS NULL AS is_major,
       affects_results AND NOT (kind IN ('step', 'drift') AND abs(value) < 10) AS is_doubt
FROM solar_qc('report_days') AS qc CROSS JOIN report_stations AS s ON s.station IS qc.station;
CREATE INDEX temp.report_findings_by_id ON report_findings(id);

-- A long model has too many terms to cite. Compact parts show only the short forms.
CREATE TEMP TABLE report_models AS
SELECT name AS model, kind, inputs, reference, name IN ('combined', 'adaptive', 'world') AS is_long FROM solar_models;

CREATE TEMP TABLE report_ranking AS
SELECT id, rank, model, n, rmse, mbe, mabe, mape, r2, note, kind, inputs, reference, is_long,
       CASE WHEN is_full OR NOT is_long THEN fit END AS fit,
       CASE WHEN mark NOT NULL AND (rank = 1 OR model IS NULL) THEN writefile(:progress, mark || 'models ranked' || char(10)) END AS progress
FROM solar_compare('report_days', (
    SELECT CASE WHEN (SELECT max(is_full) FROM report_stations) THEN '{"also":["adaptive","world"]}' ELSE json_object('models', json_group_array(model)) END
    FROM report_models WHERE kind = 'form' AND NOT is_long)) AS c
CROSS JOIN report_stations AS s ON s.station IS c.station LEFT JOIN report_models USING (model);
CREATE INDEX temp.report_ranking_by_id ON report_ranking(id);

CREATE TEMP TABLE report_series AS
SELECT id, day, year_of(day) AS year, month_of(day) AS month, days_in(day) AS days,
       radiation, low, high, source, model, caution, CASE WHEN :csv NOT NULL THEN note END AS note, clear_sky, diffuse, et0, error, lasting_error,
       CASE WHEN mark NOT NULL AND day = last_day THEN writefile(:progress, mark || 'series made' || char(10)) END AS progress
FROM solar_series('report_days') AS series CROSS JOIN report_stations AS s ON s.station IS series.station;
CREATE INDEX temp.report_series_by_month ON report_series(id, year, month);

-- The form to cite: the best of the short ones, as fitted here.
CREATE TEMP TABLE report_forms AS
SELECT id, min(rank) AS rank, model, n, rmse, fit, inputs, reference FROM report_ranking WHERE kind = 'form' AND NOT is_long AND rank NOT NULL GROUP BY id;
