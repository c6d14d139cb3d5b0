-- The last part of docs/models.md. `make docs` writes it there, and a test compares the two.
WITH kinds(place, kind, heading, quantity) AS (VALUES
    (1, 'form', 'Forms', 'K ='), (2, 'published', 'Published sets', 'K ='), (3, 'diffuse', 'Diffuse correlations', 'share ='))
SELECT line FROM (
    SELECT place, 0 AS number, printf('%s### %s%s%s| name | %s | inputs | range | source |%s|---|---|---|---|---|',
                                      char(10), heading, char(10), char(10), quantity, char(10)) AS line
    FROM kinds
    UNION ALL
    SELECT place, solar_models.rowid, printf('| `%s` | %s | %s | %s | %s |', name, formula, inputs, range, reference)
    FROM solar_models JOIN kinds USING (kind))
ORDER BY place, number;
