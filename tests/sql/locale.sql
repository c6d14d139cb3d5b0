-- Text that holds decimals, in and out. This file also runs in a host with a decimal comma.
-- By hand: the slope is 1.25, the residuals are 0.25, -0.5 and 0.25, and r2 is 25/28.
SELECT substr(linfit(column2, column1), 1, 113), predict(linfit(column2, column1), '0.5')
FROM (VALUES (0, '0.75'), (1, '1,25'), (2, 3.25));
--> {"version":1,"model":"linfit","status":"ok","n":3,"coefficients":[0.5,1.25],"intercept":0.5,"slope":1.25,"std_err|1.125
SELECT substr(error_stats('10.5', 10), 1, 40), to_number('0.12345678901234567890123');
--> {"n":1,"skipped":0,"rmse":0.5,"mbe":0.5,|0.12345678901234568±5e-16
SELECT daylength(90.5, 1);
--! latitude 90.5 is outside
