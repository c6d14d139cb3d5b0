-- The three papers' methods on De Bilt.
.import --csv $SHARED/stations/daily.csv daily
CREATE VIEW observations AS SELECT * FROM daily WHERE station = 'de-bilt';
--include tests/sql/setup/papers.sql

-- The daily Ångström fit is that of expected/fits.csv.
SELECT fit ->> 'a', fit ->> 'b' FROM aj_fits WHERE basis = 'daily' AND model = 'angstrom';
--> 0.1814819764±1e-8|0.5755015853±1e-8

-- Every form is fitted and scored, and monthly means are estimated to within a few percent.
SELECT count(rmse), max("mape %") FILTER (WHERE step = 'monthly' AND model = 'angstrom') < 6, (SELECT count(page) FROM ha_diffuse) FROM ha_errors;
--> 24|1|12
SELECT count(rmse), min("r2 %") > 97, (SELECT count(*) FROM aj_residuals) FROM aj_statistics;
--> 14|1|168
SELECT count(rmse), min(r) > 0.98, (SELECT count(*) FROM ag_best), (SELECT count(category_3) FROM ag_by_month) FROM ag_errors;
--> 11|1|3|12
