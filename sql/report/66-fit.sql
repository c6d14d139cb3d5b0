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
