-- Each calendar year's total. The table folds away all but the last twelve.
CREATE TEMP VIEW report_year_rows AS
SELECT id, year, printf('<tr><td class="text">%d%s<td>%,d<td>%s<td>%s<td>%.0f', year, CASE WHEN NOT is_whole THEN printf(', %d of its days', days) END, round(total / 3.6),
                        CASE WHEN margin >= 1.8 THEN printf('%.0f', margin / 3.6) ELSE '–' END,
                        CASE WHEN et0 NOT NULL THEN printf('%,d', round(et0)) ELSE '–' END, 100 * measured) AS line
FROM report_years;

INSERT INTO report_html
SELECT id, '<h3>By year</h3>' || coalesce((
    SELECT '<figure class="half">' || plot_svg(series, year, y / 3.6, json_object('kind', kind, 'ink', ink, 'title', 'Yearly totals', 'y_label', 'kWh/m²')) || '</figure>'
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, year, CASE WHEN is_whole THEN total END AS y FROM report_years AS y WHERE y.id = a.id
          UNION ALL SELECT '90% interval', 'band', '#D55E00', year, CASE WHEN is_whole THEN total + column1 * margin END
                    FROM report_years AS y, (VALUES (-1), (1)) WHERE y.id = a.id AND estimates > 0)
    GROUP BY 'all' HAVING count(DISTINCT year + 0 * y) > 1), '')
    || '<div class="half">' || head || (SELECT group_concat(line, '') FROM report_year_rows AS y WHERE y.id = a.id AND year > last_year - 12) || '</table>'
    || coalesce('<details><summary>Earlier years</summary>' || head
                || (SELECT group_concat(line, '') FROM report_year_rows AS y WHERE y.id = a.id AND year <= last_year - 12) || '</table></details>', '') || '</div>'
FROM report_answers AS a,
     (SELECT '<table class="wide"><tr><th class="text">Year<th>Total<small>kWh/m²</small><th>±<small>kWh/m²</small><th>ET₀<small>mm</small><th>Measured<small>%</small>' AS head)
WHERE is_full AND total NOT NULL;
