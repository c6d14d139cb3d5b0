-- Held-out errors against the same folds made by hand, with fits that cannot have seen the day.
.read fixtures/simulated.sql
CREATE TABLE days AS SELECT * FROM simulated WHERE radiation + sunshine + tmax + tmean + humidity + cloud NOT NULL;
CREATE TABLE cases(station, first, last, by_year);
INSERT INTO cases VALUES ('three years', '2016', '2019', 1), ('two years', '2016', '2018', 0), ('a year and strays', '2015-12-31', '2017-01-01', 0),
                         ('two years and a stray', '2016', '2018-01-01', 0), ('seven years', '2011', '2018', 1);
CREATE TABLE folded AS SELECT cases.station, day, latitude, elevation, radiation, sunshine, tmax, tmin, tmean, humidity, cloud,
                              iif(by_year, year_of(day) % 5, month_of(day)) AS fold FROM cases JOIN days ON day BETWEEN first AND last;
CREATE TABLE fits AS
SELECT station, held_out, solar_fit('combined', latitude, day, radiation, sunshine, tmax, tmin, tmean, humidity, cloud) AS combined,
       solar_fit('cubic', latitude, day, radiation, sunshine) AS cubic
FROM folded JOIN (SELECT DISTINCT station, fold AS held_out FROM folded) USING (station) WHERE fold <> held_out GROUP BY 1, 2;
CREATE TABLE by_hand AS
SELECT station, rmse(solar_estimate(combined, latitude, day, sunshine, tmax, tmin, tmean, humidity, cloud), radiation) AS combined,
       rmse(solar_estimate(cubic, latitude, day, sunshine), radiation) AS cubic FROM fits JOIN folded USING (station) WHERE fold = held_out GROUP BY 1;
SELECT count(*), max(abs(rmse - iif(model = 'cubic', cubic, combined))) FROM solar_compare('folded', '{"models":["cubic","combined"]}') JOIN by_hand USING (station);
--> 10|0±1e-9

-- The same for `adaptive`, whose fit without a year is that of a series with the year hidden.
CREATE TABLE hidden AS SELECT column1 AS station, day, latitude, elevation, sunshine, tmax, tmin, tmean, humidity, cloud, radiation AS truth,
                              iif(year_of(day) = column1, NULL, radiation) AS radiation FROM folded, (VALUES (2016), (2017), (2018)) WHERE folded.station = 'three years';
SELECT rmse(s.radiation, truth) - (SELECT rmse FROM solar_compare('folded', '{"models":["adaptive"]}') WHERE station = 'three years')
FROM solar_series('hidden') AS s JOIN hidden USING (station, day) WHERE year_of(day) = station;
--> 0±0.003

-- Sunshine in every fifth year only would all fall into one fold, so those years get folds of their own.
CREATE VIEW fifths AS SELECT date(day, (column1 * 10) || ' years') AS day, latitude, radiation, iif(year_of(day) % 5 = 1, sunshine, NULL) AS sunshine FROM days, (VALUES (0), (2));
SELECT rank, n = (SELECT count(sunshine) FROM fifths) FROM solar_compare('fifths', '{"models":["angstrom"]}');
--> 1|1
