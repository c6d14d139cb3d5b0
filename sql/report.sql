.echo off
-- Writes one self-contained HTML page about a database's stations to standard output:
--     sqlite3 -readonly -cmd '.load build/solar' my.db < sql/report.sql > report.html
--
-- sql/report.sql is the files of sql/report/ one after another. Change those, then run `make docs`.
-- Files 00 to 29 study the data into TEMP tables. Each of 40 to 89 is a section that reads only those
-- and adds to report_html, so it can be dropped, copied or moved. Nothing is printed until all is done.
--
-- Optional parameters (.parameter set :name value):
--     :latitude :longitude :elevation :unit :stations :options :full   as solar-report's arguments
--     :source    what solar_read() is to read       :table     the table's name in the SQL shown
--     :progress  a pipe or terminal to report to    :csv       if set, the series follows the page

-- Whatever a .sqliterc may have switched on.
.bail on
.timer off
.changes off
.eqp off
.stats off
.trace off
.headers off
.mode list
PRAGMA count_changes = 0;

-- A logger may be writing. Large pages save a tenth of the time, if no TEMP table has been made yet.
.timeout 30000
PRAGMA temp.page_size = 32768;

-- A constraint's name is the message when it fails.
CREATE TEMP TABLE report_arguments(
    source CONSTRAINT "no such table as observations or archive, nor just one other; add TABLE=name" CHECK (source NOT NULL),
    options CONSTRAINT "OPTIONS= must be a JSON object, such as {""date_order"":""dmy""}"
        CHECK (CASE WHEN json_valid(options) THEN json_type(options) = 'object' ELSE 0 END),
    day_length); -- only so that a mistake in :latitude is told under that name

WITH tables AS (SELECT name FROM (SELECT type, name FROM sqlite_master UNION ALL SELECT type, name FROM sqlite_temp_master
                                  WHERE name NOT LIKE 'report\_%' ESCAPE '\')
                WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite\_%' ESCAPE '\' AND 'table:' || name IS NOT :stations)
INSERT INTO report_arguments
SELECT coalesce(:source, 'table:' || coalesce((SELECT 'observations' FROM pragma_table_info('observations')), :table,
                                              (SELECT 'archive' FROM pragma_table_info('archive')),
                                              (SELECT name FROM tables WHERE (SELECT count(*) FROM tables) = 1))),
       coalesce(:options, '{}'), daylength(:latitude, 1);

-- The inner json_patch() drops what is not given. SQLite before 3.35 has no sqrt(), but predict() has.
CREATE TEMP TABLE report_settings AS
SELECT source, coalesce('table:' || :table, source) AS shown_source,
       json_patch(options, json_patch('{}', json_object('default_latitude', :latitude, 'longitude', :longitude,
                                                        'elevation', :elevation, 'unit', :unit, 'stations', :stations))) AS options,
       ',' || replace(:full, ', ', ',') || ',' AS chosen, 30 AS most_full_pages,
       '{"model":"nlfit","formula":"a*sqrt(x)","coefficients":[1]}' AS square_root
FROM report_arguments;
-- The data: its days, what its columns were read as, and a row for each station.
CREATE TEMP TABLE report_days AS
SELECT * FROM solar_read((SELECT source FROM report_settings), (SELECT options FROM report_settings));
CREATE INDEX temp.report_days_by_station ON report_days(station);

CREATE TEMP TABLE report_columns AS
SELECT * FROM solar_columns((SELECT source FROM report_settings), (SELECT options FROM report_settings));

CREATE TEMP TABLE report_sites AS
SELECT station, count(*) AS rows, max(day) AS last_day, avg(latitude) AS latitude,
       max(longitude) FILTER (WHERE longitude BETWEEN -180 AND 360) AS longitude, max(elevation) FILTER (WHERE elevation BETWEEN -500 AND 9000) AS elevation
FROM report_days GROUP BY station;

-- A station without a name takes its file's. `is_full` stations get the whole page, and the others a compact part.
-- Ten have a `mark` of progress.
CREATE TEMP TABLE report_stations AS
SELECT id, station, name, rows, last_day, latitude, longitude, elevation,
       coalesce(chosen = ',*,' OR instr(chosen, ',' || replace(name, ', ', ',') || ',') > 0, stations <= most_full_pages) AS is_full,
       CASE WHEN id * 10 / stations > (id - 1) * 10 / stations THEN printf('[%d/%d] ', id, stations) END AS mark
FROM (SELECT row_number() OVER (ORDER BY station) AS id, (SELECT count(*) FROM report_sites) AS stations, *,
             CASE WHEN trim(station) <> '' THEN CAST(station AS TEXT)
                  WHEN source GLOB '*?.?*' AND source NOT GLOB '*[*:]*' THEN substr(source, length(rtrim(source, replace(source, '/', ''))) + 1)
                  ELSE 'Unnamed station' END AS name
      FROM report_sites, report_settings);
CREATE INDEX temp.report_stations_by_station ON report_stations(station);

CREATE TEMP TABLE report_checks(
    rows CONSTRAINT "the data has no rows, or not one whole day of readings" CHECK (rows),
    days CONSTRAINT "no row has a date; name the column that has them, as in {""columns"":{""day"":""name""}}" CHECK (days),
    latitudes CONSTRAINT "the data has no latitude; add LATITUDE=52.1 (south is negative), or for several stations STATIONS=stations.csv" CHECK (latitudes),
    chosen CONSTRAINT "FULL= names a station that the data does not have; give names with commas between them" CHECK (chosen));
INSERT INTO report_checks
SELECT count(*), count(last_day), count(latitude),
       chosen = ',*,' OR total(is_full * length(replace(name, ', ', ',') || ',')) + 1 >= length(chosen)
FROM report_stations, report_settings;
-- The three studies. From here on a station is its id.
--
-- A finding that `is_major` goes at the top of its station's part. It also puts the station in doubt,
-- unless it is a step or drift of under 10%, which most long records have.
CREATE TEMP TABLE report_findings AS
SELECT id, day, variable, value, severity, kind, problem, affects_results OR day IS NULL AS is_major,
       affects_results AND NOT (kind IN ('step', 'drift') AND abs(value) < 10) AS is_doubt
FROM solar_qc('report_days') AS qc CROSS JOIN report_stations AS s ON s.station IS qc.station;
CREATE INDEX temp.report_findings_by_id ON report_findings(id);

-- A long model has too many terms to cite. Compact parts show only the short forms.
CREATE TEMP TABLE report_models AS
SELECT name AS model, kind, inputs, reference, name IN ('combined', 'adaptive', 'world') AS is_long FROM solar_models;

CREATE TEMP TABLE report_ranking AS
SELECT id, rank, model, n, rmse, mbe, mabe, mape, r2, note, kind, inputs, reference, is_long,
       CASE WHEN is_full OR NOT is_long THEN fit END AS fit,
       CASE WHEN mark NOT NULL AND (rank = 1 OR model IS NULL) THEN writefile(:progress, mark || 'models ranked' || char(10)) END AS progress
FROM solar_compare('report_days', (
    SELECT CASE WHEN (SELECT max(is_full) FROM report_stations) THEN '{"also":["adaptive","world"]}' ELSE json_object('models', json_group_array(model)) END
    FROM report_models WHERE kind = 'form' AND NOT is_long)) AS c
CROSS JOIN report_stations AS s ON s.station IS c.station LEFT JOIN report_models USING (model);
CREATE INDEX temp.report_ranking_by_id ON report_ranking(id);

CREATE TEMP TABLE report_series AS
SELECT id, day, year_of(day) AS year, month_of(day) AS month, days_in(day) AS days,
       radiation, low, high, source, model, caution, CASE WHEN :csv NOT NULL THEN note END AS note, clear_sky, diffuse, et0, error, lasting_error,
       CASE WHEN mark NOT NULL AND day = last_day THEN writefile(:progress, mark || 'series made' || char(10)) END AS progress
FROM solar_series('report_days') AS series CROSS JOIN report_stations AS s ON s.station IS series.station;
CREATE INDEX temp.report_series_by_month ON report_series(id, year, month);

-- The form to cite: the best of the short ones, as fitted here.
CREATE TEMP TABLE report_forms AS
SELECT id, min(rank) AS rank, model, n, rmse, fit, inputs, reference FROM report_ranking WHERE kind = 'form' AND NOT is_long AND rank NOT NULL GROUP BY id;
-- The series summed by month and by year, in MJ/m² and mm.
--
-- The error of a sum has two parts. The station's unknown bias is the same every day, so it adds up
-- (`lasting`). The rest adds as a `variance`, counted three times over for a day, since weather
-- persists. A `margin` is half of the 90% interval: 1.645 standard deviations.
CREATE TEMP TABLE report_periods AS
SELECT id, year, month, count(*) AS steps, sum(days) AS span, total(days) FILTER (WHERE radiation NOT NULL) AS days,
       total(days) FILTER (WHERE source = 'measured') AS measured_days, total(days) FILTER (WHERE source = 'climate') AS climate_days,
       sum(days * radiation) AS total,
       total(days * lasting_error) AS lasting,
       total(max(0, error * error - lasting_error * lasting_error) * CASE days WHEN 1 THEN 3 ELSE days * days END) AS variance,
       avg(diffuse) AS diffuse, avg(et0) AS et0, total(days) FILTER (WHERE et0 NOT NULL) AS et0_days
FROM report_series WHERE month NOT NULL GROUP BY id, year, month;
CREATE INDEX temp.report_periods_by_id ON report_periods(id);

CREATE TEMP TABLE report_years AS
SELECT id, year, total(days) AS days, total(days) >= day_of_year(year || '-12-31') AS is_whole,
       total(measured_days) / total(days) AS measured, total(climate_days) / total(days) AS climate, sum(total) AS total,
       1.645 * predict(square_root, total(lasting) * total(lasting) + total(variance)) AS margin,
       CASE WHEN total(et0_days) >= 0.9 * total(days) THEN sum(et0 * days) * total(days) / total(days + 0 * et0) END AS et0
FROM report_periods, report_settings WHERE year NOT NULL AND days > 0 GROUP BY id, year;
CREATE INDEX temp.report_years_by_id ON report_years(id);

-- The mean year, per day. `period` is the month in a year of 365 days. Estimated days scatter less than real
-- ones, which would overstate their diffuse part, so where they prevail that comes from the month's mean.
CREATE TEMP TABLE report_months AS
WITH means AS (
    SELECT id, month, total(days) AS days, total(measured_days) / total(days) AS measured, sum(total) / total(days) AS radiation,
           total(lasting) / total(days) AS lasting, total(variance) / total(days) / total(days) AS variance,
           sum(diffuse * days) / total(days + 0 * diffuse) AS diffuse, sum(et0 * et0_days) / total(et0_days) AS et0
    FROM report_periods GROUP BY id, month)
SELECT s.id, latitude, key + 1 AS month, value AS label, 200101 + key AS period, extraterrestrial(latitude, value) AS h0,
       days, measured, radiation, lasting, variance, 1.645 * predict(square_root, lasting * lasting + variance) AS margin, et0,
       coalesce(CASE WHEN measured < 0.5 THEN diffuse('erbs_monthly', latitude, value, radiation) END, diffuse) AS diffuse
FROM report_stations AS s CROSS JOIN json_each('["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]')
CROSS JOIN report_settings LEFT JOIN means ON means.id = s.id AND means.month = key + 1;
CREATE INDEX temp.report_months_by_id ON report_months(id);

-- Where the estimates came from. `margin` is their mean one.
CREATE TEMP TABLE report_sources AS
SELECT id, source, model, caution, count(*) AS steps, sum(days) AS days, avg(high - low) / 2 AS margin, avg(radiation) AS radiation
FROM report_series WHERE source <> 'measured' AND radiation NOT NULL GROUP BY id, source, model, caution;
CREATE INDEX temp.report_sources_by_id ON report_sources(id);
-- A row of figures for each station. `total` and `margin` are of the mean year, in kWh/m², where the
-- series has all twelve months; `record_total` and `record_margin` are of the days that it has.
CREATE TEMP TABLE report_answers AS
WITH record AS (
    SELECT id, min(year) AS first_year, max(year) AS last_year, sum(steps) AS steps, sum(span) AS span, total(days) AS days,
           total(measured_days) / sum(span) AS measured, total(climate_days) / sum(span) AS climate,
           sum(span) > 20 * sum(steps) AS is_monthly, sum(total) / 3.6 AS record_total,
           1.645 * predict(square_root, total(lasting) * total(lasting) + total(variance)) / 3.6 AS record_margin
    FROM report_periods, report_settings GROUP BY id),
  mean_year AS (
    SELECT id, sum(days_in(period) * radiation) / 3.6 AS total, min(days) AS thinnest_month,
           1.645 * predict(square_root, total(days_in(period) * lasting) * total(days_in(period) * lasting)
                                        + total(days_in(period) * days_in(period) * variance)) / 3.6 AS margin
    FROM report_months, report_settings GROUP BY id HAVING count(radiation) = 12),
  estimates AS (
    SELECT id, sum(steps) AS estimates, sum(steps * margin) / sum(steps) AS step_margin, sum(steps * radiation) / sum(steps) AS step_radiation,
           (SELECT source FROM report_sources AS r WHERE r.id = s.id GROUP BY source ORDER BY sum(days) DESC, source) AS source
    FROM report_sources AS s GROUP BY id)
SELECT *, CASE WHEN is_monthly THEN 'month' ELSE 'day' END AS step,
       first_year || CASE WHEN last_year > first_year THEN '–' || last_year ELSE '' END AS years,
       -- Rounding never turns "nearly all" into all, or "a few" into none.
       CASE WHEN measured > 0.99 AND measured < 1 THEN '&gt;99%' WHEN measured > 0 AND measured < 0.01 THEN '&lt;1%'
            ELSE printf('%.0f%%', 100 * measured) END AS percent_measured,
       (SELECT count(*) FROM report_findings AS f WHERE f.id = s.id AND is_doubt) AS doubts
FROM report_stations AS s LEFT JOIN record USING (id) LEFT JOIN mean_year USING (id) LEFT JOIN estimates USING (id);
CREATE UNIQUE INDEX temp.report_answers_by_id ON report_answers(id);

-- The words for each source of solar_series().
CREATE TEMP TABLE report_words(source PRIMARY KEY, short, long);
INSERT INTO report_words VALUES
    ('station', 'own model', 'a model calibrated on this station’s own measurements'),
    ('network', 'neighbours', 'a model calibrated on other stations of this network'),
    ('world', 'world model', 'the world model, which was calibrated at other places and never checked here'),
    ('climate', 'usual value', 'the station’s usual values for the season');

CREATE TEMP TABLE report_progress AS SELECT writefile(:progress, 'Drawing the page' || char(10));
-- The page's head. Its lines are printed in order of id, and then in the order in which they were added:
-- a station's id for its part, 0 before the stations, and NULL after them.
CREATE TEMP TABLE report_html(id, html);

INSERT INTO report_html VALUES (0, '<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Solar radiation report</title>
<style>
body { font: 16px/1.5 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 1060px; margin: 0 auto; padding: 24px; overflow-wrap: anywhere; }
h1 { font-size: .85em; letter-spacing: .08em; text-transform: uppercase; color: #005a8c; margin: 0; float: left; }
.read { max-width: none; margin: 0; text-align: right; font-size: .85em; } section { clear: both; }
h2 { font-size: 1.9em; line-height: 1.2; margin: .2em 0 0; } h3 { font-size: 1.2em; margin: 1.7em 0 .3em; }
section + section { border-top: 2px solid #0072b2; margin-top: 2.5em; padding-top: .8em; }
.compact h2, .appendix h2 { font-size: 1.4em; } .compact h3 { font-size: 1em; margin-top: .8em; }
p, li { max-width: 860px; } p, ul { margin: .5em 0; } a, summary { color: #005a8c; } summary { cursor: pointer; margin: .5em 0; }
.quiet, h2 + p { color: #555; font-size: .9em; }
.figures { display: flex; flex-wrap: wrap; gap: 10px 48px; margin: 14px 0; padding: 14px 20px; background: #eef5fa; border-radius: 8px; color: #444; font-size: .9em; }
.figures b { display: block; color: #111; font-size: 2em; line-height: 1.25; } .figures small { font-size: .6em; font-weight: normal; }
.compact .figures { padding: 8px 20px; margin: 8px 0; } .compact .figures b { font-size: 1.5em; }
.warning, .figures.doubted { background: #fdf1e7; } .warning { border-left: 4px solid #d55e00; padding: 6px 12px; max-width: none; } .doubt { color: #a33f00; font-weight: bold; }
.equation, pre, code { font-family: Menlo, Consolas, monospace; font-size: .88em; }
.equation, pre { background: #f4f4f4; padding: 8px 12px; border-radius: 4px; white-space: pre-wrap; max-width: none; } .equation span { white-space: nowrap; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; font-size: .88em; margin: 8px 0; overflow-wrap: normal; }
th, td { padding: 2px 8px; text-align: right; border-bottom: 1px solid #e2e2e2; font-variant-numeric: tabular-nums; vertical-align: top; }
th { border-bottom-color: #444; vertical-align: bottom; line-height: 1.25; } th small { display: block; font-weight: normal; color: #555; }
.text { text-align: left; } .name { text-align: left; overflow-wrap: anywhere; min-width: 7em; } .best { font-weight: bold; } .wide { width: 100%; } .whole { white-space: nowrap; }
figure { margin: 6px 0; } svg { width: 100%; max-width: 560px; height: auto; } .map svg { max-width: 660px; }
.half { display: inline-block; box-sizing: border-box; width: 49.4%; padding-right: 20px; vertical-align: top; }
@media screen and (max-width: 760px) {
  body { padding: 12px; } h1 { float: none; } .read { text-align: left; } h2 { font-size: 1.5em; } .half { display: block; width: auto; padding: 0; }
  .figures { padding: 10px 12px; gap: 8px 24px; } .figures b { font-size: 1.6em; } table { font-size: .7em; } th, td { padding: 2px 3px; } .name { min-width: 5em; } .equation, pre { font-size: .75em; }
  .network tr { display: grid; grid-template-columns: 6fr 6fr 7fr 7fr 4fr 6fr; } .network tr > :first-child { grid-column: 1 / -1; border: 0; font-weight: bold; }
  .network td { min-width: 0; overflow-wrap: anywhere; }
}
@media print {
  body { font-size: 9.5pt; max-width: none; padding: 0; print-color-adjust: exact; } a, summary { color: inherit; text-decoration: none; } th, td { padding: 1px 5px; }
  section.compact { font-size: 8.5pt; margin-top: 1em; padding-top: 0; }
  section + section.full { break-before: page; border: 0; margin: 0; } .scroll { overflow: visible; } .map svg { max-width: 520px; } details:not([open]) { display: none; }
  h2, h3, h3 + p, summary { break-after: avoid; } figure, tr, pre, .figures, .half, .compact { break-inside: avoid; }
}
</style></head><body>
<h1>Solar radiation report</h1>');
-- What was read as what, and what was left: a line at the top, and a table at the end.
INSERT INTO report_html
SELECT 0, printf('<p class="read"><a href="#columns">Columns read: %d; left out: %d</a></p>',
                 count(DISTINCT name) FILTER (WHERE variable NOT NULL), count(DISTINCT name) FILTER (WHERE variable IS NULL))
FROM report_columns;

INSERT INTO report_html
SELECT NULL, '<section class="appendix" id="columns"><h2>What was read</h2><p>From '
       || CASE WHEN count(DISTINCT file) > 1 THEN printf('%,d files', count(DISTINCT file)) ELSE coalesce(escape_html(max(file)), 'the table') END
       || '.</p><div class="scroll"><table><thead><tr><th class="text">Column<th class="text">Read as<th class="text">Unit<th class="text">Why<tbody>'
FROM report_columns;

-- Files that were read alike share their rows.
INSERT INTO report_html
SELECT NULL, printf('<tr><td class="name">%s%s<td class="text">%s<td class="text">%s<td class="name">%s', escape_html(name),
                    CASE WHEN count(DISTINCT file) < (SELECT count(DISTINCT file) FROM report_columns) THEN
                        ' <span class="quiet">in ' || CASE count(DISTINCT file) WHEN 1 THEN escape_html(file) ELSE count(DISTINCT file) || ' files' END || '</span>' END,
                    escape_html(variable), escape_html(unit), escape_html(reason))
FROM report_columns WHERE variable NOT NULL GROUP BY name, variable, unit, reason ORDER BY min(rowid);

INSERT INTO report_html
SELECT NULL, printf('<tr><td class="name">%s<td class="text"><i>left out</i><td><td class="name">%s', group_concat(escape_html(name), ', '), escape_html(reason))
FROM (SELECT DISTINCT name, reason FROM report_columns WHERE variable IS NULL) GROUP BY reason;

INSERT INTO report_html VALUES (NULL, '</table></div><p class="quiet">If one is wrong, say what it is, as in
<code>OPTIONS=''{"columns":{"radiation":"Q"},"units":{"radiation":"J/cm2"}}''</code>.</p></section>');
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
-- The best short form, with its coefficients and range, for citing. A long equation that beats it is folded away.
INSERT INTO report_html
SELECT id, printf('<h3>The equation to cite</h3><p class="equation">%s</p>
<p>This is the <i>%s</i> form (%s), the best short one here. It was fitted to %,d %ss%s%s, and holds only there.
On %ss that it never saw, its root mean square error is %.2f&nbsp;MJ/m²%s.</p>%s',
    escape_html(json_extract(fit, '$.equation')), model, escape_html(reference), json_extract(fit, '$.n'), step,
    (SELECT printf(' in %d of the 12 months', count(*)) FROM report_months AS m WHERE m.id = a.id AND m.measured > 0 GROUP BY id HAVING count(*) < 12),
    ' with ' || (SELECT group_concat(replace(printf(CASE WHEN key = 's' THEN '%s from %.2f to %.2f' ELSE '%s from %.1f to %.1f' END,
                                                    key, json_extract(value, '$[0]'), json_extract(value, '$[1]')), '-', '−'), ', ')
                 FROM json_each(fit, '$.ranges')),
    step, rmse, CASE WHEN is_monthly THEN '; that of a single day would be larger' END,
    (SELECT group_concat('<p class="quiet">Take care: ' || escape_html(value) || '.</p>', '') FROM json_each(fit, '$.warnings') WHERE NOT doubts))
FROM report_forms JOIN report_answers AS a USING (id);

INSERT INTO report_html
SELECT id, printf('<p>The Ångström–Prescott coefficients are a = %.3f and b = %.3f, with an error of %.2f MJ/m².</p>',
                  json_extract(r.fit, '$.a'), json_extract(r.fit, '$.b'), r.rmse)
FROM report_ranking AS r JOIN report_forms AS f USING (id) WHERE r.model = 'angstrom' AND r.rank > f.rank;

-- With nothing to fit to, the field's custom is FAO's constants. They are shown beside the series, on the same days.
CREATE TEMP TABLE report_customs AS
SELECT id, station, (SELECT CASE WHEN count(sunshine) THEN 'fao56' WHEN count(tmax - tmin) THEN 'hargreaves_inland' END
                     FROM report_days AS d WHERE d.station IS a.station) AS model
FROM report_answers AS a WHERE is_full AND days > 0 AND id NOT IN (SELECT id FROM report_forms);

INSERT INTO report_html
SELECT id, printf('<h3>The equation to cite</h3><p>With %s measurements, no form can be fitted here: cite the series as made by sqlite-solar %s.
For comparison, the usual published set is <i>%s</i>, from %s:</p><p class="equation">K = %s</p><p>On the same days it gives %.1f%% %s than the series.</p>',
    CASE WHEN measured > 0 THEN 'so few' ELSE 'no' END, solar_version(), model, escape_html(reference), escape_html(formula),
    abs(100 * ratio - 100), CASE WHEN ratio > 1 THEN 'more' ELSE 'less' END)
FROM (SELECT id, model, total(estimate) / total(radiation + 0 * estimate) AS ratio
      FROM (SELECT c.id, c.model, s.radiation, CASE c.model WHEN 'fao56' THEN solar_estimate(c.model, latitude, d.day, sunshine)
                                                            ELSE solar_estimate(c.model, latitude, d.day, tmax, tmin) END AS estimate
            FROM report_customs AS c CROSS JOIN report_days AS d ON d.station IS c.station
            CROSS JOIN report_series AS s ON s.id = c.id AND s.year IS year_of(d.day) AND s.month = month_of(d.day) AND s.day = d.day
            WHERE s.radiation NOT NULL)
      GROUP BY id)
JOIN (SELECT id, measured FROM report_answers) USING (id) JOIN solar_models ON name = model WHERE ratio > 0;

INSERT INTO report_html
SELECT id, '<p class="quiet">K is radiation over that above the atmosphere, s is sunshine over day length, and dT is the day’s range of temperature in °C.</p>'
FROM report_stations WHERE is_full AND id IN (SELECT id FROM report_forms UNION SELECT id FROM report_customs WHERE model NOT NULL);

INSERT INTO report_html
SELECT id, printf('<details><summary>The long equation <i>%s</i> does better, with an error of %.2f&nbsp;MJ/m²</summary><p class="equation">K = %s</p>
<p class="quiet">The manual’s page on models defines the terms. A day with fewer inputs has coefficients of its own.</p></details>', r.model, r.rmse,
    (SELECT group_concat(printf('<span>%s%.4f%s</span>', CASE WHEN c < 0 THEN '− ' WHEN key > 0 THEN '+ ' END, abs(c),
                                '·' || escape_html(replace(nullif(value, '1'), '*', '·'))), ' ')
     FROM (SELECT key, value, json_extract(r.fit, '$.coefficients[' || key || ']') AS c FROM json_each(r.fit, '$.terms'))))
FROM report_ranking AS r JOIN report_forms USING (id) WHERE r.rank = 1 AND json_array_length(r.fit, '$.terms') > 0;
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
-- The mean year, month by month.
INSERT INTO report_html
SELECT id, '<h3>By month</h3><figure class="half">' || (
    SELECT plot_svg(series, label, y, json_object('kind', kind, 'ink', ink, 'zero', 1, 'title', 'Radiation in the mean year', 'y_label', 'MJ/m² per day'))
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, label, radiation AS y FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT '90% interval', 'band', '#D55E00', label, max(0, radiation + column1 * margin)
                    FROM report_months AS m, (VALUES (-1), (1)) WHERE m.id = a.id AND a.record_margin > 0.005 * record_total
          UNION ALL SELECT 'beam', 'line', NULL, label, radiation - diffuse FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT 'diffuse', 'line', NULL, label, diffuse FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT 'above the air', 'line', '#999999', label, h0 FROM report_months AS m WHERE m.id = a.id))
    || '</figure><div class="half scroll"><table class="wide"><tr><th class="text">Month<th>Total<small>kWh/m²</small><th>A day<small>MJ/m²</small><th>±<small>MJ/m²</small>
<th>Diffuse<small>MJ/m²</small><th>K<th>ET₀<small>mm</small><th>Measured<small>%</small>'
FROM report_answers AS a WHERE is_full AND days > 0;

-- Each cell is a value and its number of decimals.
INSERT INTO report_html
SELECT id, '<tr><td class="text">' || label || (
    SELECT group_concat('<td>' || CASE WHEN value IS NULL THEN '–' ELSE printf('%.*f', substr('0222200', key + 1, 1), value) END, '')
    FROM json_each(json_array(days_in(period) * radiation / 3.6, radiation, nullif(m.margin, 0), diffuse, radiation / nullif(h0, 0),
                              days_in(period) * et0, 100 * m.measured))) || CASE month WHEN 12 THEN '</table></div>' ELSE '' END
FROM report_answers AS a JOIN report_months AS m USING (id) WHERE is_full AND a.days > 0 ORDER BY id, month;

INSERT INTO report_html
SELECT id, printf('<div class="scroll"><table><tr><th><th>%s<tr><td class="text">kWh/m²<td>%s%s</table></div>', group_concat(label, '<th>'),
                  group_concat(coalesce(CAST(round(days_in(period) * radiation / 3.6) AS INTEGER), '–'), '<td>'),
                  CASE WHEN count(et0) THEN '<tr><td class="text">ET₀&nbsp;mm<td>' || group_concat(coalesce(CAST(round(days_in(period) * et0) AS INTEGER), '–'), '<td>') END)
FROM report_months WHERE id IN (SELECT id FROM report_answers WHERE NOT is_full AND days > 0) GROUP BY id;
-- Each calendar year's total. The table folds away all but the last twelve.
CREATE TEMP VIEW report_year_rows AS
SELECT id, year, printf('<tr><td class="text">%d%s<td>%,d<td>%s<td>%s<td>%.0f', year, CASE WHEN NOT is_whole THEN printf(', %d of its days', days) END, round(total / 3.6),
                        CASE WHEN margin >= 1.8 THEN printf('%.0f', margin / 3.6) ELSE '–' END,
                        CASE WHEN et0 NOT NULL THEN printf('%,d', round(et0)) ELSE '–' END, 100 * measured) AS line
FROM report_years;

INSERT INTO report_html
SELECT id, '<h3>By year</h3>' || coalesce((
    SELECT '<figure class="half">' || plot_svg(series, year, y / 3.6, json_object('kind', kind, 'ink', ink, 'title', 'Yearly totals', 'y_label', 'kWh/m²')) || '</figure>'
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, year, CASE WHEN is_whole THEN total END AS y FROM report_years AS y WHERE y.id = a.id
          UNION ALL SELECT '90% interval', 'band', '#D55E00', year, CASE WHEN is_whole THEN total + column1 * margin END
                    FROM report_years AS y, (VALUES (-1), (1)) WHERE y.id = a.id AND estimates > 0)
    GROUP BY 'all' HAVING count(DISTINCT year + 0 * y) > 1), '')
    || '<div class="half">' || head || (SELECT group_concat(line, '') FROM report_year_rows AS y WHERE y.id = a.id AND year > last_year - 12) || '</table>'
    || coalesce('<details><summary>Earlier years</summary>' || head
                || (SELECT group_concat(line, '') FROM report_year_rows AS y WHERE y.id = a.id AND year <= last_year - 12) || '</table></details>', '') || '</div>'
FROM report_answers AS a,
     (SELECT '<table class="wide"><tr><th class="text">Year<th>Total<small>kWh/m²</small><th>±<small>kWh/m²</small><th>ET₀<small>mm</small><th>Measured<small>%</small>' AS head)
WHERE is_full AND total NOT NULL;
-- Reference evapotranspiration.
INSERT INTO report_html
SELECT id, printf('<div class="half"><h3>Evapotranspiration</h3><p>Well-watered grass would use %s (ET₀, by FAO-56%s).</p><figure>%s</figure></div>',
    CASE count(et0) WHEN 12 THEN printf('<b>%,d mm</b> of water a year', round(total(days_in(period) * et0)))
                    ELSE printf('<b>%.1f mm</b> of water a day, in this part of the year', total(days * et0) / total(days + 0 * et0)) END,
    (SELECT ', with its default ' || CASE WHEN no_wind AND no_humidity THEN 'wind and humidity' WHEN no_wind THEN 'wind' WHEN no_humidity THEN 'humidity' END
     FROM (SELECT 2 * count(wind) < count(*) AS no_wind, 2 * count(coalesce(dewpoint, humidity, humidity_max + humidity_min)) < count(*) AS no_humidity
           FROM report_days AS d WHERE d.station IS s.station AND tmax - tmin NOT NULL)),
    plot_svg('', label, et0, '{"kind":"bar","ink":"#009E73","title":"ET₀ in the mean year","y_label":"mm per day"}'))
FROM report_stations AS s JOIN report_months USING (id) WHERE is_full GROUP BY id HAVING count(et0) > 0;

INSERT INTO report_html
SELECT id, '<p class="quiet">There is no evapotranspiration (ET₀), as it needs each day’s highest and lowest temperature.</p>'
FROM report_months WHERE id IN (SELECT id FROM report_answers WHERE is_full AND days > 0) GROUP BY id HAVING count(et0) = 0;
-- The yearly total on a plane that faces the equator, at each tilt.
CREATE TEMP TABLE report_tilts AS
WITH RECURSIVE tilts(tilt) AS (SELECT 0 UNION ALL SELECT tilt + 1 FROM tilts WHERE tilt < 90)
SELECT id, tilt, total(days_in(period) * tilted(latitude, period, min(radiation, h0), tilt, 0.2, min(diffuse, radiation, h0))) / 3.6 AS total
FROM report_months, tilts WHERE id IN (SELECT id FROM report_answers WHERE is_full AND total > 0 AND latitude NOT NULL) GROUP BY id, tilt;

INSERT INTO report_html
SELECT id, printf('<div class="half"><h3>The best tilt</h3><p>Facing %s at <b>%d°</b>, a plane gets <b>%,d kWh/m²</b> a year: %.0f%% more than level ground.</p><figure>%s</figure></div>',
    CASE WHEN latitude < 0 THEN 'north' ELSE 'south' END, best_tilt, round(best_total),
    100 * (best_total / (SELECT total FROM report_tilts AS t WHERE t.id = best.id AND tilt = 0) - 1),
    (SELECT plot_svg(series, tilt, total, json_object('kind', kind, 'title', 'Yearly total against tilt', 'x_label', 'Tilt towards the equator (°)', 'y_label', 'kWh/m²'))
     FROM (SELECT 'tilted plane' AS series, 'line' AS kind, tilt, total FROM report_tilts AS t WHERE t.id = best.id
           UNION ALL SELECT printf('best: %d°', best_tilt), 'scatter', best_tilt, best_total)))
FROM (SELECT id, tilt AS best_tilt, max(total) AS best_total FROM report_tilts GROUP BY id) AS best JOIN report_stations USING (id);
-- Every model's errors on days that it never saw.
CREATE TEMP VIEW report_ranks AS
SELECT id, rank, printf('<tr%s><td>%s<td class="text">%s<td>%s', CASE rank WHEN 1 THEN ' class="best"' END, coalesce(rank, '–'), replace(model, '_', '_<wbr>'),
    replace(printf('%.3f<td>%.3f<td>%.3f<td>%.1f<td>%s<td>%,d', rmse, mbe, mabe, mape, CASE WHEN r2 NOT NULL THEN printf('%.3f', r2) END, n), '-', '−')) AS line
FROM report_ranking WHERE rmse NOT NULL;

INSERT INTO report_html
SELECT id, printf('<h3>How the models compare</h3><p class="quiet">Errors in MJ/m² per day, of estimates that never saw the %ss they are scored on.
A positive bias (mbe) is an overestimate.</p>%s%s</table></div><details><summary>The other models</summary>%s%s</table></div>%s</details>', step,
    head, (SELECT group_concat(line, '') FROM report_ranks AS r WHERE r.id = a.id AND rank <= 6),
    head, (SELECT group_concat(line, '') FROM report_ranks AS r WHERE r.id = a.id AND coalesce(rank > 6, 1)),
    (SELECT group_concat(printf('<p class="quiet">%s: %s.</p>', models, escape_html(note)), '')
     FROM (SELECT group_concat(model, ', ') AS models, note FROM report_ranking AS r WHERE r.id = a.id AND rank IS NULL GROUP BY note)))
FROM report_answers AS a, (SELECT '<div class="scroll"><table><tr><th>Rank<th class="text">Model<th>rmse<th>mbe<th>mabe<th>mape&nbsp;%<th>r²<th>n' AS head)
WHERE is_full AND id IN (SELECT id FROM report_ranking WHERE rank = 1);

INSERT INTO report_html
SELECT id, printf('<h3>How the models compare</h3><p>The models %s.</p>', escape_html(r.note))
FROM report_answers JOIN report_ranking AS r USING (id) WHERE is_full AND measured > 0 AND model IS NULL;
-- Charts of how the form to cite, fitted to all the days, meets the measurements.
CREATE TEMP TABLE report_pairs AS
SELECT id, month_of(day) AS month, radiation AS measured, extraterrestrial(d.latitude, day) AS h0, sunshine_ratio(d.latitude, day, sunshine) AS s,
       CASE inputs
       WHEN 'sunshine' THEN solar_estimate(fit, d.latitude, day, sunshine)
       WHEN 'sunshine, tmean' THEN solar_estimate(fit, d.latitude, day, sunshine, tmean)
       WHEN 'sunshine, humidity' THEN solar_estimate(fit, d.latitude, day, sunshine, humidity)
       WHEN 'sunshine, tmean, humidity' THEN solar_estimate(fit, d.latitude, day, sunshine, tmean, humidity)
       WHEN 'tmean, humidity' THEN solar_estimate(fit, d.latitude, day, tmean, humidity)
       WHEN 'tmax, tmin' THEN solar_estimate(fit, d.latitude, day, tmax, tmin)
       WHEN 'tmax, tmin, cloud' THEN solar_estimate(fit, d.latitude, day, tmax, tmin, cloud) END AS estimate
FROM report_stations AS s JOIN report_forms USING (id) CROSS JOIN report_days AS d ON d.station IS s.station
WHERE is_full AND clearness(d.latitude, day, radiation) NOT NULL;
CREATE INDEX temp.report_pairs_by_id ON report_pairs(id);

-- The line, the cubic and the best curve in s alone, over the range of s that the station has.
CREATE TEMP TABLE report_curves AS
WITH RECURSIVE steps(step) AS (SELECT 0 UNION ALL SELECT step + 1 FROM steps WHERE step < 60)
SELECT id, model, low + (high - low) * step / 60 AS s, fit
FROM (SELECT id, min(s) AS low, max(s) AS high FROM report_pairs WHERE s NOT NULL GROUP BY id) AS ranges JOIN report_ranking USING (id), steps
WHERE model IN ('angstrom', 'cubic') OR rank = (SELECT min(rank) FROM report_ranking AS r WHERE r.id = ranges.id AND inputs = 'sunshine' AND kind = 'form')
ORDER BY id, model, step;

INSERT INTO report_html
SELECT id, '<figure class="half">' || (
    SELECT plot_svg(series, s, k, json_object('kind', kind, 'title', 'Clearness against sunshine', 'x_label', 'Sunshine ratio s', 'y_label', 'Clearness K'))
    FROM (SELECT 'measured' AS series, 'scatter' AS kind, s, measured / h0 AS k FROM report_pairs AS p WHERE p.id = f.id
          UNION ALL -- on the equator every day has 12 hours
          SELECT model, 'line', s, solar_estimate(fit, 0, 80, 12 * s) / extraterrestrial(0, 80) FROM report_curves AS c WHERE c.id = f.id)) || '</figure>'
FROM report_forms AS f WHERE id IN (SELECT id FROM report_curves);

INSERT INTO report_html
SELECT id, '<figure class="half">' || plot_svg(model, measured, estimate, '{"kind":"scatter","diagonal":true,"title":"Estimated against measured",
    "x_label":"Measured (MJ/m² per day)","y_label":"Estimated (MJ/m² per day)"}') || '</figure>'
FROM report_pairs JOIN report_forms USING (id) WHERE estimate NOT NULL GROUP BY id;

CREATE TEMP TABLE report_errors AS
SELECT id, model, label, measured_k, estimated_k, 100 * (estimated_k / measured_k - 1) AS error
FROM report_months JOIN report_forms USING (id)
LEFT JOIN (SELECT id, month, total(measured) / total(h0) AS measured_k, total(estimate) / total(h0) AS estimated_k
           FROM report_pairs WHERE estimate NOT NULL GROUP BY id, month) USING (id, month)
WHERE id IN (SELECT id FROM report_pairs) ORDER BY id, month;

INSERT INTO report_html
SELECT id, '<figure class="half">' || plot_svg(CASE WHEN column1 THEN model ELSE 'measured' END, label, CASE WHEN column1 THEN estimated_k ELSE measured_k END,
                                               '{"title":"Clearness by month","y_label":"Clearness K"}') || '</figure>'
FROM report_errors CROSS JOIN (VALUES (0), (1)) GROUP BY id;

INSERT INTO report_html
SELECT id, printf('<figure class="half">%s<figcaption class="quiet">The form is furthest off in %s, when it is %.1f%% too %s.</figcaption></figure>',
    (SELECT plot_svg(model, label, error, '{"kind":"bar","title":"Error by month","y_label":"Estimated − measured (%)"}') FROM report_errors AS e WHERE e.id = worst.id),
    label, size, CASE WHEN error > 0 THEN 'high' ELSE 'low' END)
FROM (SELECT id, label, error, max(abs(error)) AS size FROM report_errors WHERE error NOT NULL GROUP BY id) AS worst;
-- Diffuse radiation by each correlation, beside any that was measured.
CREATE TEMP TABLE report_diffuse AS
SELECT id, month, label, name, diffuse(name, latitude, period, min(radiation, h0)) AS y
FROM report_months, solar_models WHERE id IN (SELECT id FROM report_answers WHERE is_full AND total NOT NULL) AND kind = 'diffuse' AND name <> 'erbs_daily';

INSERT INTO report_diffuse
SELECT s.id, month, label, 'measured', (SELECT avg(diffuse) FROM report_days AS d WHERE d.station IS s.station AND month_of(day) = month
                                                                         AND diffuse BETWEEN 0 AND extraterrestrial(d.latitude, day))
FROM report_stations AS s JOIN report_months USING (id)
WHERE s.id IN (SELECT id FROM report_stations AS s WHERE id IN (SELECT id FROM report_diffuse) AND EXISTS (SELECT 1 FROM report_days AS d WHERE d.station IS s.station AND diffuse >= 0));

INSERT INTO report_html
SELECT id, '<div class="half"><h3>Diffuse radiation</h3><p>The correlations differ, which shows how unsure an estimate of it is.</p><figure>'
           || plot_svg(name, label, y, '{"title":"Diffuse radiation by each correlation","y_label":"MJ/m² per day"}') || '</figure></div>'
FROM (SELECT * FROM report_diffuse WHERE (id, name) IN (SELECT id, name FROM report_diffuse WHERE y NOT NULL) ORDER BY id, name <> 'measured', name, month)
GROUP BY id;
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
-- The SQL that gives the series and the fit again.
INSERT INTO report_html
SELECT id, printf('<h3>To reproduce it</h3><pre>%s</pre>', escape_html(printf(
    'CREATE TEMP TABLE days AS SELECT * FROM solar_read(%Q%s);' || char(10) || 'SELECT * FROM solar_series(''days'')%s;%s',
    shown_source, CASE WHEN options <> '{}' THEN ', ' || quote(options) END, filter,
    char(10) || 'SELECT solar_fit(' || quote(model) || ', latitude, day, radiation, ' || inputs || ') FROM days' || filter || ';')))
FROM (SELECT id, CASE WHEN (SELECT count(*) FROM report_stations) > 1 THEN ' WHERE station IS ' || quote(station) ELSE '' END AS filter
      FROM report_stations WHERE is_full)
LEFT JOIN report_forms USING (id), report_settings;
-- The method, in brief.
INSERT INTO report_html VALUES (NULL, '<section class="appendix" id="method"><h2>Method</h2>
<p><b>Units.</b> Radiation is on level ground, in MJ/m² per day; totals are in kWh/m², and 1 kWh is 3.6 MJ. The clearness K is its share of that above
the atmosphere, which like day length follows Cooper, with a solar constant of 1367 W/m². s is sunshine over day length, and dT the day’s range of temperature.</p>
<p><b>The series</b> has every day from a station’s first to its last. A valid measurement stands. Any other day is estimated from its weather, by a model that
starts from stations around the world and moves towards this station’s measurements, or its neighbours’, as far as they carry.</p>
<p><b>Totals.</b> The yearly total adds up the twelve monthly means of the series. Every ± is a 90% interval for the estimates in it: a station’s unknown bias
counts in full, and the errors of single days partly cancel. It takes measurements as true, though the WMO’s guide to instruments expects a day’s sum to be
off by up to 2% from the best pyranometers, and 10% from moderate ones.</p>
<p><b>Ranking.</b> A station’s years, or in a short record its months, are left out in turn and estimated by a fit to the others. Ranked models are scored on
the very same days. An equation’s coefficients and charts are those of its fit to all the days.</p>
<p><b>Uses.</b> ET₀ is FAO-56’s Penman–Monteith for grass. Diffuse radiation that was not measured follows Erbs, Klein and Duffie, and beam is the rest. A tilted plane faces the equator
under an isotropic sky, which errs a little low, with a ground albedo of 0.2 and no shade.</p>
<p class="quiet">Made with sqlite-solar ' || solar_version() || '.</p></section>');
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
-- With :csv set, prints the series as CSV after the page; solar-report sends it to a file of its own.
--
-- An apostrophe goes before a name that a spreadsheet would run as a formula, or turn into another
-- number or a date, such as =1+1, 007, 3-4 or MAR1. Excel needs a byte-order mark to read more than ASCII.
CREATE TEMP TABLE report_csv_names(id INTEGER PRIMARY KEY, field);
INSERT INTO report_csv_names
SELECT id, CASE WHEN text GLOB '*[",;' || char(9, 10, 13) || ']*' THEN '"' || replace(text, '"', '""') || '"' ELSE text END
FROM (SELECT id, CASE WHEN name GLOB '[1-9]*' AND name NOT GLOB '*[^0-9]*' AND length(name) <= 11 OR name = '0' THEN name
                      WHEN ltrim(name, ' ' || char(9, 10, 13)) GLOB '[-=+@]*' OR name GLOB '[' || char(9, 10, 13) || ']*'
                           OR name GLOB '*[0-9]*' AND name NOT GLOB '*[^-0-9 .,:/%()$Ee]*'
                           OR name GLOB '*[0-9]*' AND instr(' jan feb mar apr may jun jul aug sep sept oct nov dec ', ' ' || lower(trim(name, '0123456789 -/')) || ' ')
                      THEN '''' || name
                      ELSE name END AS text
      FROM (SELECT id, CAST(station AS TEXT) AS name FROM report_stations WHERE :csv NOT NULL));

SELECT printf('%sstation,day,radiation,low,high,source,model,note,clear_sky,diffuse,et0',
              (SELECT char(65279) FROM report_csv_names WHERE field GLOB '*[^' || char(1) || '-~]*'))
WHERE :csv NOT NULL;

SELECT printf('%s,%s,%s,%s,%s,%s,%s,%s,%s,%s,%s', field, day,
              CASE WHEN radiation NOT NULL THEN printf('%.3f', radiation) END, CASE WHEN low NOT NULL THEN printf('%.3f', low) END,
              CASE WHEN high NOT NULL THEN printf('%.3f', high) END, source, model, '"' || replace(note, '"', '""') || '"',
              CASE WHEN clear_sky NOT NULL THEN printf('%.3f', clear_sky) END, CASE WHEN diffuse NOT NULL THEN printf('%.3f', diffuse) END,
              CASE WHEN et0 NOT NULL THEN printf('%.3f', et0) END)
FROM report_series CROSS JOIN report_csv_names USING (id) WHERE :csv NOT NULL ORDER BY report_series.rowid;
