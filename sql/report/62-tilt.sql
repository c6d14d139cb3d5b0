-- The yearly total on a plane that faces the equator, at each tilt. Near the poles a month's twilight can exceed h0,
-- which no plane's formula takes, so the radiation is held to that.
CREATE TEMP TABLE report_tilts AS
WITH RECURSIVE
  chosen AS (SELECT 0.2 AS albedo), -- of grass, and the usual value where the ground is not known
  tilts(tilt) AS (SELECT 0 UNION ALL SELECT tilt + 1 FROM tilts WHERE tilt < 90)
SELECT id, tilt,
       from_mj(total(days_in(label) * tilted(latitude, label, min(radiation, h0), tilt, albedo,
                                             min(diffuse, radiation, h0))), 'kWh/m2') AS kwh
FROM report_months CROSS JOIN tilts CROSS JOIN chosen
WHERE id IN (SELECT id FROM report_answers WHERE is_full AND kwh > 0 AND latitude NOT NULL)
GROUP BY id, tilt;

INSERT INTO report_html
WITH
  best AS (SELECT id, tilt AS best_tilt, max(kwh) AS best_kwh FROM report_tilts GROUP BY id),
  level AS (SELECT id, kwh AS level_kwh FROM report_tilts WHERE tilt = 0)
SELECT id, printf('<div class="half"><h3>The best tilt</h3><p>Facing %s at <b>%d°</b>, a plane gets <b>%,d kWh/m²</b> '
                  || 'a year: %.0f%% more than level ground.</p><figure>%s</figure></div>',
    CASE WHEN latitude < 0 THEN 'north' ELSE 'south' END, best_tilt, round(best_kwh), 100 * (best_kwh / level_kwh - 1),
    (SELECT plot_svg(series, tilt, kwh, json_object('kind', kind, 'title', 'Yearly total against tilt',
                                                    'x_label', 'Tilt towards the equator (°)', 'y_label', 'kWh/m²'))
     FROM (SELECT 'tilted plane' AS series, 'line' AS kind, tilt, kwh FROM report_tilts AS t WHERE t.id = best.id
           UNION ALL SELECT printf('best: %d°', best_tilt), 'scatter', best_tilt, best_kwh)))
FROM best JOIN level USING (id) JOIN report_stations USING (id);
