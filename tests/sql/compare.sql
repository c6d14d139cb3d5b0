.read fixtures/simulated.sql
CREATE TABLE reference AS SELECT * FROM solar_compare('simulated');
SELECT count(*), count(rank), (SELECT model FROM reference WHERE rank = 1), min(n) FILTER (WHERE rank NOT NULL), count(note) FROM reference;
--> 24|21|combined|3272|3

-- Any kind of table, any name, any order of rows, and columns in any letter case.
CREATE TEMP TABLE "odd ""name"".x" AS SELECT * FROM simulated ORDER BY rowid * 7919 % 1009;
CREATE VIEW "select" AS SELECT station AS STATION, day AS Day, latitude AS Latitude, elevation, radiation AS " radiation", sunshine, tmax, tmin, tmean, humidity, cloud FROM simulated;
ATTACH ':memory:' AS "other db";
CREATE TABLE "other db".t AS SELECT * FROM simulated;
SELECT count(*) FROM (VALUES ('odd "name".x'), ('temp."odd ""name"".x"'), ('select'), ('[select]'), ('other db.t'), ('"other db".t')),
     solar_compare(column1) AS c JOIN reference AS r USING (model)
WHERE c.rmse = r.rmse AND c.fit = r.fit AND c.rank IS r.rank;
--> 144

-- Options supply what the table lacks.
CREATE VIEW raw AS SELECT replace(day, '-', '') AS YYYYMMDD, radiation * 100 AS Q, sunshine, tmax, tmin, tmean, humidity, cloud FROM simulated;
SELECT count(*), max(abs(c.rmse - r.rmse)), count(c.station)
FROM solar_compare('raw', '{"latitude":40.4,"elevation":650,"unit":"J/cm2","columns":{"day":"yyyymmdd","radiation":"Q"}}') AS c JOIN reference AS r USING (model);
--> 24|0±1e-7|0

-- One split, against NumPy.
SELECT n, rmse, mbe, mabe, mpe, mape, r2 FROM solar_compare('simulated', '{"test_from":"2018-01-01","models":["angstrom"]}');
--> 1022|1.11155391907±1e-9|-0.01160452994±1e-9|0.82363198475±1e-9|2.1075348835±1e-8|7.4917481847±1e-8|0.98153652572±1e-9
SELECT fit ->> 'b' FROM solar_compare('simulated', '{"objective":"radiation","models":["angstrom"]}');
--> 0.55846512631±1e-8

-- Monthly means: each month is a fold, so the errors are those of leaving one out.
.import --csv fixtures/dubai-sharjah.csv cities
CREATE VIEW dubai AS SELECT * FROM cities WHERE station = 'Dubai';
SELECT n, rmse - (SELECT rmse(solar_estimate((SELECT solar_fit('angstrom', latitude, day, radiation, sunshine) FROM dubai WHERE day <> d.day),
                                             latitude, day, sunshine), radiation) FROM dubai AS d)
FROM solar_compare('dubai') WHERE model = 'angstrom';
--> 12|0±1e-10
SELECT quote(rank), note LIKE '%too few usable rows%' FROM solar_compare('dubai') WHERE model = 'combined';
--> NULL|1

-- A sparse input is dropped, and its models are scored without a rank.
CREATE VIEW sparse AS SELECT day, latitude, radiation, tmax, tmin, iif(day LIKE '%1', sunshine, NULL) AS sunshine FROM simulated;
SELECT model, rank NOT NULL, n > 3000, note LIKE '%the rest lack sunshine' FROM solar_compare('sparse') WHERE model IN ('angstrom', 'hargreaves') ORDER BY 1;
--> angstrom|0|0|1
--> hargreaves|1|1|

-- On each single year `combined` beats `cubic`.
CREATE VIEW years AS SELECT year_of(day) AS station, day, latitude, radiation, sunshine, tmax, tmin, tmean, humidity, cloud FROM simulated;
SELECT count(*) FROM solar_compare('years', '{"models":["cubic","combined"]}') WHERE rank = 1 AND model = 'combined';
--> 10

-- A station that cannot be compared says why, and the others go on.
--include tests/sql/setup/awkward.sql
SELECT quote(station), count(rank) > 0, iif(count(rank), '', substr(note, 21, 34)) FROM solar_compare('my stations') GROUP BY 1;
--> 'A <b>&''é'|1|
--> 'One row'|0|too few rows have valid radiation:
--> 'Only radiation'|0|there are no inputs for any model:
--> 'Only sunshine'|0|there is no measured radiation; so
--> 'Only temperatures'|0|there is no measured radiation; so
--> 'Polar'|1|
--> 'Wrong unit'|0|358 of 358 radiation values are im
--> NULL|0|no row has both a day and a latitu

SELECT * FROM solar_compare('nowhere');
--! solar_compare(): no such table: nowhere
SELECT * FROM solar_compare('simulated; DROP TABLE simulated');
--! no such table
SELECT * FROM solar_compare;
--! must be the name of a table
SELECT * FROM solar_compare('raw');
--! has no column 'day'; name one as '{"columns":{"day":"..."}}'. Its columns are: YYYYMMDD, Q, sunshine
SELECT * FROM solar_compare('simulated', '{"columns":{"radiation":"Q"}}');
--! has no column 'Q'
SELECT * FROM solar_compare('simulated', '{"latitud":5}');
--! unknown option 'latitud'
SELECT * FROM solar_compare('simulated', '{"latitude":95}');
--! latitude 95 is outside -90..90
SELECT * FROM solar_compare('simulated', '{"models":["cubik"]}');
--! did you mean 'cubic'
SELECT * FROM solar_compare('simulated', '{"test_from":"soon"}');
--! is not a date
CREATE VIEW bad AS SELECT 'x' AS station, '2020-01-05' AS day, 5 AS latitude, 'abc' AS radiation;
SELECT * FROM solar_compare('bad');
--! radiation 'abc' is not a number, nor a missing value (NULL, '', NA, N/A, NaN, -, ***) [station x] [day 2020-01-05]

-- A view that reads itself is an error, and a stored view may not run a study at all.
CREATE TEMP VIEW loop AS SELECT *, 1 AS latitude FROM solar_fill('loop');
SELECT * FROM loop;
--! solar_fill(): studies are nested deeper than the limit of 8
CREATE VIEW stored AS SELECT * FROM solar_qc('simulated');
SELECT * FROM stored;
--! unsafe use of virtual table

-- They work on a read-only database.
VACUUM INTO '$SCRATCH/copy.db';
.open --readonly $SCRATCH/copy.db
.load build/solar
SELECT (SELECT count(*) FROM solar_compare('simulated')), (SELECT count(*) FROM solar_fill('simulated')), (SELECT count(*) FROM solar_qc('simulated'));
--> 24|3653|0
