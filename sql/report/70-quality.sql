-- How complete the record is, and what quality control found.
CREATE TEMP TABLE report_coverage AS
SELECT id, rows,
       (SELECT json_object('radiation', count(radiation), 'sunshine', count(sunshine), 'tmax', count(tmax),
                           'tmin', count(tmin), 'tmean', count(tmean), 'humidity', count(humidity),
                           'cloud', count(cloud), 'precipitation', count(precipitation), 'wind', count(wind),
                           'dewpoint', count(dewpoint), 'humidity_max', count(humidity_max),
                           'humidity_min', count(humidity_min), 'diffuse', count(diffuse))
        FROM report_days AS d WHERE d.station IS a.station) AS counts,
       CASE WHEN days > 0 THEN span - (
           SELECT total(days_in(day)) FROM (SELECT DISTINCT day FROM report_days AS d WHERE d.station IS a.station))
       END AS absent_days
FROM report_answers AS a WHERE is_full;

-- Radiation and sunshine are listed even where there is none.
INSERT INTO report_html
SELECT id, printf('<div class="half"><h3>Coverage</h3>'
                  || '<table><tr><th class="text">Variable<th>Rows with a value<th>%%%s</table>%s</div>',
    (SELECT group_concat(printf('<tr><td class="text">%s<td>%,d<td>%.1f', key, value, 100.0 * value / rows), '')
     FROM json_each(counts) WHERE value > 0 OR key IN ('radiation', 'sunshine')),
    CASE WHEN absent_days > 0
         THEN printf('<p>Days between the first and the last that have no row at all: %,d.</p>', absent_days) END)
FROM report_coverage;

-- The major findings come first. Only so many of each kind and variable are listed, to keep the list short.
INSERT INTO report_html
WITH
  chosen AS (SELECT 12 AS most_major, 3 AS most_minor),
  numbered AS (
    SELECT f.*, f.rowid AS place,
           row_number() OVER (PARTITION BY id, is_major, kind, variable ORDER BY f.rowid) AS place_in_kind
    FROM report_findings AS f JOIN report_stations USING (id) WHERE is_full),
  listed AS (
    SELECT id, severity, CASE WHEN place_in_kind <= most_minor OR (is_major AND place_in_kind <= most_major)
                              THEN printf('<li>%s%s', escape_html(day) || ': ', escape_html(problem)) END AS line
    FROM numbered, chosen ORDER BY id, is_major DESC, place)
SELECT id, printf('<h3>Quality control</h3><p>Findings: %,d impossible and %,d suspect.%s</p><ul>%s</ul>',
    sum(severity = 'impossible'), sum(severity = 'suspect'),
    CASE WHEN count(line) < count(*) THEN ' Some are listed here; <code>solar_qc</code> gives all.' END,
    group_concat(line, ''))
FROM listed GROUP BY id;

INSERT INTO report_html
SELECT id, '<h3>Quality control</h3><p>Nothing impossible or suspect was found.</p>'
FROM report_stations WHERE is_full AND id NOT IN (SELECT id FROM report_findings);
