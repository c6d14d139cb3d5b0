-- What quality control finds, and how the models compare.
SELECT 'Checking the records' AS progress, (SELECT count(*) FROM report_stations) WHERE :progress;

-- A finding that `is_major` goes at the top of its station's part. One that `is_doubt` also puts the station in doubt.
CREATE TEMP TABLE report_findings AS
WITH chosen AS (SELECT 10 AS least_doubtful_change) -- in %; most long records have a smaller step or drift
SELECT id, day, variable, value, severity, kind, problem,
       affects_results OR day IS NULL AS is_major,
       affects_results AND NOT (kind IN ('step', 'drift') AND abs(value) < least_doubtful_change) AS is_doubt
FROM solar_qc('report_days') AS qc CROSS JOIN report_stations AS s ON s.station IS qc.station CROSS JOIN chosen;
CREATE INDEX temp.report_findings_by_id ON report_findings(id);

SELECT 'Ranking the models' AS progress, (SELECT count(*) FROM report_stations) WHERE :progress;

-- A model that `is_long` has too many terms to cite.
CREATE TEMP TABLE report_models AS
SELECT name AS model, kind, inputs, reference, name IN ('combined', 'adaptive', 'world') AS is_long FROM solar_models;

-- A compact part shows only the best short form. If all are compact, the other models are not tried.
CREATE TEMP TABLE report_ranking AS
WITH tried AS (
    SELECT CASE WHEN (SELECT max(is_full) FROM report_stations) THEN '{"also":["adaptive","world"]}'
                ELSE json_object('models', json_group_array(model)) END AS options
    FROM report_models WHERE kind = 'form' AND NOT is_long)
SELECT id, rank, model, n, rmse, mbe, mabe, mape, r2, note, kind, inputs, reference, is_long,
       CASE WHEN is_full OR NOT is_long THEN fit END AS fit
FROM solar_compare('report_days', (SELECT options FROM tried)) AS c
CROSS JOIN report_stations AS s ON s.station IS c.station
LEFT JOIN report_models USING (model);
CREATE INDEX temp.report_ranking_by_id ON report_ranking(id);

-- The form to cite is the best of the short ones. Beside min(), SQLite takes the other columns from that same row.
CREATE TEMP TABLE report_forms AS
SELECT id, min(rank) AS rank, model, n, rmse, fit, inputs, reference
FROM report_ranking WHERE kind = 'form' AND NOT is_long AND rank NOT NULL GROUP BY id;
