-- Each calendar year's total, in a chart and a table.
CREATE TEMP VIEW report_year_rows AS
SELECT id, year, printf('<tr><td class="text">%d%s<td>%,d<td>%s<td>%s<td>%.0f',
    year, CASE WHEN NOT is_whole THEN printf(', %d of its days', days) END,
    round(kwh),
    CASE WHEN kwh_margin >= 0.5 THEN printf('%.0f', kwh_margin) ELSE '–' END, -- a smaller one would be shown as 0
    CASE WHEN et0_mm NOT NULL THEN printf('%,d', round(et0_mm)) ELSE '–' END,
    100 * measured) AS line
FROM report_years;

-- Part of a year leaves a gap in the line, and a single year makes no chart.
CREATE TEMP TABLE report_year_charts AS
SELECT id, (
    SELECT '<figure class="half">'
        || plot_svg(series, year, CASE WHEN is_whole THEN y END,
                    json_object('kind', kind, 'ink', ink, 'title', 'Yearly totals', 'y_label', 'kWh/m²'))
        || '</figure>'
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, year, is_whole, y.kwh AS y
          FROM report_years AS y WHERE y.id = a.id
          UNION ALL
          SELECT '90% interval', 'band', '#D55E00', year, is_whole, y.kwh + side * y.kwh_margin
          FROM report_years AS y CROSS JOIN report_sides WHERE y.id = a.id AND estimates > 0)) AS chart
FROM report_answers AS a WHERE is_full AND (SELECT sum(is_whole) FROM report_years AS y WHERE y.id = a.id) > 1;

INSERT INTO report_html
WITH
  chosen AS (
    SELECT 12 AS years_shown, -- so many rows are about as tall as the chart beside them; the others are folded away
           '<table class="wide"><tr><th class="text">Year<th>Total<small>kWh/m²</small><th>±<small>kWh/m²</small>'
           || '<th>ET₀<small>mm</small><th>Measured<small>%</small>' AS head),
  tables AS (
    SELECT id, head || group_concat(line, '') FILTER (WHERE year > last_year - years_shown) || '</table>' AS recent,
               head || group_concat(line, '') FILTER (WHERE year <= last_year - years_shown) || '</table>' AS earlier
    FROM report_answers CROSS JOIN report_year_rows USING (id), chosen WHERE is_full AND kwh NOT NULL GROUP BY id)
SELECT id, printf('<h3>By year</h3>%s<div class="half">%s%s</div>',
                  chart, recent, '<details><summary>Earlier years</summary>' || earlier || '</details>')
FROM tables LEFT JOIN report_year_charts USING (id) WHERE recent NOT NULL;
