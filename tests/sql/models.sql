.read fixtures/simulated.sql

-- Every form against SciPy's least_squares on the simulated station: n, the first and last
-- coefficients, the rmse; then n and rmse with five folds of years held out.
SELECT model, fit ->> 'n', fit ->> 'a', fit ->> '$.coefficients[#-1]', fit ->> 'rmse', n, rmse
FROM solar_compare('simulated') JOIN solar_models ON name = model WHERE kind = 'form' AND model <> 'combined' ORDER BY model;
--> angstrom|3444|0.21344872±1e-6|0.57119403±1e-6|1.0962649±1e-6|3272|1.103373±1e-5
--> bristow_campbell|3455|0.95956946±1e-6|1.20136889±1e-6|2.8309788±1e-6|3272|2.871963±1e-5
--> cubic|3444|0.17632820±1e-6|0.34940559±1e-6|1.0289172±1e-6|3272|1.036468±1e-5
--> exponential|3444|0.27282790±1e-6|1.11603522±1e-6|1.4137518±1e-6|3272|1.422631±1e-5
--> hargreaves|3455|0.23584982±1e-6|-0.24403081±1e-6|2.8657905±1e-6|3272|2.903242±1e-5
--> hargreaves_samani|3455|0.16249100±1e-6|0.16249100±1e-6|3.1103437±1e-6|3272|3.143077±1e-5
--> linear_log|3288|0.27889314±1e-6|0.02249550±1e-6|1.0263854±1e-6|3135|1.033170±1e-5
--> logarithmic|3288|0.66788174±1e-6|0.16747663±1e-6|1.8730200±1e-6|3135|1.894142±1e-5
--> power|3288|0.73453519±1e-6|0.47730336±1e-6|1.1850172±1e-6|3135|1.192890±1e-5
--> quadratic|3444|0.18818578±1e-6|-0.17127444±1e-6|1.0429684±1e-6|3272|1.050314±1e-5
--> sunshine_humidity|3410|0.32524587±1e-6|-0.00134132±1e-6|1.0229289±1e-6|3272|1.032420±1e-5
--> sunshine_temperature|3422|0.20234978±1e-6|0.00107810±1e-6|1.0638878±1e-6|3272|1.076273±1e-5
--> sunshine_temperature_humidity|3388|0.32657123±1e-6|-0.00134998±1e-6|1.0184175±1e-6|3272|1.032267±1e-5
--> supit|3337|0.08606752±1e-6|-0.60313607±1e-6|1.9800635±1e-6|3272|1.984528±1e-5
--> temperature_humidity|3421|1.21719159±1e-6|-0.01022621±1e-6|2.8794498±1e-6|3272|2.922539±1e-5
--> temperature_power|3455|0.08188860±1e-6|0.78043086±1e-6|2.8634038±1e-6|3272|2.902894±1e-5
SELECT solar_fit('{"model":"angstrom","objective":"radiation"}', latitude, day, radiation, sunshine) ->> 'b',
       solar_fit('{"model":"exponential","objective":"radiation"}', latitude, day, radiation, sunshine) ->> 'b' FROM simulated;
--> 0.55846512631±1e-8|1.0535993519±1e-7

-- solar_fit and solar_compare make the same fits, and a fit's rmse is that of its estimates.
CREATE TABLE fits AS
SELECT solar_fit('supit', latitude, day, radiation, tmax, tmin, cloud) AS supit,
       solar_fit('Bristow_Campbell', latitude, day, radiation, tmax, tmin) AS bristow,
       solar_fit('combined', latitude, day, radiation, sunshine, tmax, tmin, tmean, humidity, cloud) AS combined
FROM simulated;
SELECT model, fit ->> 'rmse' - CASE model WHEN 'supit' THEN supit WHEN 'combined' THEN combined ELSE bristow END ->> 'rmse'
FROM fits, solar_compare('simulated', '{"models":["supit","bristow_campbell","combined"]}') ORDER BY model;
--> bristow_campbell|0±1e-9
--> combined|0±1e-9
--> supit|0±1e-9
SELECT rmse(solar_estimate(supit, latitude, day, tmax, tmin, cloud), radiation) - supit ->> 'rmse',
       rmse(solar_estimate(combined, latitude, day, sunshine, tmax, tmin, tmean, humidity, cloud), radiation) - combined ->> 'rmse'
FROM simulated, fits;
--> 0±1e-12|0±1e-12

-- That holds past the days that are kept whole, and where K must be held to 0.
CREATE VIEW many AS
SELECT latitude, day, radiation, iif(sunshine = 0 AND day LIKE '%05', 1e-9, sunshine) AS sunshine FROM simulated, generate_series(1, 90);
SELECT count(estimate + radiation) > 2 * 131072, min(estimate + 0 * radiation), rmse(estimate, radiation) - fit ->> 'rmse'
FROM (SELECT *, solar_estimate(fit, latitude, day, sunshine) AS estimate
      FROM (SELECT solar_fit('logarithmic', latitude, day, radiation, sunshine) AS fit FROM many), many);
--> 1|0.0|0±1e-9

-- Planted coefficients come back, from days in the south and from a narrow range of s.
CREATE TABLE planted AS SELECT value AS day, value * 37 % 100 / 100.0 AS s, 2 + value * 11 % 170 / 10.0 AS range,
       extraterrestrial(-35, value) AS h0, daylength(-35, value) AS n FROM generate_series(1, 365);
SELECT solar_fit('bristow_campbell', -35, day, h0 * 0.7 * (1 - exp(-0.004 * pow(range, 2.4))), range, 0) ->> 'c',
       solar_fit('power', -35, day, h0 * 0.7 * pow(s, 0.4), s * n) ->> 'b',
       solar_fit('cubic', -35, day, h0 * (0.5 + 0.1 * pow(0.8 + s / 10, 3)), (0.8 + s / 10) * n) ->> 'd',
       solar_fit('angstrom', -35, day, h0 * (0.2 + 0.5 * s), s * n) ->> 'rmse'
FROM planted;
--> 2.4±1e-9|0.4±1e-9|0.1±1e-9|0±1e-12

-- Each skipped row is counted once.
SELECT f ->> 'n', f ->> 'skipped' FROM (
    SELECT solar_fit('logarithmic', column1, column2, column3, column4) AS f
    FROM (VALUES (50, 170, 20, 8), (50, 171, 25, 12), (50, 172, 10, 2), (50, 173, '', 2), (NULL, 174, 10, 2),
                 (50, 175, 99, 2), (50, 176, 5, 0), (80, 355, 0, 0)));
--> 3|{"missing":2,"impossible":1,"undefined":2}
SELECT solar_fit('angstrom', latitude, day, radiation, 0) ->> 'status', solar_fit('exponential', latitude, day, radiation, 0) ->> 'status',
       quote(solar_estimate(solar_fit('angstrom', latitude, day, radiation, 0), 40, 1, 5)) FROM simulated;
--> singular|singular|NULL
SELECT solar_fit('cubic', 40, 1, 5, 5) ->> 'status', quote((SELECT solar_fit('cubic', 40, 1, 5, 5) WHERE 0));
--> too_few_rows|NULL

-- Slips are named, and correct data has none.
SELECT solar_fit('angstrom', latitude, day, radiation, sunshine) ->> 'warnings',
       solar_fit('angstrom', latitude, day, radiation * 100, sunshine) ->> 'status',
       solar_fit('angstrom', latitude, day, radiation * 100, sunshine) ->> 'message' LIKE '%looks like J/cm²%',
       solar_fit('hargreaves', latitude, day, radiation / 3.6, tmax, tmin) ->> 'warnings' LIKE '%looks like kWh/m²%',
       solar_fit('hargreaves', latitude, day, radiation / 0.0864, tmax, tmin) ->> 'warnings' LIKE '%looks like W/m²%',
       solar_fit('angstrom', latitude, day, radiation, sunshine * 10) ->> 'message' LIKE '%tenths%',
       solar_fit('angstrom', latitude, day, radiation, sunshine * 60) ->> 'message' LIKE '%minutes%',
       solar_fit('angstrom', latitude, day, radiation, sunshine_ratio(latitude, day, sunshine)) ->> 'warnings' LIKE '%fraction%',
       solar_fit('hargreaves', latitude, day, radiation, tmax * 1.8 + 32, tmin * 1.8 + 32) ->> 'warnings' LIKE '%°F%',
       solar_fit('sunshine_humidity', latitude, day, radiation, sunshine, humidity / 100) ->> 'warnings' LIKE '%fraction%',
       solar_fit('angstrom', -latitude, day, radiation, sunshine) ->> 'warnings' LIKE '%wrong sign%'
FROM simulated;
--> []|mostly_impossible|1|1|1|1|1|1|1|1|1
SELECT solar_fit('angstrom', radians(latitude), day, radiation, sunshine) ->> 'warnings' LIKE '%latitude 0.7% may be wrong%' FROM simulated;
--> 1
SELECT solar_fit('angstrom', 0, value, iif(value % 4, 10 + value % 7, -99), value % 9) ->> '$.warnings[0]' LIKE '25 of 100 rows are impossible%'
FROM generate_series(1, 100);
--> 1
.import --csv fixtures/dubai-sharjah.csv cities
SELECT solar_fit('angstrom', latitude, day, radiation, sunshine) ->> 'warnings',
       solar_fit('angstrom', latitude, month_of(day), radiation, sunshine) ->> 'warnings' LIKE '%if these are months%',
       solar_fit('angstrom', -latitude, day, radiation, sunshine) ->> 'warnings' LIKE '%wrong sign%',
       solar_fit('angstrom', latitude, day, radiation / 3.6, sunshine) ->> 'warnings' LIKE '%kWh%'
FROM cities WHERE station = 'Dubai';
--> []|1|1|1

-- Published sets: FAO paper 56's examples 10 and 15, then by hand on the equator with s = 0.5.
SELECT solar_estimate('fao56', -22.9, 135, 7.1), solar_estimate('hargreaves_inland', 45.72, 196, 26.6, 14.8);
--> 14.5±0.05|22.3±0.05
SELECT solar_estimate('rietveld', 0, 80, 6) / h0, solar_estimate('glover_mcculloch', 0, 80, 6) / h0, solar_estimate('tiwari', 0, 80, 6) / h0,
       solar_estimate('gopinathan', 0, 80, 6, 1000) / h0, solar_estimate('hargreaves_coastal', 0, 80, 29, 20) / h0,
       solar_estimate('{"model":"cubic","coefficients":[0.16,0.87,-0.61,0.34]}', 0, 80, 6) / h0,
       solar_estimate('al_baha_sunshine_temperature', 0, 80, 6, 20) / h0, solar_estimate('al_baha_sunshine_humidity', 0, 80, 6, 50) / h0,
       solar_estimate('al_baha_quadratic', 0, 80, 6) / h0, solar_estimate('uae_cubic', 0, 80, 0) / h0, solar_estimate('uae_logarithmic', 0, 80, 1) / h0
FROM (SELECT extraterrestrial(0, 80) AS h0);
--> 0.49±1e-12|0.55±1e-12|0.561±1e-12|0.51225±1e-12|0.57±1e-12|0.485±1e-12|0.5285±1e-12|0.51465±1e-12|0.55235±1e-12|1.0|0.0

-- At s = 0.82 the sets of each place agree, which they do only with the right logarithms.
SELECT substr(name, 1, 3), count(*), min(k), max(k)
FROM (SELECT name, solar_estimate(name, 0, 80, 0.82 * 12) / extraterrestrial(0, 80) AS k FROM solar_models
      WHERE name LIKE 'uae%' OR name LIKE 'abu%' OR (name LIKE 'al_ain%' AND name <> 'al_ain_angstrom')) GROUP BY 1;
--> abu|7|0.617±0.001|0.621±0.001
--> al_|6|0.666±0.001|0.697±0.001
--> uae|6|0.641±0.001|0.645±0.001
SELECT solar_estimate('uae_logarithmic', 80, 355, 0), quote(solar_estimate('uae_logarithmic', 0, 1, 0)), quote(solar_estimate('fao56', 0, 1, 39.2)),
       quote(solar_estimate('hargreaves_inland', 0, 1, 5, 10)), quote(solar_estimate(NULL, 0, 1, 5));
--> 0.0|NULL|NULL|NULL|NULL

-- `combined` estimates from whatever a day has, and treats an impossible input as a missing one.
SELECT solar_estimate(combined, 40.4, 170, 10, NULL, NULL, NULL, NULL, NULL) > 0,
       solar_estimate(combined, 40.4, 170, NULL, NULL, NULL, NULL, NULL, 4) > 0,
       solar_estimate(combined, 40.4, 170, 39.2, 28, 15, NULL, 50, 9) = solar_estimate(combined, 40.4, 170, NULL, 28, 15, NULL, 50, NULL),
       quote(solar_estimate(combined, 40.4, 170, NULL, 28, NULL, 20, 50, NULL)), json_array_length(combined, '$.submodels'),
       solar_estimate(combined, -40.4, 353, 10, 28, 15, 21, 50, 3) / extraterrestrial(-40.4, 353)
           - solar_estimate(combined, 40.4, 170, 10, 28, 15, 21, 50, 3) / extraterrestrial(40.4, 170)
FROM fits;
--> 1|1|1|NULL|28|0±0.001
SELECT solar_fit('combined', latitude, day, radiation, sunshine, tmax, tmin, tmean, humidity, cloud) ->> 'message' LIKE 'too few usable rows%'
FROM simulated WHERE day < '2011-02';
--> 1

-- A few weeks of cloud do not displace years of sunshine.
SELECT solar_fit('combined', latitude, day, radiation, sunshine, NULL, NULL, NULL, NULL, iif(day < '2011-04', cloud, NULL)) ->> '$.submodels[0].inputs'
FROM simulated;
--> ["sunshine"]

-- Diffuse shares by hand, at K = 0.5.
SELECT name, diffuse_fraction(name, 0.5, 70), diffuse_fraction(name, 0.5, 100) FROM solar_models WHERE kind = 'diffuse';
--> page|0.435±1e-12|0.435±1e-12
--> liu_jordan|0.37075±1e-12|0.37075±1e-12
--> modi_sukhatme|0.5634±1e-12|0.5634±1e-12
--> kenisarin|0.4745±1e-12|0.4745±1e-12
--> alnaser|0.536±1e-12|0.536±1e-12
--> erbs_monthly|0.391125±1e-12|0.429125±1e-12
--> erbs_daily|0.56884375±1e-12|0.608275±1e-12
SELECT diffuse_fraction('liu_jordan', 0.05), diffuse_fraction('page', 0.95), quote(diffuse_fraction('alnaser', 0.3)), quote(diffuse_fraction('page', 1.2)),
       diffuse_fraction('erbs_daily', 0.8, 70), diffuse_fraction('erbs_daily', 0.8, 100), diffuse('alnaser', 80, 355, 0);
--> 1.0|0.0|NULL|NULL|0.143|0.175|0.0

-- Tilt, by hand. On day 81 the declination is 0, so the beam gains cos(φ − β)/cos φ.
SELECT tilted(60, 81, 10, 60, 0.2, 4), tilted(-60, 81, 10, 60, 0.2, 4), tilted(25, 'Jan', 15, 0), tilted(80, 355, 0, 45),
       quote(tilted(60, 81, 10, 60, 0.2, 11)),
       tilted(25, 'Jan', 15, 30) = tilted(25, 'Jan', 15, 30, 0.2, diffuse('erbs_monthly', 25, 'Jan', 15)),
       tilted(25, 17, 15, 30) = tilted(25, 17, 15, 30, 0.2, diffuse('erbs_daily', 25, 17, 15));
--> 15.5±1e-9|15.5±1e-9|15±1e-9|0.0|NULL|1|1

SELECT solar_fit('supit', 40, 1, 5, 10, 2);
--! 'supit' takes 3 inputs after latitude, day and radiation (tmax, tmin, cloud), but got 2
SELECT solar_estimate('gopinathan', 40, 1, 5);
--! (sunshine, elevation), but got 1
SELECT solar_fit('angstorm', 40, 1, 5, 5);
--! unknown model 'angstorm'; did you mean 'angstrom'?
SELECT solar_fit('bristow', 40, 1, 5, 5);
--! did you mean 'bristow_campbell'?
SELECT diffuse('erbs', 40, 1, 5);
--! did you mean 'erbs_
SELECT solar_fit('fao56', 40, 1, 5, 5);
--! needs no fit
SELECT solar_estimate('angstrom', 40, 1, 5);
--! is a form without coefficients
SELECT solar_fit('{"model":"cubic","objectiv":"radiation"}', 40, 1, 5, 5);
--! unknown option 'objectiv'
SELECT solar_fit('{"model":"cubic","objective":"H"}', 40, 1, 5, 5);
--! is not one of ratio, radiation
SELECT solar_fit(column1, 40, 1, 5, 5) FROM (VALUES ('cubic'), ('power'));
--! model changes from 'cubic' to 'power'
SELECT diffuse_fraction('erbs_daily', 0.5);
--! pass sunset_angle(
SELECT tilted(25, 1, 15, 91);
--! tilt 91 is outside 0..90
