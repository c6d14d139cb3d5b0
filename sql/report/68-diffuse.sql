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
