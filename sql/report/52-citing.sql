-- The best short form, with its coefficients and range, for citing. A long equation that beats it is folded away.
INSERT INTO report_html
WITH
  seasons AS (
    SELECT id, printf(' in %d of the 12 months', count(*)) AS measured_months
    FROM report_months WHERE measured > 0 GROUP BY id HAVING count(*) < 12),
  ranges AS (
    SELECT f.id, ' with ' || group_concat(replace(printf(
               CASE WHEN key = 's' THEN '%s from %.2f to %.2f' ELSE '%s from %.1f to %.1f' END,
               key, json_extract(value, '$[0]'), json_extract(value, '$[1]')), '-', '−'), ', ') AS fitted_ranges
    FROM report_forms AS f, json_each(fit, '$.ranges') GROUP BY f.id),
  warned AS (
    SELECT f.id, group_concat('<p class="quiet">Take care: ' || escape_html(value) || '.</p>', '') AS warnings
    FROM report_forms AS f, json_each(fit, '$.warnings') GROUP BY f.id)
SELECT id, printf('<h3>The equation to cite</h3><p class="equation">%s</p>
<p>This is the <i>%s</i> form (%s), the best short one here. It was fitted to %,d %ss%s%s, and holds only there.
On %ss that it never saw, its root mean square error is %.2f&nbsp;MJ/m²%s.</p>%s',
    escape_html(json_extract(fit, '$.equation')),
    model, escape_html(reference), json_extract(fit, '$.n'), step, measured_months, fitted_ranges,
    step, rmse, CASE WHEN is_monthly THEN '; that of a single day would be larger' END,
    CASE WHEN NOT doubts THEN warnings END) -- a station in doubt has them at its top already
FROM report_forms JOIN report_answers USING (id)
LEFT JOIN seasons USING (id) LEFT JOIN ranges USING (id) LEFT JOIN warned USING (id);

INSERT INTO report_html
SELECT id, printf('<p>The Ångström–Prescott coefficients are a = %.3f and b = %.3f, with an error of %.2f MJ/m².</p>',
                  json_extract(r.fit, '$.a'), json_extract(r.fit, '$.b'), r.rmse)
FROM report_ranking AS r JOIN report_forms AS f USING (id) WHERE r.model = 'angstrom' AND r.rank > f.rank;

-- Where the options gave the series its model, that is the one to cite for the series.
CREATE TEMP VIEW report_chosen AS SELECT DISTINCT id, model FROM report_estimates WHERE source = 'chosen';

INSERT INTO report_html
SELECT id, printf('%s<p>The estimates in the series come from <i>%s</i>, as this report’s options asked. '
                  || 'The <a href="#method">method</a> shows those options.</p>',
                  CASE WHEN id NOT IN (SELECT id FROM report_forms) THEN '<h3>The equation to cite</h3>' END,
                  escape_html(group_concat(model, ' and ')))
FROM report_chosen GROUP BY id;

-- With nothing to fit to, the custom is to use FAO's constants. They are shown beside the series, on the same days.
CREATE TEMP TABLE report_customs AS
SELECT id, station,
       (SELECT CASE WHEN count(sunshine) THEN 'fao56' WHEN count(tmax - tmin) THEN 'hargreaves_inland' END
        FROM report_days AS d WHERE d.station IS a.station) AS model
FROM report_answers AS a
WHERE is_full AND days > 0 AND id NOT IN (SELECT id FROM report_forms UNION SELECT id FROM report_chosen);

INSERT INTO report_html
WITH
  pairs AS (
    SELECT c.id, c.model, s.radiation,
           CASE c.model WHEN 'fao56' THEN solar_estimate(c.model, latitude, d.day, sunshine)
                        ELSE solar_estimate(c.model, latitude, d.day, tmax, tmin) END AS estimate
    FROM report_customs AS c
    CROSS JOIN report_days AS d ON d.station IS c.station
    CROSS JOIN report_series AS s
        ON s.id = c.id AND s.year IS year_of(d.day) AND s.month = month_of(d.day) AND s.day = d.day
    WHERE s.radiation NOT NULL),
  ratios AS (
    SELECT id, model, total(estimate) / total(radiation) AS ratio FROM pairs WHERE estimate NOT NULL GROUP BY id)
SELECT id, printf('<h3>The equation to cite</h3><p>With %s measurements, no form can be fitted here: '
                  || 'cite the series as made by sqlite-solar %s.
For comparison, the usual published set is <i>%s</i>, from %s:</p><p class="equation">K = %s</p>'
                  || '<p>On the same days it gives %.1f%% %s than the series.</p>',
    CASE WHEN measured > 0 THEN 'so few' ELSE 'no' END, solar_version(),
    model, escape_html(reference), escape_html(formula),
    abs(100 * ratio - 100), CASE WHEN ratio > 1 THEN 'more' ELSE 'less' END)
FROM ratios JOIN report_answers USING (id) JOIN solar_models ON solar_models.name = model WHERE ratio > 0;

INSERT INTO report_html
SELECT id, '<p class="quiet">K is radiation over that above the atmosphere, s is sunshine over day length, '
    || 'and dT is the day’s range of temperature in °C.</p>'
FROM report_stations
WHERE is_full AND id IN (SELECT id FROM report_forms UNION SELECT id FROM report_customs WHERE model NOT NULL);

-- The constant's term is called 1, and is written as its coefficient alone.
INSERT INTO report_html
WITH terms AS (
    SELECT r.id, model, rmse, key AS place, nullif(value, '1') AS term,
           json_extract(fit, '$.coefficients[' || key || ']') AS coefficient
    FROM report_ranking AS r, json_each(fit, '$.terms')
    WHERE rank = 1 AND value NOT NULL AND r.id IN (SELECT id FROM report_forms))
SELECT id, printf('<details><summary>The long equation <i>%s</i> does better, with an error of %.2f&nbsp;MJ/m²'
                  || '</summary><p class="equation">K = %s</p>
<p class="quiet">The manual’s page on models defines the terms. '
                  || 'A day with fewer inputs has coefficients of its own.</p></details>',
    model, rmse,
    group_concat(printf('<span>%s%.4f%s</span>',
                        CASE WHEN coefficient < 0 THEN '− ' WHEN place > 0 THEN '+ ' END,
                        abs(coefficient), '·' || escape_html(replace(term, '*', '·'))), ' '))
FROM terms GROUP BY id;
