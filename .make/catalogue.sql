-- The last part of docs/models.md. `make docs` writes it there, and a test compares the two.
CREATE TEMP VIEW models AS
SELECT rowid AS number, *, name GLOB 'uae_*' OR name GLOB 'abu_dhabi_*' OR name GLOB 'al_*' AS is_local FROM solar_models;

WITH kinds(place, kind, heading, quantity) AS (VALUES
    (1, 'form', 'Forms', 'K ='), (2, 'published', 'Published sets', 'K ='), (3, 'diffuse', 'Diffuse correlations', 'share ='))
SELECT line FROM (
    SELECT place, 0 AS number, printf('%s### %s%s%s| name | %s | inputs | range | source |%s|---|---|---|---|---|',
                                      char(10), heading, char(10), char(10), quantity, char(10)) AS line
    FROM kinds
    UNION ALL
    SELECT place, number, printf('| `%s` | %s | %s | %s | %s |', name, formula, inputs, range, reference)
    FROM models JOIN kinds USING (kind) WHERE NOT is_local
    UNION ALL
    SELECT 2, 1000, char(10) || 'The local sets, whose coefficients are in `solar_models`: ' || group_concat('`' || name || '`', ', ') || '.'
    FROM models WHERE is_local)
ORDER BY place, number;

SELECT printf('%s### Coefficients of world%s%s| inputs | K = |%s|---|---|', char(10), char(10), char(10), char(10));
SELECT printf('| %s | %s |', (SELECT group_concat(value, ', ') FROM json_each(each.value, '$.inputs')),
              (SELECT replace(ltrim(group_concat(printf('%+.4f', value) || CASE key WHEN '1' THEN '' ELSE '·' || replace(key, '*', '·') END, ' '), '+'), '-', '−')
               FROM json_each(each.value, '$.coefficients')))
FROM solar_models, json_each(published_fit, '$.submodels') AS each
WHERE name = 'world' AND json_extract(each.value, '$.inputs') IN ('["sunshine"]', '["tmax","tmin"]', '["tmax","tmin","precipitation"]');
