-- Fits stored by the first release open in a new connection. The expected values were worked out
-- in Python from the stored coefficients and the formulas in docs/models.md.
.open $SCRATCH/fits.db
.read fixtures/fits-v1.sql
.open $SCRATCH/fits.db
.load build/solar
CREATE TEMP VIEW f AS SELECT json_group_object(name, fit) AS fits FROM stored_fits;
SELECT predict(fits ->> 'linfit', 8, 22), predict(fits ->> 'linfit_origin', 8), predict(fits ->> 'polyfit', 8),
       predict(fits ->> 'nlfit', 8), quote(predict(fits ->> 'singular', 8)) FROM f;
--> 17.9409665788±1e-9|17.5713431001±1e-9|16.9707944844±1e-9|16.2346019018±1e-9|NULL
SELECT solar_estimate(fits ->> 'cubic', 52.1, 167, 8), solar_estimate(fits ->> 'power', 52.1, 167, 8),
       solar_estimate(fits ->> 'bristow_campbell', 52.1, 167, 22, 11), solar_estimate(fits ->> 'supit', 52.1, 167, 22, 11, 5),
       solar_estimate(fits ->> 'tiwari', 52.1, 167, 8), solar_estimate(fits ->> 'combined', 52.1, 167, 8, 22, 11, 17, 60, 5),
       solar_estimate(fits ->> 'combined', 52.1, 167, NULL, 22, 11, NULL, NULL, NULL),
       quote(solar_estimate(fits ->> 'mostly_impossible', 52.1, 167, 8)) FROM f;
--> 21.0526446865±1e-9|21.6652873035±1e-9|22.5833457969±1e-9|21.5432984330±1e-9|23.5726205654±1e-9|22.1130321252±1e-9|22.7702101580±1e-9|NULL

-- A fit made now gives the same estimates after it has been stored.
.read fixtures/simulated.sql
CREATE TABLE kept AS
SELECT fit, solar_estimate(fit, 40.4, 100, 8) AS estimate FROM (SELECT solar_fit('linear_log', latitude, day, radiation, sunshine) AS fit FROM simulated);
.open $SCRATCH/fits.db
.load build/solar
SELECT solar_estimate(fit, 40.4, 100, 8) = estimate, solar_estimate(json_set(fit, '$.my_note', 'kept'), 40.4, 100, 8) = estimate FROM kept;
--> 1|1

SELECT solar_estimate(json_set(fit, '$.version', 2), 40, 1, 5) FROM kept;
--! format version 2, from a newer sqlite-solar
SELECT solar_estimate(substr(fit, 1, 100), 40, 1, 5) FROM kept;
--! the fit is damaged: it is not valid JSON
SELECT solar_estimate(json_remove(fit, '$.coefficients[1]'), 40, 1, 5) FROM kept;
--! the fit is damaged
SELECT solar_estimate(json_set(fit, '$.coefficients[1]', 'x'), 40, 1, 5) FROM kept;
--! the fit is damaged
SELECT solar_estimate(json_set(fit, '$.coefficients', NULL), 40, 1, 5) FROM kept;
--! the fit is damaged
SELECT solar_estimate(json_set(fit, '$.status', 'fine'), 40, 1, 5) FROM kept;
--! the fit is damaged
SELECT solar_estimate(json_remove(fit, '$.version'), 40, 1, 5) FROM kept;
--! the fit is damaged
SELECT solar_estimate('{"model":"cubic","coefficients":[1,2]}', 40, 1, 5);
--! 'cubic' takes 4 coefficients
SELECT solar_estimate(json_remove(fit, '$.submodels[3].coefficients.sun'), 40, 1, 5, 9, 1, 5, 50, 4) FROM stored_fits WHERE name = 'combined';
--! a submodel lacks one of its coefficients
SELECT predict(json_set(fit, '$.formula', 'a*exp('), 1) FROM stored_fits WHERE name = 'nlfit';
--! the fit is damaged: formula
SELECT predict(fit, 1) FROM kept;
--! use solar_estimate()
SELECT solar_estimate(fit, 40, 1, 5) FROM stored_fits WHERE name = 'polyfit';
--! use it with predict()

-- A fit is evaluated from the terms that it names, in any order, even a product that no release fits. By hand: s is 0.75.
SELECT clearness(0, 100, solar_estimate('{"model":"combined","submodels":[{"inputs":["sunshine","cloud"],
       "coefficients":{"cloud*root_sun":0.2,"sun":0.4,"1":0.5}}]}', 0, 100, 9, NULL, NULL, NULL, NULL, 2));
--> 0.5833974596±1e-9
SELECT solar_estimate(json_set(fit, '$.submodels[0].coefficients.moon', 1), 40, 1, 5, 9, 1, 5, 50, 4) FROM stored_fits WHERE name = 'combined';
--! this one has no term 'moon'
SELECT solar_estimate(json_set(fit, '$.submodels[0].coefficients.night', 1), 40, 1, 5, 9, 1, 5, 50, 4) FROM stored_fits WHERE name = 'combined';
--! a submodel has a term that it should not

-- A fit carries the range of each predictor on the rows that it used, and warns of a curve that is absurd outside it.
SELECT fit ->> '$.ranges.dT[0]' - low, fit ->> '$.ranges.dT[1]' - high, fit -> '$.ranges.cloud', fit -> '$.ranges.s' IS NULL, fit -> 'warnings'
FROM (SELECT solar_fit('supit', latitude, day, radiation, tmax, tmin, cloud) AS fit, min(tmax - tmin + 0 * radiation * cloud) AS low,
             max(tmax - tmin + 0 * radiation * cloud) AS high FROM simulated);
--> 0±1e-12|0±1e-12|[0.0,8.0]|1|[]
CREATE VIRTUAL TABLE temp.cities USING station_file('fixtures/dubai-sharjah.csv');
SELECT model, fit ->> '$.warnings[0]' LIKE 'the curve holds only for s of 0.684 to 0.836%', note = fit ->> '$.warnings[0]'
FROM solar_compare('cities', '{"models":["cubic","angstrom"]}') WHERE station = 'Sharjah';
--> cubic|1|1
--> angstrom||
