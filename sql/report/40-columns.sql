-- What was read as what, and what was left out: a line at the top, and a table at the end.
INSERT INTO report_html
SELECT 0, printf('<p class="read"><a href="#columns">Columns read: %d; left out: %d</a></p>',
                 count(DISTINCT name) FILTER (WHERE variable NOT NULL),
                 count(DISTINCT name) FILTER (WHERE variable IS NULL))
FROM report_columns;

INSERT INTO report_html
SELECT NULL, '<section class="appendix" id="columns"><h2>What was read</h2><p>From '
    || CASE WHEN count(DISTINCT file) > 1 THEN printf('%,d files', count(DISTINCT file))
            ELSE coalesce(escape_html(max(file)), 'the table') END
    || '.</p><div class="scroll"><table><thead><tr><th class="text">Column<th class="text">Read as'
    || '<th class="text">Unit<th class="text">Why<tbody>'
FROM report_columns;

-- Files that were read alike share their rows. A row names its files only if it does not hold for all.
INSERT INTO report_html
WITH alike AS (
    SELECT name, variable, unit, reason, count(DISTINCT file) AS files, max(file) AS file, min(rowid) AS place
    FROM report_columns WHERE variable NOT NULL GROUP BY name, variable, unit, reason)
SELECT NULL, printf('<tr><td class="name">%s%s<td class="text">%s<td class="text">%s<td class="name">%s',
    escape_html(name),
    CASE WHEN files = (SELECT count(DISTINCT file) FROM report_columns) THEN ''
         WHEN files = 1 THEN printf(' <span class="quiet">in %s</span>', escape_html(file))
         ELSE printf(' <span class="quiet">in %d files</span>', files) END,
    escape_html(variable), escape_html(unit), escape_html(reason))
FROM alike ORDER BY place;

INSERT INTO report_html
SELECT NULL, printf('<tr><td class="name">%s<td class="text"><i>left out</i><td><td class="name">%s',
                    group_concat(escape_html(name), ', '), escape_html(reason))
FROM (SELECT DISTINCT name, reason FROM report_columns WHERE variable IS NULL) GROUP BY reason;

INSERT INTO report_html VALUES (NULL, '</table></div><p class="quiet">If one is wrong, say what it is, as in
<code>OPTIONS=''{"columns":{"radiation":"Q"},"units":{"radiation":"J/cm2"}}''</code>.</p></section>');
