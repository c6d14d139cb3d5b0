-- The series with its 90% interval as a band, and where its values came from.
INSERT INTO report_html SELECT id, '<h3>The series</h3>' FROM report_answers WHERE is_full AND (estimates > 0 OR days > 0 AND steps > 1 AND years NOT NULL);

CREATE TEMP VIEW report_means AS
SELECT id, year, printf('%04d-%02d', year, month) AS x, total / days AS y, 1.645 * predict(square_root, lasting * lasting + variance) / days AS margin
FROM report_periods, report_settings WHERE days >= 20;

INSERT INTO report_html
SELECT id, printf(CASE WHEN is_full THEN '<figure class="half">%s</figure>' ELSE '<details><summary>The series</summary>%s</details>' END, (
    SELECT plot_svg(series, x, y, json_object('kind', kind, 'ink', ink, 'zero', 1, 'y_label', 'MJ/m² per day',
                    'title', CASE WHEN last_year - first_year >= 20 THEN 'Monthly means, in the last twenty years' ELSE 'Monthly means' END))
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, x, y FROM report_means AS m WHERE m.id = a.id AND year > last_year - 20
          UNION ALL
          SELECT '90% interval', 'band', '#D55E00', x, max(0, y + column1 * nullif(margin, 0))
          FROM report_means AS m CROSS JOIN (VALUES (-1), (1)) WHERE m.id = a.id AND year > last_year - 20 AND estimates > 0)))
FROM report_answers AS a WHERE (SELECT count(*) FROM report_means AS m WHERE m.id = a.id AND year > last_year - 20) > 1;

-- Four months of days: the latest quarter among those with most estimates, and the month before it.
CREATE TEMP TABLE report_quarters AS
SELECT id, (SELECT max(12 * year + month) FROM report_periods AS p WHERE p.id = a.id GROUP BY year, (month - 1) / 3
            ORDER BY min(60, total(days - measured_days)) DESC, total(days) >= 60 DESC, 1 DESC) AS last_month
FROM report_answers AS a WHERE is_full AND NOT is_monthly AND days > 1;

CREATE TEMP TABLE report_closeup AS
SELECT id, day, radiation, low, high, source, clear_sky
FROM report_quarters CROSS JOIN report_series USING (id) WHERE 12 * year + month BETWEEN last_month - 3 AND last_month AND days = 1;

INSERT INTO report_html
SELECT id, '<figure class="half">' || plot_svg(series, day, y, json_object('kind', kind, 'ink', ink, 'zero', 1, 'y_label', 'MJ/m² per day', 'title', 'A season, day by day')) || '</figure>'
FROM (SELECT *, count(y) OVER (PARTITION BY id, place) AS points
      FROM (SELECT id, day, 1 AS place, 'measured' AS series, 'line' AS kind, '#0072B2' AS ink, CASE source WHEN 'measured' THEN radiation END AS y FROM report_closeup
            UNION ALL SELECT id, day, 2, 'estimated', 'line', '#D55E00', CASE WHEN source <> 'measured' THEN radiation END FROM report_closeup
            UNION ALL SELECT id, day, 3, '90% interval', 'band', '#D55E00', CASE WHEN source <> 'measured' THEN low END FROM report_closeup
            UNION ALL SELECT id, day, 3, '90% interval', 'band', '#D55E00', CASE WHEN source <> 'measured' THEN high END FROM report_closeup
            UNION ALL SELECT id, day, 4, 'clear sky', 'line', '#999999', clear_sky FROM report_closeup))
WHERE points > 0 GROUP BY id;

INSERT INTO report_html
SELECT id, printf('<table><tr><th class="text">Where it came from<th class="text">Model<th>%ss<th>Share<th>90%% interval<small>MJ/m²</small>%s%s</table>',
    CASE WHEN is_monthly THEN 'Month' ELSE 'Day' END,
    (SELECT printf('<tr><td class="text">measured<td><td>%,d<td>%.1f%%<td>', count(*), 100 * measured)
     FROM report_series AS s WHERE s.id = a.id AND source = 'measured' GROUP BY id),
    (SELECT group_concat(line, '')
     FROM (SELECT printf('<tr><td class="text">%s<td class="name">%s<td>%,d<td>%.1f%%<td>±%.1f', short, escape_html(model), sum(steps),
                         100.0 * sum(days) / span, sum(steps * margin) / sum(steps)) AS line
           FROM report_sources AS r JOIN report_words USING (source) WHERE r.id = a.id GROUP BY source, model ORDER BY sum(steps) DESC, source, model)))
FROM report_answers AS a WHERE is_full AND estimates > 0;

INSERT INTO report_html
SELECT id, printf('<p class="quiet">On %,d %s%s: %s.</p>', sum(r.steps), step, CASE WHEN sum(r.steps) > 1 THEN 's' END, escape_html(caution))
FROM report_answers JOIN report_sources AS r USING (id) WHERE is_full AND caution NOT NULL GROUP BY id, caution;
