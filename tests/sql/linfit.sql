-- Rows with a NULL are skipped and counted, and equal rows are not merged.
SELECT f ->> 'slope', f ->> 'intercept', f ->> 'n', f ->> '$.skipped.missing', f ->> 'r2', f ->> 'rmse'
FROM (SELECT linfit(column1, column2) AS f FROM (VALUES (1, 2), (2, 3), (2, 3), (NULL, 4), (4, NULL)));
--> 1.0|-1.0|3|2|1.0|0.0

-- Expected values: SciPy's linregress and NumPy's polyfit.
CREATE TABLE t AS SELECT column1 AS y, column2 AS x FROM (VALUES (10, 12), (14.5, 13), (19, 20), (22, 20.5), (30.5, 27));
SELECT f ->> 'version', f ->> 'model', f ->> 'status', f ->> 'intercept', f ->> 'slope',
       f ->> '$.std_errors[0]', f ->> '$.std_errors[1]', f ->> 'r2', f ->> 'warnings'
FROM (SELECT linfit(y, x) AS f FROM t);
--> 1|linfit|ok|-3.71059602649±1e-10|1.23841059603±1e-10|2.96842398272±1e-10|0.15381261027±1e-10|0.955768805±1e-9|[]
SELECT c.value, f ->> ('$.std_errors[' || c.key || ']') FROM (SELECT polyfit(y, x, 2) AS f FROM t), json_each(f, '$.coefficients') AS c;
--> 3.48102070878±1e-10|13.25663991431±1e-10
--> 0.41703485616±1e-10|1.47449304847±1e-10
--> 0.02148968842±1e-10|0.03830422864±1e-10
SELECT predict(polyfit(y, x, 2), 10), predict(linfit(y, x, x * x), 10, 100), predict(linfit(y, x), '10') FROM t;
--> 9.80033811243±1e-9|9.80033811243±1e-9|8.67350993377±1e-9

-- By hand: slope = 31/14, SSE = 69 - 31²/14 = 5/14, and r2 is about 0.
SELECT f ->> 'slope', f ->> 'r2', f ->> '$.std_errors[0]', predict(f, 14)
FROM (SELECT linfit_origin(column2, column1) AS f FROM (VALUES (1, 2), (2, 4), (3, 7)));
--> 2.21428571429±1e-10|0.99482401656±1e-10|0.11293848786±1e-10|31±1e-12

-- Exact polynomials come back exactly, however badly conditioned.
SELECT polyfit(1 + value + pow(value, 2) + pow(value, 3) + pow(value, 4) + pow(value, 5), value, 5) ->> 'coefficients'
FROM generate_series(0, 20);
--> [1.0,1.0,1.0,1.0,1.0,1.0]
SELECT linfit(3 * value + 7, 1e14 + value) ->> 'coefficients', linfit(value * 1e-200, value * 1e100) ->> 'slope' / 1e-300
FROM generate_series(1, 1000);
--> [-299999999999993.0,3.0]|1±1e-12
SELECT polyfit(value * value * 1e200, value * 1e30, 2) ->> '$.coefficients[2]' / 1e140 FROM generate_series(1, 9);
--> 1±1e-12

-- Coefficients that cannot predict come with a warning.
SELECT polyfit(value % 7, 2000 + value, 8) ->> '$.warnings[0]' LIKE '%subtract a central value%',
       polyfit(value % 7, value, 8) ->> 'warnings'
FROM generate_series(0, 20);
--> 1|[]

-- A group that cannot be fitted has a status, and does not stop the query.
SELECT f ->> 'status', quote(f ->> 'slope'), quote(f ->> 'coefficients'), quote(predict(f, 1)), f ->> 'message' LIKE 'x is constant%'
FROM (SELECT linfit(y, 0.1) AS f FROM t);
--> singular|NULL|NULL|NULL|1
SELECT linfit(y, x, x * 0.1 + 3) ->> 'message', polyfit(y, x > 15, 2) ->> 'status', linfit_origin(y, 0) ->> 'status' FROM t;
--> predictor 2 is constant, or follows from those before it; leave it out|singular|singular
SELECT linfit(1, 1) ->> 'status', linfit(NULL, 1) ->> 'status', polyfit(1, 1, 3) ->> 'status';
--> too_few_rows|too_few_rows|too_few_rows
SELECT quote(linfit(y, x)), quote(polyfit(y, x, 2)), quote(predict(NULL, 1)) FROM t WHERE 0;
--> NULL|NULL|NULL
SELECT quote(linfit(5, x) ->> 'r2'), linfit(5, x) ->> 'coefficients', quote(predict(linfit(y, x), '')) FROM t;
--> NULL|[5.0,0.0]|NULL
SELECT linfit(y * 1e300, x * 1e-300) ->> 'message' FROM t;
--> a coefficient is too large to store; rescale x or y

-- Thirty predictors: y is 30 times the last of them.
SELECT f ->> 'status', f ->> '$.coefficients[30]', f ->> '$.coefficients[1]' FROM (
    SELECT linfit(30 * (v % 131), v % 2, v % 3, v % 5, v % 7, v % 11, v % 13, v % 17, v % 19, v % 23, v % 29, v % 31,
                  v % 37, v % 41, v % 43, v % 47, v % 53, v % 59, v % 61, v % 67, v % 71, v % 73, v % 79, v % 83,
                  v % 89, v % 97, v % 101, v % 103, v % 107, v % 109, v % 131) AS f
    FROM (SELECT value AS v FROM generate_series(1, 2000)));
--> ok|30.0|0±1e-20
SELECT linfit(0, 1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31);
--! 31 predictors are more than the limit of 30

SELECT linfit(9e999, x) FROM t;
--! linfit(): y Inf is infinite
SELECT linfit(y, x, 'abc') FROM t;
--! linfit(): x2 'abc' is not a number
SELECT linfit(y) FROM t;
--! too few arguments; it takes (y, x [, x2, ...])
SELECT polyfit(y, x, 11) FROM t;
--! degree 11 is outside 1..10
SELECT polyfit(y, x, 1.5) FROM t;
--! not a whole number
SELECT polyfit(y, x, 1 + (x > 15)) FROM t;
--! degree changes from 1 to 2
SELECT predict(linfit(y, x), 1, 2) FROM t;
--! the fit has 1 predictor, but got 2
SELECT predict('abc', 1);
--! the fit is not a JSON object

-- A fit is JSON to SQLite, and has the digits to give the same double back.
SELECT json_type(json_array(linfit(y, x)), '$[0]'), predict(linfit_origin(1.0 / 3, 1), 1) = 1.0 / 3 FROM t;
--> object|1

-- Ångström's coefficients for Dubai's months; NumPy gives the same.
.import --csv fixtures/dubai-sharjah.csv observations
SELECT f ->> 'intercept', f ->> 'slope' FROM (
    SELECT linfit(clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine)) AS f
    FROM observations WHERE station = 'Dubai');
--> 0.11179139±1e-8|0.63887629±1e-8
