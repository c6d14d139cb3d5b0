-- Prints the page. Each station's lines go in a section, under its name and place.
WITH
  -- Each fact starts with a dot, and the first dot is trimmed off.
  headings AS (
    SELECT id, is_full, name, ltrim(printf('%s%s%s%s%s',
        CASE WHEN latitude < 0 THEN printf(' · %g° S', round(-latitude, 3))
             WHEN latitude >= 0 THEN printf(' · %g° N', round(latitude, 3)) END,
        CASE WHEN longitude < 0 THEN printf(', %g° W', round(-longitude, 3))
             WHEN longitude >= 0 THEN printf(', %g° E', round(longitude, 3)) END,
        ' · ' || CAST(round(elevation) AS INTEGER) || ' m',
        ' · ' || years,
        CASE WHEN is_monthly THEN ' · monthly means' END), ' ·,') AS facts
    FROM report_answers),
  last AS (SELECT max(rowid) + 1 AS place FROM report_html),
  lines(id, place, html) AS (
    SELECT id, 0, printf('<section class="%s" id="station-%d"><h2>%s</h2><p>%s</p>',
                         CASE WHEN is_full THEN 'full' ELSE 'compact' END, id, escape_html(name), facts)
    FROM headings
    UNION ALL SELECT id, rowid, html FROM report_html WHERE html NOT NULL
    UNION ALL SELECT id, place, '</section>' FROM report_answers, last
    UNION ALL SELECT NULL, place, '</body></html>' FROM last)
SELECT html AS "report.html" FROM lines ORDER BY id IS NULL, id, place;
