-- The SQL that gives the series and the fit again.
INSERT INTO report_html
SELECT id, printf('<h3>To reproduce it</h3><pre>%s</pre>', escape_html(printf(
    'CREATE TEMP TABLE days AS SELECT * FROM solar_read(%Q%s);' || char(10) || 'SELECT * FROM solar_series(''days'')%s;%s',
    shown_source, CASE WHEN options <> '{}' THEN ', ' || quote(options) END, filter,
    char(10) || 'SELECT solar_fit(' || quote(model) || ', latitude, day, radiation, ' || inputs || ') FROM days' || filter || ';')))
FROM (SELECT id, CASE WHEN (SELECT count(*) FROM report_stations) > 1 THEN ' WHERE station IS ' || quote(station) ELSE '' END AS filter
      FROM report_stations WHERE is_full)
LEFT JOIN report_forms USING (id), report_settings;
