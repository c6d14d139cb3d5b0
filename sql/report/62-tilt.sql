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
