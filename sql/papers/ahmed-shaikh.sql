-- Ahmed and Shaikh, "Solar Radiation Studies for Dubai and Sharjah, UAE": Tables I to V.
-- Each pair of columns is our value, then the printed one. docs/papers.md explains the differences.
-- Run from the folder that holds fixtures/:
--     sqlite3 -cmd '.load build/solar' < sql/papers/ahmed-shaikh.sql
CREATE VIRTUAL TABLE temp.as_inputs USING station_file('fixtures/dubai-sharjah.csv');
CREATE VIRTUAL TABLE temp.as_printed USING station_file('fixtures/dubai-sharjah-printed.csv');
CREATE VIRTUAL TABLE temp.as_quarters USING station_file('fixtures/dubai-sharjah-quarters.csv');
.mode column
.headers on

-- The paper takes Klein's mean day of each month, and 762 m for Sharjah, which is on the coast.
CREATE TEMP VIEW as_months AS
SELECT *, mean_day(day) AS n, CASE station WHEN 'Dubai' THEN 16 ELSE 762 END AS elevation,
       extraterrestrial(latitude, mean_day(day)) AS our_h0
FROM as_inputs JOIN as_printed USING (station, day);

-- Our K for each set. Their tables have 0.26 cos φ in Glover and McCulloch's, not the usual 0.29.
CREATE TEMP VIEW as_clearness AS
SELECT *, solar_estimate('tiwari', latitude, n, sunshine) / our_h0 AS tiwari,
       solar_estimate('gopinathan', latitude, n, sunshine, elevation) / our_h0 AS gopinathan,
       solar_estimate('rietveld', latitude, n, sunshine) / our_h0 AS rietveld,
       solar_estimate('{"model":"glover_mcculloch","coefficients":[0.26,0.52]}', latitude, n, sunshine) / our_h0 AS glover
FROM as_months ORDER BY station, n;

CREATE TEMP VIEW as_diffuse AS
SELECT *, tiwari * h0 AS our_h, diffuse_fraction('page', tiwari) AS our_page_share,
       diffuse_fraction('liu_jordan', tiwari) AS our_liu_jordan_share,
       (diffuse_fraction('page', tiwari) + diffuse_fraction('liu_jordan', tiwari)) / 2 AS our_share
FROM as_clearness;

.print 'Table I: day length (h) and sunshine ratio'
SELECT station, day AS month, sunshine, round(daylength(latitude, n), 2) AS N, daylength AS paper,
       round(sunshine_ratio(latitude, n, sunshine), 2) AS s, sunshine_ratio AS paper
FROM as_clearness;

.print 'Table II: radiation (MJ/m² per day), as our K times their H0'
SELECT station, day AS month, radiation AS NASA,
       round(tiwari * h0, 2) AS tiwari, h_tiwari AS paper,
       round(gopinathan * h0, 2) AS gopinathan, h_gopinathan AS paper,
       round(rietveld * h0, 2) AS rietveld, h_rietveld AS paper,
       round(glover * h0, 2) AS glover, h_glover AS paper
FROM as_clearness;

.print 'Table III: clearness index'
SELECT station, day AS month, round(tiwari, 2) AS tiwari, k_tiwari AS paper,
       round(gopinathan, 2) AS gopinathan, k_gopinathan AS paper,
       round(rietveld, 2) AS rietveld, k_rietveld AS paper, round(glover, 2) AS glover, k_glover AS paper
FROM as_clearness;

.print 'Table IV: H0, H by Tiwari, and its diffuse and beam parts (MJ/m² per day)'
SELECT station, day AS month, round(our_h0, 2) AS H0, h0 AS paper, round(our_h, 2) AS H, h AS paper,
       round(our_h * our_page_share, 2) AS page, page AS paper,
       round(our_h * our_liu_jordan_share, 2) AS liu_jordan, liu_jordan AS paper,
       round(our_h * (1 - our_share), 2) AS beam
FROM as_diffuse;

.print 'Table IV, continued: the ratios; D is the mean of the two diffuse estimates'
SELECT station, day AS month, round(tiwari, 2) AS K, k AS paper,
       round(our_page_share, 2) AS page, page_share AS paper,
       round(our_liu_jordan_share, 2) AS liu_jordan, liu_jordan_share AS paper,
       round(our_share, 2) AS "D/H", diffuse_per_h AS paper,
       round(our_share * tiwari, 2) AS "D/H0", diffuse_per_h0 AS paper
FROM as_diffuse;

.print 'Table V: clearness by quarter (%)'
CREATE TEMP VIEW as_table_5 AS
SELECT station, quarter, round(100 * avg(tiwari), 1) AS clearness, percent AS paper
FROM as_clearness JOIN as_quarters USING (station)
WHERE quarter + 0 = 1 + n / 92 GROUP BY station, quarter;
SELECT * FROM as_table_5;
