CREATE TABLE t AS SELECT value / 10.0 AS x, value % 7 AS x2 FROM generate_series(0, 60);

-- Planted parameters come back without start values, at any scale.
SELECT nlfit('a*exp(b*x)', 3 * exp(-0.7 * x), x) ->> '$.values.b', nlfit('a*x^b', 2e6 * pow(x, 1.5), x) ->> '$.values.a' / 2e6,
       nlfit('a*exp(b*x)', -5 * exp(0.1 * x), 2000 + x) ->> '$.values.b', nlfit('a*x^b', 4 / pow(1 + x, 2), 1e5 * (1 + x)) ->> '$.values.b',
       nlfit('top/(1+exp(-(x-middle)/width))', 9 / (1 + exp(-(x - 2.5) / 0.4)), x) ->> '$.values.middle',
       nlfit('a*x1 + exp(b*x2)', 2 * x + exp(0.2 * x2), x, x2) ->> '$.values.b'
FROM t;
--> -0.7±1e-10|1±1e-10|0.1±1e-10|-2±1e-10|2.5±1e-10|0.2±1e-10

-- Three nearly collinear exponentials, from a poor start: the problem of Lanczos.
SELECT f ->> '$.values.b', f ->> '$.values.d', f ->> '$.values.f', f ->> 'parameters' FROM (
    SELECT nlfit('{"formula":"a*exp(-b*x)+c*exp(-d*x)+e*exp(-f*x)","start":{"a":1.2,"b":0.3,"c":5.6,"d":5.5,"e":6.5,"f":7.6}}',
                 0.0951 * exp(-x / 5) + 0.8607 * exp(-3 * x / 5) + 1.5576 * exp(-x), x / 5) AS f FROM t);
--> 1±1e-8|3±1e-8|5±1e-8|["a","b","c","d","e","f"]

-- On a straight line it agrees with SciPy's linregress, standard errors included.
SELECT f ->> '$.coefficients[0]', f ->> '$.std_errors[0]', f ->> '$.std_errors[1]', f ->> 'r2', predict(f, 10) FROM (
    SELECT nlfit('m*x + c', column1, column2) AS f FROM (VALUES (10, 12), (14.5, 13), (19, 20), (22, 20.5), (30.5, 27)));
--> 1.23841059603±1e-10|0.15381261027±1e-10|2.96842398272±1e-10|0.955768805±1e-9|8.67350993377±1e-9

-- Precedence, by hand, with a = 2 and x = 3.
SELECT predict(json_object('model', 'nlfit', 'formula', column1, 'coefficients', json_array(2)), 3)
FROM (VALUES ('-x^a'), ('a^x^2'), ('a^-1'), ('a-x-1'), ('12/a/x'), ('a*[x+1]'), ('a**x'), ('a*cos(pi)'), ('1.5e1+a'));
--> -9.0
--> 512.0
--> 0.5
--> -2.0
--> 2.0
--> 8.0
--> 8.0
--> -2.0
--> 17.0

-- Rows where the formula cannot be defined are skipped and counted.
SELECT f ->> 'n', f ->> 'skipped', quote(predict(f, -1)) FROM (SELECT nlfit('a + b*ln(x)', nullif(x2, 6), x) AS f FROM t);
--> 52|{"missing":8,"impossible":0,"undefined":1}|NULL
SELECT nlfit('a*b*x', x2, x) ->> 'status', nlfit('a*exp(b*t)', x2, x) ->> 'message' LIKE '%must be called x%',
       nlfit('a*ln(-abs(b)-x-1)', x2, x) ->> 'status', nlfit('a*exp(b*x)', 1, 1) FILTER (WHERE x = 0) ->> 'status' FROM t;
--> singular|1|not_converged|too_few_rows
SELECT f ->> '$.values.b', f ->> 'warnings' LIKE '%start values led to no minimum%'
FROM (SELECT nlfit('{"formula":"a*exp(b*x)","start":{"a":1,"b":500}}', exp(x), x) AS f FROM t);
--> 1±1e-10|1

SELECT nlfit('a*exp(b*x', 1, 1);
--! at its end (position 10): expected an operator or ')'
SELECT nlfit('a + * x', 1, 1);
--! at position 5 ('* x'): expected a number, a name or '('
SELECT nlfit('2x + a', 1, 1);
--! at position 2 ('x + a'): expected an operator
SELECT nlfit('a*log(x)', 1, 1);
--! at position 3 ('log(x)'): unknown function 'log'
SELECT nlfit('y = a*x', 1, 1);
--! only the right-hand side
SELECT nlfit('2*x', 1, 1);
--! no parameter
SELECT nlfit('a*x2', 1, 1);
--! last predictor is x2, but the call passes 1
SELECT nlfit('{"formula":"a*x","start":{"b":1}}', 1, 1);
--! start value 'b' is not one of the formula's parameters: a
SELECT nlfit(printf('%.51c', '(') || 'a' || printf('%.51c', ')'), 1, 1);
--! limit of 50
SELECT nlfit('a' || printf('%.1000c', ' '), 1, 1);
--! limit of 1000 bytes
SELECT nlfit('a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p+q+r+s+t+u', 1, 1);
--! the limit is 20 parameters
