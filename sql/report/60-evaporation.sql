-- Reference evapotranspiration.

-- FAO's default stands in for an input on any day that lacks it. That is said where it is so on most days.
CREATE TEMP TABLE report_defaults AS
SELECT id, 2 * count(wind) < count(*) AS lacks_wind,
           2 * count(coalesce(dewpoint, humidity, humidity_max + humidity_min)) < count(*) AS lacks_humidity
FROM report_stations AS s CROSS JOIN report_days AS d ON d.station IS s.station
WHERE is_full AND tmax NOT NULL AND tmin NOT NULL GROUP BY id;

INSERT INTO report_html
SELECT id, printf('<div class="half"><h3>Evapotranspiration</h3>'
                  || '<p>Well-watered grass would use %s (ET₀, by FAO-56%s).</p><figure>%s</figure></div>',
    CASE count(m.et0) WHEN 12 THEN printf('<b>%,d mm</b> of water a year', round(total(et0_mm)))
                      ELSE printf('<b>%.1f mm</b> of water a day, in this part of the year', a.et0) END,
    CASE WHEN lacks_wind AND lacks_humidity THEN ', with its default wind and humidity'
         WHEN lacks_wind THEN ', with its default wind'
         WHEN lacks_humidity THEN ', with its default humidity' END,
    plot_svg('', label, m.et0, '{"kind":"bar","ink":"#009E73","title":"ET₀ in the mean year","y_label":"mm per day"}'))
FROM report_answers AS a CROSS JOIN report_months AS m USING (id) LEFT JOIN report_defaults USING (id)
WHERE is_full AND a.et0 NOT NULL GROUP BY id;

INSERT INTO report_html
SELECT id, '<p class="quiet">There is no evapotranspiration (ET₀), '
    || 'as it needs each day’s highest and lowest temperature.</p>'
FROM report_answers WHERE is_full AND days > 0 AND et0 IS NULL;
