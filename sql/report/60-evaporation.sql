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
