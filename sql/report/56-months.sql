-- The mean year, month by month.
INSERT INTO report_html
SELECT id, '<h3>By month</h3><figure class="half">' || (
    SELECT plot_svg(series, label, y, json_object('kind', kind, 'ink', ink, 'zero', 1, 'title', 'Radiation in the mean year', 'y_label', 'MJ/m² per day'))
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, label, radiation AS y FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT '90% interval', 'band', '#D55E00', label, max(0, radiation + column1 * margin)
                    FROM report_months AS m, (VALUES (-1), (1)) WHERE m.id = a.id AND a.record_margin > 0.005 * record_total
          UNION ALL SELECT 'beam', 'line', NULL, label, radiation - diffuse FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT 'diffuse', 'line', NULL, label, diffuse FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT 'above the air', 'line', '#999999', label, h0 FROM report_months AS m WHERE m.id = a.id))
    || '</figure><div class="half scroll"><table class="wide"><tr><th class="text">Month<th>Total<small>kWh/m²</small><th>A day<small>MJ/m²</small><th>±<small>MJ/m²</small>
<th>Diffuse<small>MJ/m²</small><th>K<th>ET₀<small>mm</small><th>Measured<small>%</small>'
FROM report_answers AS a WHERE is_full AND days > 0;

-- Each cell is a value and its number of decimals.
INSERT INTO report_html
SELECT id, '<tr><td class="text">' || label || (
    SELECT group_concat('<td>' || CASE WHEN value IS NULL THEN '–' ELSE printf('%.*f', substr('0222200', key + 1, 1), value) END, '')
    FROM json_each(json_array(days_in(period) * radiation / 3.6, radiation, nullif(m.margin, 0), diffuse, radiation / nullif(h0, 0),
                              days_in(period) * et0, 100 * m.measured))) || CASE month WHEN 12 THEN '</table></div>' ELSE '' END
FROM report_answers AS a JOIN report_months AS m USING (id) WHERE is_full AND a.days > 0 ORDER BY id, month;

INSERT INTO report_html
SELECT id, printf('<div class="scroll"><table><tr><th><th>%s<tr><td class="text">kWh/m²<td>%s%s</table></div>', group_concat(label, '<th>'),
                  group_concat(coalesce(CAST(round(days_in(period) * radiation / 3.6) AS INTEGER), '–'), '<td>'),
                  CASE WHEN count(et0) THEN '<tr><td class="text">ET₀&nbsp;mm<td>' || group_concat(coalesce(CAST(round(days_in(period) * et0) AS INTEGER), '–'), '<td>') END)
FROM report_months WHERE id IN (SELECT id FROM report_answers WHERE NOT is_full AND days > 0) GROUP BY id;
