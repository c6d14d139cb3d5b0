--include tests/real/setup/nist.sql
CREATE TABLE formulas AS SELECT column1 AS name, column2 AS formula FROM (VALUES
    ('BoxBOD', 'b1*(1-exp(-b2*x))'), ('Chwirut2', 'exp(-b1*x)/(b2+b3*x)'), ('DanWood', 'b1*x^b2'),
    ('Misra1a', 'b1*(1-exp(-b2*x))'), ('Rat42', 'b1/(1+exp(b2-b3*x))'));
CREATE TABLE certified AS
SELECT name, words ->> 0 AS parameter, substr(words ->> 0, 2) - 1 AS term, words,
       to_number(words ->> 4) AS estimate, to_number(words ->> 5) AS std_error
FROM nist WHERE words ->> 0 GLOB 'b[0-9]' AND words ->> 1 = '=';

-- Starts 1 and 2 are NIST's; start 0 is none at all.
CREATE TABLE fits AS
SELECT name, start, nlfit(setting, y, x) AS fit
FROM (SELECT name, value AS start,
             iif(value = 0, formula, json_object('formula', formula,
                 'start', json_group_object(parameter, words ->> (value + 1) + 0))) AS setting
      FROM formulas JOIN certified USING (name), generate_series(0, 2) GROUP BY 1, 2)
JOIN points USING (name) GROUP BY 1, 2;
SELECT start, count(fit ->> 'rmse'), max(abs(fit -> 'values' ->> parameter / estimate - 1)),
       max(abs(fit -> 'std_errors' ->> term / std_error - 1))
FROM fits JOIN certified USING (name) GROUP BY start;
--> 0|12|0±1e-9|0±1e-8
--> 1|12|0±1e-9|0±1e-8
--> 2|12|0±1e-9|0±1e-8
