-- Prints the page: each station's lines go in a section, under its name and place.
SELECT html FROM (
    SELECT id, 0 AS place, printf('<section class="%s" id="station-%d"><h2>%s</h2><p>%s</p>', CASE WHEN is_full THEN 'full' ELSE 'compact' END, id, escape_html(name),
        substr(printf('%s%s%s%s%s',
            CASE WHEN latitude NOT NULL THEN printf(' · %g° %s', round(abs(latitude), 3), CASE WHEN latitude < 0 THEN 'S' ELSE 'N' END) END,
            CASE WHEN longitude NOT NULL THEN printf(', %g° %s', round(abs(longitude), 3), CASE WHEN longitude < 0 THEN 'W' ELSE 'E' END) END,
            ' · ' || CAST(round(elevation) AS INTEGER) || ' m', ' · ' || years, CASE WHEN is_monthly THEN ' · monthly means' END), 4)) AS html
    FROM report_answers
    UNION ALL SELECT id, rowid, html FROM report_html WHERE html NOT NULL
    UNION ALL SELECT id, 1e18, '</section>' FROM report_answers)
ORDER BY id IS NULL, id, place;

SELECT '</body></html>';
