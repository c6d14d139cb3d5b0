-- Every model's errors on days that it never saw. <wbr> lets a long name break after an underscore.
CREATE TEMP VIEW report_ranks AS
SELECT id, rank, printf('<tr%s><td>%s<td class="text">%s<td>%s',
    CASE rank WHEN 1 THEN ' class="best"' END, coalesce(rank, '–'), replace(model, '_', '_<wbr>'),
    replace(printf('%.3f<td>%.3f<td>%.3f<td>%.1f<td>%s<td>%,d',
                   rmse, mbe, mabe, mape, CASE WHEN r2 NOT NULL THEN printf('%.3f', r2) END, n), '-', '−')) AS line
FROM report_ranking WHERE rmse NOT NULL;

INSERT INTO report_html
WITH chosen AS (
    SELECT 6 AS ranks_shown, -- the three long models and the best short ones; the others are folded away
           '<div class="scroll"><table><tr><th>Rank<th class="text">Model'
           || '<th>rmse<th>mbe<th>mabe<th>mape&nbsp;%<th>r²<th>n' AS head)
SELECT id, printf('<h3>How the models compare</h3><p class="quiet">'
                  || 'Errors in MJ/m² per day, of estimates that never saw the %ss they are scored on.
A positive bias (mbe) is an overestimate.</p>%s%s</table></div>'
                  || '<details><summary>The other models</summary>%s%s</table></div>%s</details>',
    step,
    head, (SELECT group_concat(line, '') FROM report_ranks AS r WHERE r.id = a.id AND rank <= ranks_shown),
    head, (SELECT group_concat(line, '') FROM report_ranks AS r
           WHERE r.id = a.id AND (rank > ranks_shown OR rank IS NULL)),
    (SELECT group_concat(printf('<p class="quiet">%s: %s.</p>', models, escape_html(note)), '')
     FROM (SELECT group_concat(model, ', ') AS models, note FROM report_ranking AS r
           WHERE r.id = a.id AND rank IS NULL GROUP BY note)))
FROM report_answers AS a, chosen WHERE is_full AND id IN (SELECT id FROM report_ranking WHERE rank = 1);

-- A station that cannot be compared has one row, with no model and a note that says why.
INSERT INTO report_html
SELECT id, printf('<h3>How the models compare</h3><p>The models %s.</p>', escape_html(note))
FROM report_answers JOIN report_ranking USING (id) WHERE is_full AND measured > 0 AND model IS NULL;
