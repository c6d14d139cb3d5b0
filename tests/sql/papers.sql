-- Ahmed and Shaikh's tables, against the printed values.
.output $SCRATCH/papers.txt
.read sql/papers/ahmed-shaikh.sql
.output
.mode list
.headers off
SELECT count(*), max(abs(daylength(latitude, n) - daylength)), max(abs(sunshine_ratio(latitude, n, sunshine) - sunshine_ratio)),
       min(our_h0 / h0), max(our_h0 / h0) FROM as_months;
--> 24|0±0.0065|0±0.0055|0.999±0.0005|1.018±0.0005

-- Tables II and III hold to 0.02 MJ/m², but for the cells of Sharjah that repeat Dubai's.
CREATE TEMP VIEW cells AS
SELECT station, day, n, 'tiwari' AS model, tiwari * h0 - h_tiwari AS error, tiwari - k_tiwari AS k_error FROM as_clearness
UNION ALL SELECT station, day, n, 'gopinathan', gopinathan * h0 - h_gopinathan, gopinathan - k_gopinathan FROM as_clearness
UNION ALL SELECT station, day, n, 'rietveld', rietveld * h0 - h_rietveld, rietveld - k_rietveld FROM as_clearness
UNION ALL SELECT station, day, n, 'glover', glover * h0 - h_glover, glover - k_glover FROM as_clearness;
SELECT count(*), max(abs(k_error)) FROM cells WHERE abs(error) <= 0.02;
--> 88|0±0.01
SELECT station, model, group_concat(day) FROM (SELECT * FROM cells WHERE abs(error) > 0.1 ORDER BY model, n) GROUP BY 1, 2;
--> Sharjah|glover|Oct,Nov,Dec
--> Sharjah|rietveld|Oct,Nov,Dec
--> Sharjah|tiwari|Nov,Dec
SELECT max(abs(our_h - h)), max(abs(our_h * our_page_share - page)), max(abs(our_h * our_liu_jordan_share - liu_jordan)),
       max(abs(our_share - diffuse_per_h)), max(abs(our_share * tiwari - diffuse_per_h0)) FROM as_diffuse;
--> 0±0.02|0±0.02|0±0.02|0±0.01|0±0.01
SELECT count(*), max(abs(clearness - paper)) FROM as_table_5;
--> 8|0±0.55

-- The other three, on the simulated station.
.read fixtures/simulated.sql
CREATE VIEW observations AS SELECT * FROM simulated;
--include tests/sql/setup/papers.sql
SELECT max(abs(without_factor - paper_G0)), max(abs(N - paper_S0)), max(abs(H0 / paper_G0 - 1)) FROM ha_table_1;
--> 0±0.051|0±0.021|0.033±0.002

-- Every form is fitted and scored, and monthly means are estimated to within a few percent.
SELECT count(rmse), max("mape %") FILTER (WHERE step = 'monthly' AND model = 'angstrom') < 6, (SELECT count(page) FROM ha_diffuse) FROM ha_errors;
--> 24|1|12
SELECT count(rmse), min("r2 %") > 97, (SELECT count(*) FROM aj_residuals) FROM aj_statistics;
--> 14|1|168
SELECT count(rmse), min(r) > 0.98, (SELECT count(*) FROM ag_best), (SELECT count(category_3) FROM ag_by_month) FROM ag_errors;
--> 11|1|3|12
