-- A network at a glance: its range, a map, and a row for each station.
--
-- This view is empty for a single station. GROUP BY 'all' makes one line of any number of rows and no line of none, so
-- the whole section is then left out.
CREATE TEMP VIEW report_network AS
SELECT *, printf('<a href="#station-%d">%s</a>', id, escape_html(name)) AS link
FROM report_answers WHERE (SELECT count(*) FROM report_answers) > 1;

INSERT INTO report_html
SELECT 0, printf('<section><h2>%,d stations</h2><p>%s</p><div class="figures"><div>%s</div>
<div><b>%d%%</b>of the record was measured</div><div><b>%,d</b>%s in doubt</div></div>',
    count(*),
    CASE WHEN max(last_year) > min(first_year) THEN min(first_year) || ' to ' || max(last_year)
         ELSE min(first_year) END,
    CASE WHEN count(kwh) = 0 THEN '<b>No yearly total</b>as no station has all twelve months'
         ELSE printf('<b>%,d to %,d <small>kWh/m²</small></b>a year, on level ground',
                     round(min(kwh)), round(max(kwh))) END,
    100 * total(measured * span) / total(span),
    sum(doubts > 0),
    CASE sum(doubts > 0) WHEN 1 THEN 'station is' ELSE 'stations are' END)
FROM report_network GROUP BY 'all';

INSERT INTO report_html
SELECT 0, printf('<p>%s gets the most radiation, and %s the least.</p>', most.link, least.link)
FROM (SELECT link, max(kwh) AS kwh FROM report_network) AS most,
     (SELECT link, min(kwh) AS kwh FROM report_network) AS least
WHERE most.kwh > least.kwh;

INSERT INTO report_html
SELECT 0, printf('<p>Stations with no valid measurement, whose figures are all estimates: %,d.</p>', count(*))
FROM report_network WHERE measured = 0 AND days > 0 GROUP BY 'all';

INSERT INTO report_html
SELECT 0, printf('<p class="warning"><b>Look at these before you use their figures:</b> %s.</p>',
                 group_concat(link, ', '))
FROM report_network WHERE doubts > 0 GROUP BY 'all';

-- The map colours the yearly totals in classes. Their width is the least round number that needs no more colours.
INSERT INTO report_html
WITH
  inks(class, ink) AS ( -- from dark to light, as the viridis scale runs
    VALUES (0, '#440154'), (1, '#3b528b'), (2, '#21918c'), (3, '#5ec962'), (4, '#e6b400')),
  widths(width) AS (VALUES (20), (50), (100), (200), (250), (400), (500), (1000)), -- in kWh/m²
  scale AS (
    SELECT min(width) AS width, CAST(least / min(width) AS INTEGER) * min(width) AS start
    FROM (SELECT min(kwh) AS least, max(kwh) AS most FROM report_network), widths
    WHERE CAST(most / width AS INTEGER) - CAST(least / width AS INTEGER) < (SELECT count(*) FROM inks)),
  classed AS (
    SELECT *, CAST((kwh - start) / width AS INTEGER) AS class
    FROM report_network, scale WHERE longitude NOT NULL AND latitude NOT NULL),
  places AS (
    SELECT name, longitude, latitude, coalesce(ink, '#aaaaaa') AS ink,
           CASE WHEN class IS NULL THEN 'no whole year'
                ELSE printf('%,d–%,d', start + class * width, start + (class + 1) * width) END AS label
    FROM classed LEFT JOIN inks USING (class) ORDER BY class IS NULL, class, id)
SELECT 0, '<figure class="map">'
    || plot_svg(label, longitude, latitude,
                json_object('kind', 'map', 'ink', ink, 'title', 'The stations, by kWh/m² a year'), name)
    || '</figure>'
FROM places GROUP BY 'all';

INSERT INTO report_html
SELECT 0, '<p class="quiet">Each ± is a 90% interval: of the yearly total, which needs all twelve months, '
    || 'and under Error of one estimated day or month.'
    || CASE WHEN min(is_full) THEN ''
            ELSE ' The stations’ parts are compact; add <code>FULL=name,name</code> to the command for full pages.' END
    || '</p><table class="wide network"><thead><tr><th class="text">Station<th>Years<th>Measured'
    || '<th>Yearly<small>kWh/m²</small><th class="text">Source
<small>of the rest</small><th>Error<small>MJ/m²</small><th class="text">Findings<tbody>'
FROM report_network GROUP BY 'all';

INSERT INTO report_html
WITH found AS (
    SELECT id, count(*) AS findings,
           replace(replace(group_concat(DISTINCT kind) FILTER (WHERE is_major), ',', ', '), '_', ' ') AS major_kinds
    FROM report_findings GROUP BY id)
SELECT 0, printf(
    '<tr><td class="name">%s<td class="whole">%s<td>%s<td class="whole">%s<td class="text">%s<td>%s<td class="text">%s',
    link, coalesce(years, '–'), percent_measured,
    CASE WHEN kwh IS NULL THEN '–'
         WHEN shows_margin THEN printf('%,d ± %d', round(kwh), round(kwh_margin))
         ELSE printf('%,d', round(kwh)) END,
    coalesce(short, '–'),
    CASE WHEN step_margin NOT NULL THEN printf('±%.1f', step_margin) ELSE '–' END,
    CASE WHEN doubts > 0 THEN printf('<b class="doubt">%s</b>', major_kinds)
         WHEN major_kinds NOT NULL THEN major_kinds
         WHEN findings > 0 THEN printf('%,d minor', findings)
         ELSE '–' END)
FROM report_network LEFT JOIN report_words USING (source) LEFT JOIN found USING (id) ORDER BY id;

INSERT INTO report_html SELECT 0, '</table></section>' FROM report_network GROUP BY 'all';
