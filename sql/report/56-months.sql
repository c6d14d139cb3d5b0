-- The mean year, month by month.
INSERT INTO report_html
WITH chosen AS (SELECT 0.005 AS thinnest_band) -- as a share of the radiation; the line would hide a thinner one
SELECT id, '<h3>By month</h3><figure class="half">' || (
    SELECT plot_svg(series, label, y, json_object('kind', kind, 'ink', ink, 'zero', 1,
                                                  'title', 'Radiation in the mean year', 'y_label', 'MJ/m² per day'))
    FROM (SELECT 'radiation' AS series, 'line' AS kind, '#0072B2' AS ink, label, radiation AS y
          FROM report_months AS m WHERE m.id = a.id
          UNION ALL
          SELECT '90% interval', 'band', '#D55E00', label, max(0, m.radiation + side * m.margin)
          FROM report_months AS m CROSS JOIN report_sides WHERE m.id = a.id AND a.margin > thinnest_band * a.radiation
          UNION ALL SELECT 'beam', 'line', NULL, label, radiation - diffuse FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT 'diffuse', 'line', NULL, label, diffuse FROM report_months AS m WHERE m.id = a.id
          UNION ALL SELECT 'above the air', 'line', '#999999', label, h0 FROM report_months AS m WHERE m.id = a.id))
    || '</figure><div class="half scroll"><table class="wide"><tr><th class="text">Month<th>Total<small>kWh/m²</small>'
    || '<th>A day<small>MJ/m²</small><th>±<small>MJ/m²</small>
<th>Diffuse<small>MJ/m²</small><th>K<th>ET₀<small>mm</small><th>Measured<small>%</small>'
FROM report_answers AS a, chosen WHERE is_full AND days > 0;

INSERT INTO report_html
SELECT id, '<tr><td class="text">' || label
    || '<td>' || CASE WHEN m.kwh NOT NULL THEN printf('%.0f', m.kwh) ELSE '–' END
    || '<td>' || CASE WHEN m.radiation NOT NULL THEN printf('%.2f', m.radiation) ELSE '–' END
    || '<td>' || CASE WHEN m.margin > 0 THEN printf('%.2f', m.margin) ELSE '–' END
    || '<td>' || CASE WHEN diffuse NOT NULL THEN printf('%.2f', diffuse) ELSE '–' END
    || '<td>' || CASE WHEN m.radiation NOT NULL AND h0 > 0 THEN printf('%.2f', m.radiation / h0) ELSE '–' END
    || '<td>' || CASE WHEN et0_mm NOT NULL THEN printf('%.0f', et0_mm) ELSE '–' END
    || '<td>' || CASE WHEN m.measured NOT NULL THEN printf('%.0f', 100 * m.measured) ELSE '–' END
    || CASE month WHEN 12 THEN '</table></div>' ELSE '' END
FROM report_answers AS a JOIN report_months AS m USING (id) WHERE is_full AND a.days > 0 ORDER BY id, month;

-- A compact part has the months across, in one or two rows.
INSERT INTO report_html
SELECT id, printf('<div class="scroll"><table><tr><th><th>%s<tr><td class="text">kWh/m²<td>%s%s</table></div>',
    group_concat(label, '<th>'),
    group_concat(coalesce(CAST(round(kwh) AS INTEGER), '–'), '<td>'),
    CASE WHEN count(et0) THEN '<tr><td class="text">ET₀&nbsp;mm<td>'
                              || group_concat(coalesce(CAST(round(et0_mm) AS INTEGER), '–'), '<td>') END)
FROM report_months WHERE id IN (SELECT id FROM report_answers WHERE NOT is_full AND days > 0) GROUP BY id;
