-- The series with its 90% interval as a band, and where its values came from.
CREATE TEMP TABLE report_series_limits AS
SELECT 20 AS least_days_of_month, -- the mean of fewer days would stand out from the months around it
       20 AS most_years,          -- more months would blur into each other in the chart
       60 AS telling_days;        -- so many of a quarter's days are enough to show what a season looks like

-- A single measured value, or measured means that name no year, have no course to show.
INSERT INTO report_html
SELECT id, '<h3>The series</h3>' FROM report_answers
WHERE is_full AND (estimates > 0 OR (days > 0 AND steps > 1 AND years NOT NULL));

-- The band has a gap where all of a month was measured.
CREATE TEMP VIEW report_means AS
SELECT p.id, period, p.radiation, nullif(p.margin, 0) AS margin
FROM report_periods AS p JOIN report_answers USING (id), report_series_limits
WHERE p.days >= least_days_of_month AND year > last_year - most_years;

INSERT INTO report_html
SELECT id, printf(
    CASE WHEN is_full THEN '<figure class="half">%s</figure>' ELSE '<details><summary>The series</summary>%s</details>' END,
    (SELECT plot_svg(series, period, y, json_object('kind', kind, 'ink', ink, 'zero', 1, 'y_label', 'MJ/m² per day', 'title',
                CASE WHEN last_year - first_year >= most_years THEN 'Monthly means, in the last twenty years'
                     ELSE 'Monthly means' END))
     FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, period, radiation AS y
           FROM report_means AS m WHERE m.id = a.id
           UNION ALL
           SELECT '90% interval', 'band', '#D55E00', period, max(0, m.radiation + side * m.margin)
           FROM report_means AS m CROSS JOIN report_sides WHERE m.id = a.id AND estimates > 0)))
FROM report_answers AS a, report_series_limits WHERE (SELECT count(*) FROM report_means AS m WHERE m.id = a.id) > 1;

-- Four months are shown day by day: a quarter, and the month before it. The quarter is the one with most estimates;
-- among those that have enough, one that has enough values; and among those, the latest. Months are numbered
-- 12 * year + month.
CREATE TEMP TABLE report_quarters AS
SELECT id, (SELECT max(12 * year + month) AS last_month
            FROM report_periods AS p, report_series_limits WHERE p.id = a.id
            GROUP BY year, (month - 1) / 3
            ORDER BY min(telling_days, total(round(days * (1 - measured)))) DESC, total(days) >= telling_days DESC,
                     last_month DESC) AS last_month
FROM report_answers AS a WHERE is_full AND NOT is_monthly AND days > 1;

CREATE TEMP TABLE report_closeup AS
SELECT id, day, clear_sky, low, high,
       CASE WHEN source = 'measured' THEN radiation END AS measured,
       CASE WHEN source <> 'measured' THEN radiation END AS estimated
FROM report_quarters CROSS JOIN report_series USING (id)
WHERE 12 * year + month BETWEEN last_month - 3 AND last_month AND days_in(day) = 1;

-- A line without any point is left out, and so is not in the legend.
INSERT INTO report_html
WITH
  points(id, day, place, series, kind, ink, y) AS (
    SELECT id, day, 1, 'measured', 'line', '#0072B2', measured FROM report_closeup
    UNION ALL SELECT id, day, 2, 'estimated', 'line', '#D55E00', estimated FROM report_closeup
    UNION ALL SELECT id, day, 3, '90% interval', 'band', '#D55E00', low FROM report_closeup
    UNION ALL SELECT id, day, 3, '90% interval', 'band', '#D55E00', high FROM report_closeup
    UNION ALL SELECT id, day, 4, 'clear sky', 'line', '#999999', clear_sky FROM report_closeup),
  counted AS (SELECT *, count(y) OVER (PARTITION BY id, place) AS point_count FROM points)
SELECT id, '<figure class="half">'
    || plot_svg(series, day, y, json_object('kind', kind, 'ink', ink, 'zero', 1, 'y_label', 'MJ/m² per day',
                                            'title', 'A season, day by day'))
    || '</figure>'
FROM counted WHERE point_count > 0 GROUP BY id;

INSERT INTO report_html
SELECT id, printf('<table><tr><th class="text">Where it came from<th class="text">Model<th>%ss<th>Share'
                  || '<th>90%% interval<small>MJ/m²</small>%s%s</table>',
    CASE WHEN is_monthly THEN 'Month' ELSE 'Day' END,
    (SELECT printf('<tr><td class="text">measured<td><td>%,d<td>%.1f%%<td>', sum(s.steps), 100 * measured)
     FROM report_sources AS s WHERE s.id = a.id AND s.source = 'measured' GROUP BY s.id),
    (SELECT group_concat(line, '')
     FROM (SELECT printf('<tr><td class="text">%s<td class="name">%s<td>%,d<td>%.1f%%<td>±%.1f',
                         short, escape_html(model), sum(steps), 100.0 * sum(days) / span,
                         sum(steps * margin) / sum(steps)) AS line
           FROM report_estimates AS e JOIN report_words USING (source) WHERE e.id = a.id
           GROUP BY source, model ORDER BY sum(steps) DESC, source, model)))
FROM report_answers AS a WHERE is_full AND estimates > 0;

INSERT INTO report_html
SELECT id, printf('<p class="quiet">On %,d %s%s: %s.</p>',
                  sum(e.steps), step, CASE WHEN sum(e.steps) > 1 THEN 's' END, escape_html(caution))
FROM report_answers JOIN report_estimates AS e USING (id) WHERE is_full AND caution NOT NULL GROUP BY id, caution;
