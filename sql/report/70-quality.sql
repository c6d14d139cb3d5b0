-- How complete the record is, and what quality control found.
INSERT INTO report_html
SELECT id, '<div class="half"><h3>Coverage</h3><table><tr><th class="text">Variable<th>Rows with a value<th>%' || coalesce((
    SELECT group_concat(printf('<tr><td class="text">%s<td>%,d<td>%.1f', key, value, 100.0 * value / rows), '') FROM json_each(counts)
    WHERE value > 0 OR key IN ('radiation', 'sunshine')), '') || '</table>'
    || CASE WHEN span > present THEN printf('<p>Days between the first and the last that have no row at all: %,d.</p>', span - present) ELSE '' END || '</div>'
FROM (SELECT id, rows, CASE WHEN days > 0 THEN span END AS span,
             (SELECT json_object('radiation', count(radiation), 'sunshine', count(sunshine), 'tmax', count(tmax), 'tmin', count(tmin), 'tmean', count(tmean),
                                 'humidity', count(humidity), 'cloud', count(cloud), 'precipitation', count(precipitation), 'wind', count(wind),
                                 'dewpoint', count(dewpoint), 'humidity_max', count(humidity_max), 'humidity_min', count(humidity_min), 'diffuse', count(diffuse))
              FROM report_days AS d WHERE d.station IS a.station) AS counts,
             (SELECT total(days_in(day)) FROM (SELECT DISTINCT day FROM report_days AS d WHERE d.station IS a.station)) AS present
      FROM report_answers AS a WHERE is_full);

-- Findings that bear on the results come first; of the rest, a few of each kind.
INSERT INTO report_html
SELECT id, printf('<h3>Quality control</h3><p>Findings: %,d impossible and %,d suspect.%s</p><ul>%s</ul>', sum(severity = 'impossible'), sum(severity = 'suspect'),
                  CASE WHEN count(line) < count(*) THEN ' Some are listed here; <code>solar_qc</code> gives all.' END, group_concat(line, ''))
FROM (SELECT id, severity, CASE WHEN row_number() OVER (PARTITION BY id, is_major, kind, variable ORDER BY f.rowid) <= CASE WHEN is_major THEN 12 ELSE 3 END
                                THEN printf('<li>%s%s', escape_html(day) || ': ', escape_html(problem)) END AS line
      FROM report_findings AS f JOIN report_stations USING (id) WHERE is_full ORDER BY id, is_major DESC, f.rowid)
GROUP BY id;

INSERT INTO report_html
SELECT id, '<h3>Quality control</h3><p>Nothing impossible or suspect was found.</p>' FROM report_stations WHERE is_full AND id NOT IN (SELECT id FROM report_findings);
