-- The SQL that gives the series and the fit again. A piece that is NULL is left out.
INSERT INTO report_html
WITH pieces AS (
    SELECT id, source, model, inputs,
           CASE WHEN options <> '{}' THEN ', ' || quote(options) END AS read_options,
           CASE WHEN series_options <> '{}' THEN ', ' || quote(series_options) END AS series_options,
           CASE WHEN (SELECT count(*) FROM report_stations) > 1 THEN ' WHERE station IS ' || quote(station) END AS only
    FROM report_stations LEFT JOIN report_forms USING (id), report_settings WHERE is_full)
SELECT id, '<h3>To reproduce it</h3><pre>' || escape_html(
    printf('CREATE TEMP TABLE days AS SELECT * FROM solar_read(%Q%s);', source, read_options)
    || char(10) || printf('SELECT * FROM solar_series(''days''%s)%s;', series_options, only)
    || CASE WHEN model IS NULL THEN ''
            ELSE char(10) || printf('SELECT solar_fit(%Q, latitude, day, radiation, %s) FROM days%s;', model, inputs, only)
       END) || '</pre>'
FROM pieces;
