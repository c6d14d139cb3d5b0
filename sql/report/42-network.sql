-- A network at a glance: its range, a map, and a row for each station.
-- GROUP BY 'all' makes one row of any number of rows, and none of none.
CREATE TEMP VIEW report_network AS SELECT *, printf('<a href="#station-%d">%s</a>', id, escape_html(name)) AS link
FROM report_answers WHERE (SELECT count(*) FROM report_answers) > 1;

INSERT INTO report_html
SELECT 0, printf('<section><h2>%,d stations</h2><p>%s</p><div class="figures"><div><b>%s</b>%s</div>
<div><b>%d%%</b>of the record was measured</div><div><b>%,d</b>%s in doubt</div></div>',
    count(*), min(first_year) || CASE WHEN max(last_year) > min(first_year) THEN ' to ' || max(last_year) ELSE '' END,
    CASE WHEN count(total) THEN printf('%,d to %,d <small>kWh/m²</small>', round(min(total)), round(max(total))) ELSE 'No yearly total' END,
    CASE WHEN count(total) THEN 'a year, on level ground' ELSE 'as no station has all twelve months' END,
    100 * total(measured * span) / total(span), sum(doubts > 0), CASE sum(doubts > 0) WHEN 1 THEN 'station is' ELSE 'stations are' END)
FROM report_network GROUP BY 'all';

INSERT INTO report_html
SELECT 0, printf('<p>%s gets the most radiation, and %s the least.</p>', most.link, least.link)
FROM (SELECT link, max(total) AS total FROM report_network) AS most, (SELECT link, min(total) AS total FROM report_network) AS least
WHERE most.total > least.total;

INSERT INTO report_html
SELECT 0, printf('<p>Stations with no valid measurement, whose figures are all estimates: %,d.</p>', count(*))
FROM report_network WHERE measured = 0 AND days > 0 GROUP BY 'all';

INSERT INTO report_html
SELECT 0, printf('<p class="warning"><b>Look at these before you use their figures:</b> %s.</p>', group_concat(link, ', '))
FROM report_network WHERE doubts > 0 GROUP BY 'all';

-- Up to five classes of yearly total, a round number wide, from dark to light as viridis runs.
INSERT INTO report_html
WITH scale AS (
    SELECT min(value) AS width, CAST(low / min(value) AS INTEGER) * min(value) AS start
    FROM (SELECT min(total) AS low, max(total) AS high FROM report_network), json_each('[20,50,100,200,250,400,500,1000]')
    WHERE CAST(high / value AS INTEGER) - CAST(low / value AS INTEGER) < 5),
  places AS (
    SELECT *, CAST((total - start) / width AS INTEGER) AS class FROM report_network, scale
    WHERE longitude + latitude NOT NULL)
SELECT 0, '<figure class="map">' || plot_svg(label, longitude, latitude, json_object('kind', 'map', 'ink', ink, 'title', 'The stations, by kWh/m² a year'), name) || '</figure>'
FROM (SELECT *, CASE WHEN class IS NULL THEN 'no whole year' ELSE printf('%,d–%,d', start + class * width, start + (class + 1) * width) END AS label,
             coalesce(substr('#440154#3b528b#21918c#5ec962#e6b400', 7 * class + 1, 7), '#aaaaaa') AS ink
      FROM places ORDER BY class IS NULL, class, id)
GROUP BY 'all';

INSERT INTO report_html
SELECT 0, '<p class="quiet">Each ± is a 90% interval: of the yearly total, which needs all twelve months, and under Error of one estimated day or month.'
       || CASE WHEN min(is_full) THEN '' ELSE ' The stations’ parts are compact; add <code>FULL=name,name</code> to the command for full pages.' END
       || '</p><table class="wide network"><thead><tr><th class="text">Station<th>Years<th>Measured<th>Yearly<small>kWh/m²</small><th class="text">Source
<small>of the rest</small><th>Error<small>MJ/m²</small><th class="text">Findings<tbody>'
FROM report_network GROUP BY 'all';

INSERT INTO report_html
SELECT 0, printf('<tr><td class="name">%s<td class="whole">%s<td>%s<td class="whole">%s<td class="text">%s<td>%s<td class="text">%s',
    link, coalesce(years, '–'), percent_measured,
    CASE WHEN total IS NULL THEN '–' WHEN margin < 0.5 THEN printf('%,d', round(total)) ELSE printf('%,d ± %d', round(total), round(margin)) END,
    coalesce(short, '–'), CASE WHEN step_margin NOT NULL THEN printf('±%.1f', step_margin) ELSE '–' END,
    (SELECT CASE WHEN max(is_major) THEN printf(CASE WHEN doubts THEN '<b class="doubt">%s</b>' ELSE '%s' END,
                                                replace(replace(group_concat(DISTINCT kind) FILTER (WHERE is_major), ',', ', '), '_', ' '))
                 WHEN count(*) THEN printf('%,d minor', count(*)) ELSE '–' END FROM report_findings AS f WHERE f.id = n.id))
FROM report_network AS n LEFT JOIN report_words USING (source) ORDER BY id;

INSERT INTO report_html SELECT 0, '</table></section>' FROM report_network GROUP BY 'all';
