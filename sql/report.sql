-- Writes one self-contained HTML page about the table or view `observations` to standard output:
--     sqlite3 -readonly -cmd '.load build/solar' my.db < sql/report.sql > report.html
--
-- Optional parameters (.parameter set :name value):
--     :latitude  for rows that have none        :unit      of radiation, if not MJ/m2
--     :table     the name to show in the SQL    :progress  a pipe or terminal to report progress to
--
-- Parts 1 to 3 study the data. Each later part adds lines to report_html and stands alone, so it can
-- be changed, moved or left out. Nothing is printed until all is done, and only temp tables are made.
.bail on
.mode list
.headers off

------------------------------------------------------------------------------ 1. The data

-- The join with an empty row supplies NULL for each column that the table lacks.
CREATE TEMP VIEW report_source AS
SELECT station, day, latitude, elevation, radiation, sunshine, tmax, tmin, tmean, humidity, cloud, diffuse
FROM observations NATURAL LEFT JOIN (
    SELECT NULL AS station, NULL AS day, NULL AS latitude, NULL AS elevation, NULL AS radiation, NULL AS sunshine, NULL AS tmax,
           NULL AS tmin, NULL AS tmean, NULL AS humidity, NULL AS cloud, NULL AS diffuse WHERE 0);

-- From here on a station is its number.
CREATE TEMP TABLE report_days AS
SELECT dense_rank() OVER (ORDER BY station COLLATE BINARY) AS station, station AS original, day,
       year_of(day) AS year, month_of(day) AS month, days_in(day) AS days,
       coalesce(to_number(latitude), to_number(:latitude)) AS latitude, to_number(elevation) AS elevation,
       to_mj(radiation, coalesce(:unit, 'MJ/m2')) AS radiation, to_number(sunshine) AS sunshine,
       to_number(tmax) AS tmax, to_number(tmin) AS tmin, to_number(tmean) AS tmean, to_number(humidity) AS humidity,
       to_number(cloud) AS cloud, to_mj(diffuse, coalesce(:unit, 'MJ/m2')) AS diffuse
FROM report_source;
CREATE INDEX temp.report_days_by_station ON report_days(station);

CREATE TEMP TABLE report_checks(
    rows CONSTRAINT "the table has no rows" CHECK (rows > 0),
    days CONSTRAINT "the table has no values in a column named day" CHECK (days > 0),
    latitudes CONSTRAINT "the table has no latitude: give LATITUDE=, or set :latitude" CHECK (latitudes > 0));
INSERT INTO report_checks SELECT count(*), count(month), count(latitude) FROM report_days;

CREATE TEMP TABLE report_stations AS
SELECT station AS id, original, coalesce(nullif(CAST(original AS TEXT), ''), 'Unnamed station') AS name,
       avg(latitude) AS latitude, count(*) AS rows, min(days) > 1 AS is_monthly, min(year) AS first_year, max(year) AS last_year,
       count(clearness(latitude, day, radiation)) AS with_radiation, count(sunshine) AS with_sunshine
FROM report_days GROUP BY station;

------------------------------------------------------------------------------ 2. The studies

CREATE TEMP TABLE report_ranking AS
SELECT study.*, iif(rank = 1 OR model IS NULL, writefile(:progress, printf('[%d/%d] %s: models ranked%s', id,
                    (SELECT count(*) FROM report_stations), name, char(10))), NULL) AS progress
FROM solar_compare('report_days') AS study CROSS JOIN report_stations ON id = station;
CREATE TEMP TABLE report_findings AS SELECT * FROM solar_qc('report_days');
CREATE TEMP TABLE report_filled AS
SELECT station, day, latitude, month_of(day) AS month, days_in(day) AS days, source,
       iif(extraterrestrial(latitude, day) = 0, coalesce(radiation, 0), radiation) AS radiation
FROM solar_fill('report_days') CROSS JOIN report_stations ON id = station;

-- The best model; or, where none could be ranked, the published set that filled the most days.
CREATE TEMP TABLE report_choice AS
SELECT id, chosen AS model, rmse, n, coalesce(fit, chosen) AS fit, inputs, kind,
       coalesce(fit ->> 'equation', 'K = ' || formula) AS equation
FROM (SELECT id, rmse, n, fit, coalesce(model, (SELECT source FROM report_filled WHERE station = id AND source <> 'measured'
                                                GROUP BY source ORDER BY count(*) DESC, source)) AS chosen
      FROM report_stations LEFT JOIN report_ranking ON station = id AND rank = 1)
LEFT JOIN solar_models ON solar_models.name = chosen;

CREATE TEMP TABLE report_estimates AS
SELECT station, year, month, days, extraterrestrial(latitude, day) AS h0, sunshine_ratio(latitude, day, sunshine) AS s,
       clearness(latitude, day, radiation) AS k,
       CASE WHEN clearness(latitude, day, radiation) NOT NULL THEN radiation WHEN extraterrestrial(latitude, day) = 0 THEN 0 * radiation END AS measured,
       iif(diffuse >= 0, diffuse, NULL) AS diffuse,
       CASE inputs
       WHEN 'sunshine' THEN solar_estimate(fit, latitude, day, sunshine)
       WHEN 'sunshine, tmean' THEN solar_estimate(fit, latitude, day, sunshine, tmean)
       WHEN 'sunshine, humidity' THEN solar_estimate(fit, latitude, day, sunshine, humidity)
       WHEN 'sunshine, elevation' THEN solar_estimate(fit, latitude, day, sunshine, elevation)
       WHEN 'sunshine, tmean, humidity' THEN solar_estimate(fit, latitude, day, sunshine, tmean, humidity)
       WHEN 'tmean, humidity' THEN solar_estimate(fit, latitude, day, tmean, humidity)
       WHEN 'tmax, tmin' THEN solar_estimate(fit, latitude, day, tmax, tmin)
       WHEN 'tmax, tmin, cloud' THEN solar_estimate(fit, latitude, day, tmax, tmin, cloud)
       ELSE solar_estimate(fit, latitude, day, sunshine, tmax, tmin, tmean, humidity, cloud) END AS estimate
FROM report_choice CROSS JOIN report_days ON station = id;
CREATE INDEX temp.report_estimates_by_station ON report_estimates(station);

------------------------------------------------------------------------------ 3. The mean year

-- `period` is the month in a year of 365 days. `radiation` is measured where it can be, else estimated.
CREATE TEMP TABLE report_months AS
WITH rows AS (
    SELECT station, month, avg(radiation) AS radiation,
           avg(diffuse(iif(days > 1, 'erbs_monthly', 'erbs_daily'), latitude, day, radiation)) AS diffuse,
           avg(iif(days = 1, diffuse('erbs_daily', latitude, day, radiation), NULL)) AS erbs_daily
    FROM report_filled WHERE month NOT NULL GROUP BY station, month),
  pairs AS (
    SELECT station, month, avg(measured) AS measured, avg(diffuse) AS measured_diffuse,
           coalesce(avg(estimate + 0 * measured), avg(estimate)) AS estimate,
           total(measured) / total(h0 + 0 * measured) AS measured_k,
           coalesce(total(estimate + 0 * measured) / total(h0 + 0 * estimate * measured), total(estimate) / total(h0 + 0 * estimate)) AS estimated_k,
           100 * mbe(estimate, measured) / avg(measured + 0 * estimate) AS error
    FROM report_estimates GROUP BY station, month)
SELECT report_stations.id, latitude, key + 1 AS month, value AS label, 200101 + key AS period, extraterrestrial(latitude, value) AS h0,
       min(radiation, extraterrestrial(latitude, value)) AS radiation, min(diffuse, radiation, extraterrestrial(latitude, value)) AS diffuse,
       erbs_daily, measured, measured_diffuse, estimate, measured_k, estimated_k, error
FROM report_stations, json_each('["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec"]')
LEFT JOIN rows ON rows.station = report_stations.id AND rows.month = key + 1
LEFT JOIN pairs ON pairs.station = report_stations.id AND pairs.month = key + 1;

-- Yearly totals in kWh/m², for the stations that have all twelve months.
CREATE TEMP TABLE report_tilts AS
WITH RECURSIVE tilts(tilt) AS (SELECT 0 UNION ALL SELECT tilt + 1 FROM tilts WHERE tilt < 90)
SELECT id, tilt, from_mj(total(days_in(period) * tilted(latitude, period, radiation, tilt, 0.2, diffuse)), 'kWh/m2') AS total
FROM report_months, tilts GROUP BY id, tilt HAVING count(radiation) = 12;

CREATE TEMP TABLE report_answers AS
SELECT *, (SELECT total FROM report_tilts AS t WHERE t.id = s.id AND tilt = 0) AS total,
       (SELECT count(radiation) FROM report_months AS m WHERE m.id = s.id) AS months,
       iif(is_monthly, 'months', 'days') AS steps
FROM report_stations AS s JOIN report_choice USING (id)
LEFT JOIN (SELECT id, tilt AS best_tilt, max(total) AS best_total FROM report_tilts GROUP BY id) USING (id);

------------------------------------------------------------------------------ 4. The head of the page

-- Lines are printed by station, with 0 for the head, and then in the order in which they were added.
CREATE TEMP TABLE report_html(id, html);

INSERT INTO report_html VALUES (0, '<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Solar radiation report</title>
<style>
body { font: 16px/1.45 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 1080px; margin: 0 auto; padding: 16px; overflow-wrap: anywhere; }
h1 { font-size: 1.8em; margin: .4em 0; } h2 { margin: 2em 0 .3em; border-bottom: 2px solid #0072b2; } h3 { margin: 1.3em 0 .3em; }
a { color: #005a8c; } p { margin: .5em 0; } .quiet { color: #555; font-size: .9em; }
.answer { border: 1px solid #ccc; border-radius: 6px; padding: 10px 14px; margin: 12px 0; } .answer h3 { margin: 0; }
.figures { display: flex; flex-wrap: wrap; gap: 4px 36px; margin: 8px 0; color: #555; font-size: .9em; }
.figures b { display: block; color: #222; font-size: 1.4em; }
.equation, pre { font: .85em/1.5 Menlo, Consolas, monospace; background: #f4f4f4; padding: 8px; white-space: pre-wrap; }
.equation span { white-space: nowrap; } .warning { border-left: 4px solid #d55e00; padding-left: 10px; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; font-size: .9em; margin: 6px 0; overflow-wrap: normal; }
th, td { padding: 2px 10px; text-align: right; border-bottom: 1px solid #e2e2e2; font-variant-numeric: tabular-nums; }
th { border-bottom-color: #444; } .text { text-align: left; } .best { font-weight: bold; }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); gap: 12px 24px; }
figure { margin: 0; } svg { width: 100%; max-width: 560px; height: auto; }
@media (max-width: 640px) { body { padding: 10px; } th, td { padding: 2px 3px; } table { font-size: .68em; } .equation { font-size: .72em; } .figures { gap: 4px 20px; } }
@media print {
  body { font-size: 10pt; max-width: none; padding: 0; } section { break-before: page; } h2 { margin-top: 0; } a { color: inherit; text-decoration: none; }
  h2, h3, h3 + p { break-after: avoid; } figure, table, pre, .answer { break-inside: avoid; } .charts { grid-template-columns: 1fr 1fr; }
}
</style></head><body>
<h1>Solar radiation report</h1>
<p class="quiet">H is the day’s radiation on level ground, H0 that above the atmosphere, and K = H/H0.
The sunshine ratio s is sunshine over day length, and dT is the day’s temperature range.</p>');

------------------------------------------------------------------------------ 5. The answer for each station

INSERT INTO report_html
SELECT 0, printf('<div class="answer"><h3><a href="#station-%d">%s</a></h3><div class="figures">
<div><b>%s</b>recommended model</div><div><b>%s</b>%s</div><div><b>%s</b>%s</div></div>%s%s%s</div>',
    id, escape_html(name), coalesce(model, 'none'),
    iif(rmse IS NULL, 'unknown', printf('%.2f MJ/m²', rmse)),
    iif(rmse IS NULL, 'error: nothing to test it against', printf('held-out rmse, on %,d %s', n, steps)),
    iif(total IS NULL, 'unknown', printf('%,d kWh/m²', round(total))),
    iif(total IS NULL, printf('yearly total: only %d of the 12 months have radiation', months), 'a year, on level ground'),
    CASE WHEN model = 'combined' THEN '<p class="equation">K = ' || (
             SELECT group_concat(iif(key = 0, printf('%.4f', c), printf('<span>%s %.4f·%s</span>', iif(c < 0, '−', '+'), abs(c), replace(value, '*', '·'))), ' ')
             FROM (SELECT key, value, fit -> 'coefficients' ->> key AS c FROM json_each(fit, '$.terms'))) || '</p>
<p class="quiet">The <a href="#method">method</a> defines these terms. A day with fewer inputs has coefficients of its own.</p>'
         WHEN model NOT NULL THEN '<p class="equation">' || equation || '</p>' END,
    (SELECT printf('<p class="quiet">It was fitted to s from %.2f to %.2f only, and may be far off beyond that.</p>', min(s), max(s))
     FROM report_estimates WHERE station = a.id AND k + s NOT NULL AND kind = 'form' AND inputs LIKE 'sunshine%'
     GROUP BY station HAVING max(s) - min(s) < 0.5),
    (SELECT group_concat('<p class="warning">' || escape_html(problem) || '</p>', '')
     FROM report_findings WHERE station = a.id AND day IS NULL AND problem NOT LIKE '%drifts%'))
FROM report_answers AS a ORDER BY id;

------------------------------------------------------------------------------ 6. Coverage and quality

INSERT INTO report_html
SELECT id, printf('<section id="station-%d"><h2>%s</h2><p>%s%,d row%s of %s%s.</p>%s', id, escape_html(name),
    iif(latitude IS NULL, '', printf('Latitude %g° %s. ', round(abs(latitude), 4), iif(latitude < 0, 'S', 'N'))), rows, iif(rows = 1, '', 's'),
    iif(is_monthly, 'monthly means', 'daily values'), ', ' || first_year || iif(last_year > first_year, ' to ' || last_year, ''),
    '<p class="warning">' || nullif(trim(
        iif(rmse IS NULL, 'No model could be ranked or tested: ' || coalesce((SELECT escape_html(replace(note, 'cannot be compared: ', ''))
            FROM report_ranking WHERE station = a.id), '') || '. ' || iif(model NOT NULL, 'Estimates come from a published set. ', ''), '')
        || iif(with_sunshine = 0, 'Sunshine is missing, so there is no chart of clearness against it. ', '')
        || iif(is_monthly, 'Daily values are missing, so the errors are those of monthly means, and smaller than a day’s. ', '')
        || iif(total IS NULL, 'Some months have no radiation, so there is no yearly total or best tilt. ', '')), '') || '</p>')
FROM report_answers AS a;

INSERT INTO report_html
SELECT station, '<h3>Coverage and quality</h3><table><tr><th class="text">variable<th>rows with a value<th>%' || (
    SELECT group_concat(printf('<tr><td class="text">%s<td>%,d<td>%.1f', key, value, 100.0 * value / rows), '') FROM json_each(counts)) || '</table>'
FROM (SELECT station, count(*) AS rows, json_object('radiation', count(radiation), 'sunshine', count(sunshine), 'tmax', count(tmax), 'tmin', count(tmin),
                                                    'tmean', count(tmean), 'humidity', count(humidity), 'cloud', count(cloud)) AS counts
      FROM report_days GROUP BY station);

INSERT INTO report_html
SELECT station, printf('<p>Days between the first and the last that have no row at all: %,d.</p>', absent)
FROM (SELECT station, max(start + days) - min(start) - total(days) AS absent
      FROM (SELECT DISTINCT station, days, julianday(iif(days = 1, to_day(day), printf('%d-%02d-01', year, month))) AS start
            FROM report_days WHERE year NOT NULL)
      GROUP BY station)
WHERE absent > 0;

-- Findings about the whole record come first; of the rest, a few of each kind.
INSERT INTO report_html
SELECT id, iif(EXISTS (SELECT 1 FROM report_findings WHERE station = s.id), (
    SELECT printf('<p>Findings: %,d impossible and %,d suspect. Fits skip only the impossible.%s</p><ul>%s</ul>',
                  sum(severity = 'impossible'), sum(severity = 'suspect'), iif(count(line) < count(*), ' Some are listed here; solar_qc() gives all.', ''),
                  group_concat(line, ''))
    FROM (SELECT severity, iif(is_general OR row_number() OVER (PARTITION BY is_general, severity, variable ORDER BY place) <= 3,
                               printf('<li>%s%s', escape_html(day) || ': ', escape_html(problem)), NULL) AS line
          FROM (SELECT rowid AS place, *, day IS NULL OR problem LIKE '%takes a step%' AS is_general FROM report_findings WHERE station = s.id)
          ORDER BY is_general DESC, place)),
    '<p>Quality control found nothing impossible or suspect.</p>')
FROM report_stations AS s;

------------------------------------------------------------------------------ 7. The ranking

INSERT INTO report_html
SELECT id, printf('<h3>Model ranking</h3><p class="quiet">Errors in MJ/m² per day, of estimates that never saw the %s they are scored on.
A positive bias (mbe) is an overestimate.</p><div class="scroll"><table><tr><th>rank<th class="text">model<th>rmse<th>mbe<th>mabe<th>mape&nbsp;%%<th>r²<th>n', steps)
FROM report_answers WHERE rmse NOT NULL;
INSERT INTO report_html
SELECT station, printf('<tr%s><td>%s<td class="text">%s<td>%.3f<td>%s<td>%.3f<td>%.1f<td>%s<td>%,d', iif(rank = 1, ' class="best"', ''),
                       coalesce(rank, '–'), replace(r.model, '_', '_<wbr>'), r.rmse, replace(printf('%.3f', mbe), '-', '−'), mabe, mape,
                       iif(r2 IS NULL, '', replace(printf('%.3f', r2), '-', '−')), r.n)
FROM report_ranking AS r JOIN report_answers AS a ON id = station WHERE a.rmse NOT NULL AND r.rmse NOT NULL ORDER BY r.rowid;
INSERT INTO report_html
SELECT id, '</table></div>' || coalesce((
    SELECT group_concat(printf('<p class="quiet">%s: %s.</p>', models, escape_html(note)), '')
    FROM (SELECT group_concat(model, ', ') AS models, note FROM report_ranking WHERE station = a.id AND rank IS NULL GROUP BY note)), '')
FROM report_answers AS a WHERE rmse NOT NULL;

------------------------------------------------------------------------------ 8. Charts of the days

INSERT INTO report_html
SELECT id, iif(months > 0, '<h3>Charts</h3>', '') || '<div class="charts">' || substr(coalesce(writefile(:progress, printf('[%d/%d] %s: drawing%s', id,
           (SELECT count(*) FROM report_stations), name, char(10))), ''), 1, 0)
FROM report_answers;

-- The line, the cubic and the best curve in s alone, over the range of s that the station has.
INSERT INTO report_html
WITH RECURSIVE steps(step) AS (SELECT 0 UNION ALL SELECT step + 1 FROM steps WHERE step < 60),
  ranges AS (SELECT station, min(s) AS low, max(s) AS high FROM report_estimates WHERE k + s NOT NULL GROUP BY station),
  curves AS MATERIALIZED (
    SELECT station, model, low + (high - low) * step / 60 AS s, fit
    FROM ranges JOIN report_ranking USING (station), steps
    WHERE model IN ('angstrom', 'cubic') OR rank = (SELECT min(rank) FROM report_ranking AS r JOIN solar_models ON name = model
                                                    WHERE r.station = ranges.station AND inputs = 'sunshine' AND formula NOT LIKE '%φ%')
    ORDER BY model, step)
SELECT id, '<figure>' || (
    SELECT plot_svg(series, s, k, json_object('kind', kind, 'title', name || ': clearness against sunshine', 'x_label', 'Sunshine ratio s (sunshine/day length)',
                                              'y_label', 'Clearness index K (H/H0)'))
    FROM (SELECT 'measured' AS series, 'scatter' AS kind, s, k FROM report_estimates WHERE station = id AND k + s NOT NULL
          UNION ALL -- on the equator every day has 12 hours
          SELECT model, 'line', s, solar_estimate(fit, 0, 80, 12 * s) / extraterrestrial(0, 80) FROM curves WHERE station = id)) || '</figure>'
FROM report_stations JOIN ranges ON station = id;

INSERT INTO report_html
SELECT id, '<figure>' || (
    SELECT plot_svg(model || ', fitted to all ' || steps, measured, estimate, json_object('kind', 'scatter', 'diagonal', 1,
                    'title', name || ': estimated against measured', 'x_label', 'Measured (MJ/m² per day)', 'y_label', 'Estimated (MJ/m² per day)'))
    FROM report_estimates AS e WHERE station = id AND e.measured + estimate NOT NULL) || '</figure>'
FROM (SELECT id, name, steps, model FROM report_answers WHERE rmse NOT NULL);

INSERT INTO report_html
SELECT id, '<figure>' || (
    SELECT plot_svg(series, month, h, json_object('zero', 1, 'title', name || ': the record, in monthly means', 'x_label', 'Date', 'y_label', 'Radiation (MJ/m² per day)'))
    FROM (SELECT iif(is_measured, 'measured', 'estimated') AS series, printf('%d-%02d', year, month) AS month,
                 iif(total(days * (iif(is_measured, e.measured, estimate) NOT NULL)) >= 20, avg(iif(is_measured, e.measured, estimate)), NULL) AS h
          FROM report_estimates AS e WHERE station = id AND year NOT NULL GROUP BY year, e.month)) || '</figure>'
FROM (SELECT id, name, with_radiation > 0 AS is_measured FROM report_answers WHERE last_year > first_year AND months > 0);

------------------------------------------------------------------------------ 9. Charts of the mean year

CREATE TEMP VIEW report_lines AS
SELECT id, month, label, 1 AS chart, 1 AS place, 'H0' AS series, h0 AS y FROM report_months
UNION ALL SELECT id, month, label, 1, 2, 'measured', measured FROM report_months
UNION ALL SELECT id, month, label, 1, 3, 'estimated', estimate FROM report_months
UNION ALL SELECT id, month, label, 1, 4, 'beam', radiation - diffuse FROM report_months
UNION ALL SELECT id, month, label, 1, 5, 'diffuse', diffuse FROM report_months
UNION ALL SELECT id, month, label, 2, 1, 'measured', measured_k FROM report_months
UNION ALL SELECT id, month, label, 2, 2, 'estimated', estimated_k FROM report_months
UNION ALL SELECT id, month, label, 3, 1, model, error FROM report_months JOIN report_choice USING (id)
UNION ALL SELECT id, month, label, 4, solar_models.rowid, name, iif(name = 'erbs_daily', erbs_daily, diffuse(name, latitude, period, radiation))
          FROM report_months, solar_models WHERE kind = 'diffuse'
UNION ALL SELECT id, month, label, 4, 999, 'measured', measured_diffuse FROM report_months;

INSERT INTO report_html
WITH lines AS MATERIALIZED (SELECT *, count(y) OVER (PARTITION BY id, chart, place) AS points FROM report_lines),
  charts(number, kind, title, y_label) AS (VALUES
    (1, 'line', 'radiation by month', 'Radiation (MJ/m² per day)'), (2, 'line', 'clearness by month', 'Clearness index K (H/H0)'),
    (3, 'bar', 'relative error by month', 'Estimated − measured (%)'), (4, 'line', 'diffuse radiation by each correlation', 'Diffuse (MJ/m² per day)'))
SELECT id, '<figure>' || (
    SELECT plot_svg(series, label, y, json_object('kind', kind, 'zero', number = 1, 'title', name || ': ' || title, 'x_label', 'Month', 'y_label', y_label))
    FROM (SELECT * FROM lines WHERE lines.id = s.id AND chart = number AND points > 0 ORDER BY place, month)) || '</figure>'
FROM report_stations AS s, charts
WHERE EXISTS (SELECT 1 FROM lines WHERE lines.id = s.id AND chart = number AND points > 0)
ORDER BY id, number;

INSERT INTO report_html
SELECT id, printf('<figure>%s</figure>', (
    SELECT plot_svg(series, tilt, total, json_object('kind', kind, 'title', name || ': yearly total against tilt',
                                                     'x_label', 'Tilt towards the equator (°)', 'y_label', 'Yearly total (kWh/m²)'))
    FROM (SELECT 'tilted plane' AS series, 'line' AS kind, tilt, total FROM report_tilts AS t WHERE t.id = a.id
          UNION ALL SELECT printf('best: %d°', best_tilt), 'scatter', best_tilt, best_total)))
FROM report_answers AS a WHERE total NOT NULL;

INSERT INTO report_html
SELECT id, '</div>' || iif(total > 0, printf('<p>The best tilt is %d°, which gets %,d kWh/m² a year: %.1f%% more than level ground.</p>',
                                             best_tilt, round(best_total), 100 * (best_total / total - 1)), '')
FROM report_answers;

------------------------------------------------------------------------------ 10. The mean year in figures

INSERT INTO report_html
SELECT id, '<h3>By month</h3><p class="quiet">Means in MJ/m² per day. K, diffuse and beam are of the filled record.</p><div class="scroll"><table>
<tr><th class="text">month<th>H0<th>measured<th>estimated<th>error&nbsp;%<th>K<th>diffuse<th>beam'
FROM report_answers WHERE months > 0;
INSERT INTO report_html
SELECT id, '<tr><td class="text">' || label || (
    SELECT group_concat('<td>' || iif(value IS NULL, '–', replace(printf('%.*f', iif(key = 3, 1, 2), value), '-', '−')), '')
    FROM json_each(json_array(h0, m.measured, estimate, error, radiation / nullif(h0, 0), diffuse, radiation - diffuse))) || iif(month = 12, '</table></div>', '')
FROM report_months AS m JOIN report_answers USING (id) WHERE months > 0 ORDER BY id, month;

------------------------------------------------------------------------------ 11. The SQL that gives the fit again

INSERT INTO report_html
WITH columns AS (SELECT lower(name) AS name FROM pragma_table_info('observations')),
  parts AS (
    SELECT id, model, kind, '"' || replace(coalesce(:table, 'observations'), '"', '""') || '"' AS source,
           CASE WHEN :latitude IS NULL THEN 'latitude' WHEN 'latitude' IN columns THEN printf('coalesce(to_number(latitude), %s)', to_number(:latitude))
                ELSE to_number(:latitude) END AS latitude,
           iif(:unit IS NULL, 'radiation', printf('to_mj(radiation, %Q)', :unit)) AS radiation,
           (SELECT group_concat(iif(value IN columns, value, 'NULL'), ', ') FROM json_each('["' || replace(inputs, ', ', '","') || '"]')) AS inputs,
           iif('station' IN columns, char(10) || 'WHERE station IS ' || quote(original), '') AS filter
    FROM report_answers WHERE model NOT NULL)
SELECT id, printf('<h3>To reproduce it</h3><pre>%s</pre>', escape_html(iif(kind = 'form',
    printf('SELECT solar_fit(%Q, %s, day, %s, %s)%sFROM %s%s;', model, latitude, radiation, inputs, char(10), source, filter),
    printf('SELECT day, solar_estimate(%Q, %s, day, %s)%sFROM %s%s;', model, latitude, inputs, char(10), source, filter))))
FROM parts;

INSERT INTO report_html SELECT id, '</section>' FROM report_stations;

------------------------------------------------------------------------------ 12. The method

INSERT INTO report_html
SELECT max(id) + 1, '<section id="method"><h2>Method</h2>
<p><b>Units.</b> Radiation is in MJ/m² per day, and yearly totals are in kWh/m² (1 kWh = 3.6 MJ). Sunshine is in hours,
temperature in °C, humidity in % and cloud in oktas. H0 and day length follow Cooper, with a solar constant of 1367 W/m².</p>
<p><b>Ranking.</b> A station’s years go in turn into at most five folds; with fewer than three years, each calendar month is a fold.
Each fold is estimated by a fit to the others. Ranked models are scored on the very same rows, and the lowest rmse is recommended.
The equation, the charts and the monthly errors are those of its fit to all the rows.</p>
<p><b>Totals.</b> A day without a valid measurement is estimated by the best model that its inputs allow.
The yearly total adds up the twelve monthly means of that filled record. Diffuse radiation follows Erbs, Klein and Duffie, and beam is the rest.
The other correlations are applied to monthly means, and left out beyond their ranges.
A tilted plane faces the equator, under an isotropic sky, with a ground albedo of 0.2.</p>' ||
    iif(EXISTS (SELECT 1 FROM report_choice WHERE model = 'combined'), '
<p><b>The terms of <i>combined</i>.</b> sun = s − 0.5; root_sun = √s − 0.7; sunless = 1 if s is 0, else 0;
root_range = √dT − 3; range = (dT − 9)/6; tmin = (minimum − 10)/10; tmean = (mean − 15)/10;
skew = (mean − (maximum + minimum)/2)/1.5, held to ±3; humidity = (humidity − 70)/20; cloud = (cloud − 4)/4.
cos1 to sin3 are the first three harmonics of 2π·(day of the year)/365.25, half a year later in the south.</p>', '') || '
<p class="quiet">Made with sqlite-solar ' || solar_version() || '.</p></section></body></html>'
FROM report_stations;

SELECT html FROM report_html ORDER BY id, rowid;
