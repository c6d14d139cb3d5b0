--include tests/real/setup/nist.sql
CREATE TABLE certified AS
SELECT name, row_number() OVER (PARTITION BY name ORDER BY line) - 1 AS term,
       to_number(words ->> 1) AS estimate, to_number(words ->> 2) AS std_error
FROM nist WHERE line < 60 AND words ->> 0 GLOB 'B[0-9]*';
CREATE TABLE fits AS
SELECT name, polyfit(y, x, (SELECT max(term) FROM certified WHERE name = points.name)) AS fit
FROM points WHERE name IN ('Filip', 'Norris', 'Pontius') OR name LIKE 'Wampler%' GROUP BY name
UNION ALL SELECT name, linfit_origin(y, x) FROM points WHERE name LIKE 'NoInt%' GROUP BY name
UNION ALL SELECT name, linfit(y, x) FROM points WHERE name = 'Norris'
UNION ALL SELECT name, linfit(y, x, x * x, x * x * x, x * x * x * x, x * x * x * x * x)
          FROM points WHERE name LIKE 'Wampler%' GROUP BY name
UNION ALL SELECT name, linfit(y, x, words ->> 2, words ->> 3, words ->> 4, words ->> 5, words ->> 6)
          FROM points WHERE name = 'Longley';
CREATE VIEW errors AS
SELECT name, abs(fit ->> ('$.coefficients[' || term || ']') / estimate - 1) AS in_estimate,
       abs(fit ->> ('$.std_errors[' || term || ']') - std_error) / iif(std_error = 0, 1, std_error) AS in_std_error
FROM fits JOIN certified USING (name);

-- Twelve digits in every coefficient and every standard error of all eleven sets.
SELECT count(DISTINCT name), count(*), sum(in_estimate < 1e-12), sum(in_std_error < 1e-12) FROM errors;
--> 11|87|87|87
-- The figures in docs/accuracy.md.
SELECT max(in_estimate), max(in_std_error) FROM errors;
--> 0±1e-13|0±1e-13
