-- A station's answer: its radiation per year, how much of it was measured, and how far to trust it.
INSERT INTO report_html
SELECT id, printf('<div class="figures%s"><div><b>%s</b>%s</div><div><b>%s</b>of %,d %s%s measured</div>%s</div>',
    CASE WHEN doubts THEN ' doubted' END,
    CASE WHEN total NOT NULL THEN printf('%,d kWh/m² <small>± %s</small>', round(total), CASE WHEN coalesce(margin, 0) < 0.5 THEN 'sensor error'
                                         ELSE printf('%,d%s', round(margin), CASE WHEN source = 'station' OR measured > 0.5 THEN ' + sensor error' END) END)
         ELSE printf('%.1f MJ/m²', 3.6 * record_total / days)
              || CASE WHEN estimates THEN printf(' <small>± %.1f</small>', max(0.1, min(step_margin, 3.6 * record_margin / days))) ELSE '' END END,
    CASE WHEN total NOT NULL THEN printf('a year on level ground, or %.1f MJ/m² a day', 3.6 * total / 365) ELSE 'a day on level ground, in this part of the year' END,
    percent_measured, steps, step, CASE WHEN steps > 1 THEN 's' END,
    CASE WHEN step_margin NOT NULL THEN printf('<div><b>±%.1f MJ/m²</b>%s, 9 times in 10</div>', step_margin,
                                               CASE WHEN is_monthly THEN 'on an estimated month’s mean' ELSE 'on an estimated day' END) END)
FROM report_answers WHERE days > 0;

INSERT INTO report_html
SELECT id, '<p class="warning"><b>No radiation could be given.</b> No day has a valid measurement, nor a latitude with sunshine, cloud or both temperatures.</p>'
FROM report_answers WHERE coalesce(days, 0) = 0;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>%s.</b> %s%s</p>', CASE WHEN is_doubt THEN 'In doubt' ELSE 'Take care' END, escape_html(problem),
    CASE WHEN kind <> 'unit' THEN '' WHEN variable = 'radiation' THEN ' With the command, add <code>UNIT=</code> and that unit.'
         ELSE printf(' With the command, add <code>OPTIONS=''{"units":{"%s":"…"}}''</code>.', variable) END)
FROM (SELECT *, row_number() OVER (PARTITION BY id ORDER BY is_doubt DESC, rowid) AS place FROM report_findings WHERE is_major)
WHERE place <= 6 ORDER BY id, place;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Part of a year.</b> %s</p>', CASE
    WHEN total IS NULL THEN printf('The series has only %d of the 12 months, so there is no yearly total. It adds up to %,d kWh/m².',
                                   (SELECT count(radiation) FROM report_months AS m WHERE m.id = a.id), round(record_total))
    ELSE printf('One month rests on only %d of its days, so the yearly total is less sure than it looks.', thinnest_month) END)
FROM report_answers AS a WHERE days > 0 AND (total IS NULL OR thinnest_month < 15);

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Take care.</b> For %.0f%% of the record: %s.</p>', 100.0 * sum(r.days) / span, escape_html(caution))
FROM report_answers JOIN report_sources AS r USING (id) WHERE caution NOT NULL GROUP BY id, caution HAVING sum(r.days) >= 0.1 * span;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Take care.</b> For %.0f%% of the record there is no weather to go by, and the season’s usual value stands in.</p>', 100 * climate)
FROM report_answers WHERE climate >= 0.1;

-- How far to trust it.
INSERT INTO report_html
SELECT id, '<p>' || CASE
    WHEN estimates IS NULL THEN printf('Every %s with a value was measured, so the figure is as good as the instrument.', step)
    ELSE CASE WHEN measured = 0 THEN 'There is no measured radiation to use. The series comes ' ELSE 'The rest comes ' END
         || CASE WHEN (SELECT count(DISTINCT source) FROM report_sources AS r WHERE r.id = a.id) > 1 THEN 'mostly ' ELSE '' END || 'from ' || long || '.'
         || CASE WHEN margin >= 0.5 THEN printf(' Had every day been measured, the total would lie between %,d and %,d kWh/m², 9 times in 10%s.',
                                                round(total) - round(margin), round(total) + round(margin), CASE WHEN doubts THEN ', if the data is sound' END)
                 WHEN total NOT NULL THEN ' Those estimates move the total by less than 1 kWh/m².' ELSE '' END END
    || CASE WHEN measured > 0 AND is_full THEN ' A pyranometer has an error of its own, of up to 2% for the best and 10% for a moderate one.' ELSE '' END || '</p>'
FROM report_answers AS a LEFT JOIN report_words USING (source) WHERE days > 0;

INSERT INTO report_html
SELECT id, (SELECT CASE WHEN count(*) >= 3 THEN printf('<p>Single years run from %,d to %,d kWh/m²%s.</p>', round(min(total) / 3.6), round(max(total) / 3.6),
                                                       CASE WHEN a.measured < 0.5 THEN '; real years vary more than estimated ones' END)
                        WHEN a.years NOT NULL THEN '<p>The record has few whole years, and others may differ from them by several per cent.</p>' END
            FROM report_years AS y WHERE y.id = a.id AND is_whole AND y.climate <= 0.1)
FROM report_answers AS a WHERE total NOT NULL;
