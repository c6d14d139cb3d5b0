-- Diffuse radiation by each correlation that is meant for monthly means, beside any that was measured.
CREATE TEMP TABLE report_diffuse AS
SELECT id, month, label, name, diffuse(name, latitude, label, min(radiation, h0)) AS y
FROM report_months, solar_models
WHERE id IN (SELECT id FROM report_answers WHERE is_full AND kwh NOT NULL)
  AND kind = 'diffuse' AND name <> 'erbs_daily';

INSERT INTO report_diffuse
WITH measured AS (
    SELECT id, month_of(day) AS month, avg(diffuse) AS y
    FROM report_stations AS s CROSS JOIN report_days AS d ON d.station IS s.station
    WHERE id IN (SELECT id FROM report_diffuse) AND diffuse >= 0 AND diffuse <= extraterrestrial(d.latitude, day)
    GROUP BY id, month)
SELECT id, month, label, 'measured', y
FROM report_months LEFT JOIN measured USING (id, month) WHERE id IN (SELECT id FROM report_diffuse);

-- A line without any point is left out, and so is not in the legend.
INSERT INTO report_html
WITH points AS (
    SELECT * FROM report_diffuse WHERE (id, name) IN (SELECT id, name FROM report_diffuse WHERE y NOT NULL)
    ORDER BY id, name <> 'measured', name, month)
SELECT id, '<div class="half"><h3>Diffuse radiation</h3>'
    || '<p>The correlations differ, which shows how unsure an estimate of it is.</p><figure>'
    || plot_svg(name, label, y, '{"title":"Diffuse radiation by each correlation","y_label":"MJ/m² per day"}')
    || '</figure></div>'
FROM points GROUP BY id;
