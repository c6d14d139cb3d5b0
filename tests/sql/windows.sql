-- A window's value is that of a fresh aggregate over its frame, whatever has passed through it:
-- huge values, gaps longer than the frame, a constant x, and predictions with no error.
CREATE TABLE t AS
SELECT value AS i,
       CASE WHEN value = 20 THEN 1e9 WHEN value = 40 THEN -3e150 WHEN value BETWEEN 60 AND 70 THEN NULL
            WHEN value BETWEEN 80 AND 95 THEN 0.1 ELSE value * 37 % 101 / 7.0 END AS x,
       CASE WHEN value = 30 THEN 1e9 WHEN value = 50 THEN 1e-150 WHEN value BETWEEN 88 AND 99 THEN 0.1
            ELSE value * 53 % 89 / 3.0 END AS y
FROM generate_series(1, 700);
CREATE TABLE windowed AS
SELECT i, json_array(rmse(x, y) OVER w, mbe(x, y) OVER w, mabe(x, y) OVER w, mpe(x, y) OVER w,
                     mape(x, y) OVER w, r2(x, y) OVER w, pearson_r(x, y) OVER w, linfit(y, x) OVER w,
                     linfit(y, x, i) OVER w, linfit_origin(y, x) OVER w) AS results
FROM t WINDOW w AS (ORDER BY i ROWS BETWEEN 6 PRECEDING AND 1 PRECEDING);
SELECT count(*), sum(results = (
    SELECT json_array(rmse(x, y), mbe(x, y), mabe(x, y), mpe(x, y), mape(x, y), r2(x, y),
                      pearson_r(x, y), linfit(y, x), linfit(y, x, i), linfit_origin(y, x))
    FROM t WHERE t.i BETWEEN windowed.i - 6 AND windowed.i - 1))
FROM windowed;
--> 700|700
SELECT results ->> 0, results ->> '$[7].status' FROM windowed WHERE i = 95;
--> 0.0|singular

-- A frame that empties again.
SELECT quote(linfit(y, x) OVER w ->> 'n'), quote(rmse(y, x) OVER w > 0)
FROM t WHERE i <= 2 WINDOW w AS (ORDER BY i ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING);
--> 1|1
--> NULL|NULL
