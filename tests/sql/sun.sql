-- FAO paper 56, examples 8, 9 and 10; Duffie and Beckman, example 1.10.1.
SELECT extraterrestrial(-20, 246, 'fao56'), daylength(-20, 246, 'FAO56'), declination(246, 'fao56');
--> 32.2±0.05|11.7±0.05|6.875±0.03
SELECT angstrom(-22.9, 135, 7.1), extraterrestrial(43, 105);
--> 14.5±0.05|33.8±0.05

-- Spencer's series by hand on day 1, where each cosine is 1: -0.402449 rad and 1.03505.
SELECT declination(1, 'spencer'), extraterrestrial(0, 1, 'spencer');
--> -23.05863±1e-5|35.8039±1e-4

-- NumPy, from Cooper's equations: one day, then months of common and leap years.
SELECT extraterrestrial(52.1, 167), daylength(52.1, 167), sunset_angle(52.1, 167);
--> 41.658941156886±1e-10|16.491651389578±1e-10|123.68738542184±1e-9
SELECT extraterrestrial(52.1, column1), daylength(52.1, column1)
FROM (VALUES ('Jun'), ('june'), ('2021-06'), (202106), ('202106'), ('06/2021'), ('June 2021'))
GROUP BY 1, 2;
--> 41.43757586277±1e-10|16.42500297885±1e-10
SELECT extraterrestrial(52.1, '2020-06'), extraterrestrial(52.1, '2020-02');
--> 41.462367837703±1e-10|13.232052620779±1e-10
SELECT extraterrestrial(52.1, 'Sept') = extraterrestrial(52.1, '2021-09');
--> 1

-- What is remembered for one latitude is not given to another.
SELECT daylength(column1, 167) FROM (VALUES (52.1), (-52.1), (0), (52.1));
--> 16.491651389578±1e-10
--> 7.508348610422±1e-10
--> 12±1e-12
--> 16.491651389578±1e-10

-- Polar day and night.
SELECT daylength(80, 172), sunset_angle(80, 172), daylength(90, 172), daylength(-90, 355);
--> 24.0|180.0|24.0|24.0
SELECT extraterrestrial(80, 355), daylength(80, 355), extraterrestrial(-90, 172);
--> 0.0|0.0|0.0
SELECT quote(clearness(80, 355, 0.1)), quote(sunshine_ratio(80, 355, 0)),
       angstrom(80, 355, 0), page_diffuse(80, 355, 0), quote(page_diffuse(80, 355, -999));
--> NULL|NULL|0.0|0.0|NULL

-- Ratios, by hand from H0 = 41.658941 and N = 16.491651.
SELECT clearness(52.1, 167, 20), sunshine_ratio(52.1, 167, '8,1'), angstrom(52.1, 167, 8.1, 0.2, 0.6);
--> 0.480089±1e-6|0.491158±1e-6|20.60845±1e-5
SELECT page_diffuse(52.1, 167, 20), page_diffuse(52.1, 167, 40);
--> 9.14999±1e-5|0.0
SELECT sunshine_ratio(52.1, 167, 16.9), sunshine_ratio(52.1, 167, 0);
--> 1.0|0.0

-- Impossible or missing values give NULL.
SELECT count(angstrom(52.1, 167, column1)) FROM (VALUES (-999), (39.2), (17), (-0.1), (''), (NULL));
--> 0
SELECT count(clearness(52.1, 167, column1)), count(page_diffuse(52.1, 167, column1))
FROM (VALUES (0), (-999), (41.7), ('n/a'));
--> 0|0
SELECT quote(daylength(NULL, 1)), quote(daylength(0, '')), quote(angstrom(0, 1, 5, NULL, 0.5));
--> NULL|NULL|NULL

-- Mistakes are errors, even beside a NULL.
SELECT daylength(91, 1);
--! daylength(): latitude 91 is outside -90..90
SELECT clearness('-90.5', NULL, NULL);
--! clearness(): latitude -90.5 is outside -90..90
SELECT angstrom(NULL, 1, 'abc');
--! angstrom(): sunshine 'abc' is not a number
SELECT extraterrestrial(0, 1, 'kepler');
--! method 'kepler' is not one of cooper, fao56, spencer
SELECT angstrom(0, 1, 5, 0.2);
--! give both a and b
SELECT angstrom(0, 1, 5, 1e308, 1e308);
--! too large

-- They work where only deterministic, innocuous functions may.
PRAGMA trusted_schema = OFF;
CREATE TABLE t(day, h0 AS (extraterrestrial(43, day)));
CREATE INDEX by_length ON t(daylength(43, day));
CREATE VIEW v AS SELECT max(h0), rmse(h0, h0), predict(linfit_origin(1, day), 105) FROM t;
INSERT INTO t VALUES (105);
SELECT * FROM v;
--> 33.8±0.05|0.0|1±1e-12
