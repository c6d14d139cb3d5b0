-- NIST's reference files, as the words of each line. The data start on line 61.
CREATE TABLE nist AS
SELECT replace(substr(name, length('$SHARED/nist/') + 1), '.dat', '') AS name, line.key + 1 AS line,
       (SELECT json_group_array(word.value)
        FROM json_each('[' || replace(json_quote(line.value), ' ', '","') || ']') AS word
        WHERE word.value <> '') || '' AS words
FROM fsdir('$SHARED/nist'),
     json_each('[' || replace(json_quote(replace(CAST(data AS TEXT), char(13), '')), '\n', '","') || ']') AS line
WHERE name LIKE '%.dat';
CREATE VIEW points AS
SELECT name, words ->> 0 AS y, words ->> 1 AS x, words FROM nist WHERE line > 60 AND words <> '[]';
