-- A blank is not 0.
SELECT rmse(column1, column2), mbe(column1, column2), error_stats(column1, column2) ->> 'skipped'
FROM (VALUES ('10', '12'), ('', '5'), ('20', '18'));
--> 2.0|0.0|1

-- Expected values: NumPy and SciPy, from the published definitions.
CREATE TABLE t AS SELECT column1 AS p, column2 AS o
FROM (VALUES (10, 12), (14.5, 13), (19, 20), (22, 20.5), (30.5, 27), (NULL, 1), (1, 'NA'));
SELECT rmse(p, o), mbe(p, o), mabe(p, o), mae(p, o), mpe(p, o), mape(p, o), r2(p, o), pearson_r(p, o) FROM t;
--> 2.08566536146±1e-9|0.7±1e-9|1.9±1e-9|1.9±1e-9|2.0303662011±1e-9|10.6970328678±1e-9|0.855960264901±1e-9|0.97763429002±1e-9
SELECT key, value FROM json_each((SELECT error_stats(p, o) FROM t)) WHERE key NOT IN ('skipped', 'mae');
--> n|5
--> rmse|2.08566536146±1e-9
--> mbe|0.7±1e-9
--> mabe|1.9±1e-9
--> mpe|2.0303662011±1e-9
--> mape|10.6970328678±1e-9
--> r2|0.855960264901±1e-9
--> pearson_r|0.97763429002±1e-9
--> sse|21.75±1e-9
--> ssr|244.75±1e-9
--> sst|151±1e-9
--> rmbe|3.78378378378±1e-9
--> rmabe|10.2702702703±1e-9
--> rrmse|11.2738668187±1e-9
--> sd|2.19658826365±1e-9
--> crm|-0.0378378378378±1e-9
--> slope|1.23841059603±1e-9
--> intercept|-3.71059602649±1e-9
--> t_stat|0.712581237983±1e-9
--> willmott_d|0.971744072751±1e-9
--> ac|0.904011651±1e-9
--> acu|0.962239553065±1e-9
--> acs|0.941772097935±1e-9

-- No rows, or nothing to divide by, gives NULL.
SELECT quote(rmse(p, o)), quote(error_stats(p, o)) FROM t WHERE p IS NULL;
--> NULL|NULL
SELECT quote(mbe(p, o)), quote(error_stats(p, o)) FROM t WHERE 0;
--> NULL|NULL
SELECT quote(r2(column1, 0.1)), quote(pearson_r(column1, 0.1)), quote(mpe(column1, 0)),
       json_type(error_stats(column1, 0.1), '$.slope')
FROM (VALUES (1), (2), (3));
--> NULL|NULL|NULL|null
SELECT mpe(column1, column2), mape(column1, column2) FROM (VALUES (5, 0), (-9, -10), (12, 10));
--> 5.0|15.0

-- A large offset or scale costs no digits.
SELECT r2(p + 1e12, o + 1e12), pearson_r(p * 1e200, o * 1e-200), rmse(p * 1e200, o * 1e200) / 1e200 FROM t WHERE o <> 'NA';
--> 0.855960264901±1e-9|0.97763429002±1e-9|2.08566536146±1e-9

SELECT r2(1, 9e999);
--! r2(): observed Inf is infinite
SELECT rmse('abc', 1);
--! rmse(): predicted 'abc' is not a number
SELECT rmse(1e308, -1e308);
--! too large
SELECT error_stats(1e200, 1);
--! too large
SELECT json_type(json_array(error_stats(p, o)), '$[0]') FROM t;
--> object
