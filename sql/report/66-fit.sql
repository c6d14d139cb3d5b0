-- Charts of how the form to cite, fitted to all the days, meets the measurements.

-- solar_estimate() takes just the inputs that a form has, so each list of inputs in solar_models is spelled out.
CREATE TEMP TABLE report_pairs AS
SELECT id, month_of(day) AS month, radiation AS measured,
       extraterrestrial(d.latitude, day) AS h0, sunshine_ratio(d.latitude, day, sunshine) AS s,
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

-- The line, the cubic and the best curve in s alone, over the range of s that the station has. To get K from s, the
-- fit is applied on the equator, where every day has 12 hours.
CREATE TEMP TABLE report_curves AS
WITH RECURSIVE
  chosen AS (SELECT 60 AS pieces), -- enough for a curve to look smooth
  steps(step) AS (SELECT 0 UNION ALL SELECT step + 1 FROM steps, chosen WHERE step < pieces),
  ranges AS (SELECT id, min(s) AS least, max(s) AS most FROM report_pairs WHERE s NOT NULL GROUP BY id),
  best AS (
    SELECT id, min(rank) AS best_rank FROM report_ranking WHERE inputs = 'sunshine' AND kind = 'form' GROUP BY id),
  points AS (
    SELECT id, model, fit, step, least + (most - least) * step / pieces AS s
    FROM ranges JOIN report_ranking USING (id) LEFT JOIN best USING (id), steps, chosen
    WHERE model IN ('angstrom', 'cubic') OR rank = best_rank)
SELECT id, model, s, solar_estimate(fit, 0, '2001-03-21', 12 * s) / extraterrestrial(0, '2001-03-21') AS k
FROM points ORDER BY id, model, step;

INSERT INTO report_html
SELECT id, '<figure class="half">' || (
    SELECT plot_svg(series, s, k, json_object('kind', kind, 'title', 'Clearness against sunshine',
                                              'x_label', 'Sunshine ratio s', 'y_label', 'Clearness K'))
    FROM (SELECT 'measured' AS series, 'scatter' AS kind, s, measured / h0 AS k FROM report_pairs AS p WHERE p.id = f.id
          UNION ALL SELECT model, 'line', s, k FROM report_curves AS c WHERE c.id = f.id)) || '</figure>'
FROM report_forms AS f WHERE id IN (SELECT id FROM report_curves);

INSERT INTO report_html
SELECT id, '<figure class="half">'
    || plot_svg(model, measured, estimate, '{"kind":"scatter","diagonal":true,"title":"Estimated against measured",
                "x_label":"Measured (MJ/m² per day)","y_label":"Estimated (MJ/m² per day)"}')
    || '</figure>'
FROM report_pairs JOIN report_forms USING (id) WHERE estimate NOT NULL GROUP BY id;

-- All twelve months, so that one without measurements leaves a gap in the charts.
CREATE TEMP TABLE report_errors AS
WITH means AS (
    SELECT id, month, total(measured) / total(h0) AS measured_k, total(estimate) / total(h0) AS estimated_k
    FROM report_pairs WHERE estimate NOT NULL GROUP BY id, month)
SELECT id, model, label, measured_k, estimated_k, 100 * (estimated_k / measured_k - 1) AS error
FROM report_months JOIN report_forms USING (id) LEFT JOIN means USING (id, month)
WHERE id IN (SELECT id FROM report_pairs) ORDER BY id, month;

INSERT INTO report_html
WITH points(id, series, label, k) AS (
    SELECT id, 'measured', label, measured_k FROM report_errors
    UNION ALL SELECT id, model, label, estimated_k FROM report_errors)
SELECT id, '<figure class="half">'
    || plot_svg(series, label, k, '{"title":"Clearness by month","y_label":"Clearness K"}') || '</figure>'
FROM points GROUP BY id;

INSERT INTO report_html
WITH worst AS (SELECT id, label, error, max(abs(error)) AS size FROM report_errors WHERE error NOT NULL GROUP BY id)
SELECT id, printf('<figure class="half">%s<figcaption class="quiet">'
                  || 'The form is furthest off in %s, when it is %.1f%% too %s.</figcaption></figure>',
    (SELECT plot_svg(model, label, error, '{"kind":"bar","title":"Error by month","y_label":"Estimated − measured (%)"}')
     FROM report_errors AS e WHERE e.id = worst.id),
    label, size, CASE WHEN error > 0 THEN 'high' ELSE 'low' END)
FROM worst;
