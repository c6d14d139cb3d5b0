.read fixtures/simulated.sql
--include tests/sql/setup/neighbours.sql
-- 'here' measures nothing. A degree of longitude is 85 km.
INSERT INTO sites VALUES ('here', 40, 179.9, 100, NULL);
CREATE TABLE alone AS SELECT day, radiation, low, high FROM solar_series('places');
CREATE TEMP VIEW outcome AS
SELECT max(source) AS source, rmse(s.radiation, truth) / rmse(a.radiation, truth) AS error, avg(s.high - s.low) / avg(a.high - a.low) AS width,
       min(s.radiation = a.radiation AND s.high = a.high) AS unchanged
FROM solar_series('places') AS s JOIN alone AS a USING (day) JOIN places USING (station, day) WHERE s.station = 'here' AND tmax NOT NULL;
CREATE TABLE outcomes(name, source, error, width, unchanged);

INSERT INTO sites VALUES ('there', 40, 179.4, 100, 1);
INSERT INTO outcomes SELECT 'near', * FROM outcome;
UPDATE sites SET longitude = -179.6 WHERE station = 'there';
INSERT INTO outcomes SELECT 'over the date line', * FROM outcome;
UPDATE sites SET longitude = 180.4 WHERE station = 'there';
INSERT INTO outcomes SELECT 'counted to 360', * FROM outcome;
UPDATE sites SET elevation = 1100 WHERE station = 'there';
INSERT INTO outcomes SELECT 'higher', * FROM outcome;
UPDATE sites SET longitude = 175.9, elevation = 100 WHERE station = 'there';
INSERT INTO outcomes SELECT 'further', * FROM outcome;
UPDATE sites SET longitude = 173.9 WHERE station = 'there';
INSERT INTO outcomes SELECT 'far', * FROM outcome;

-- The two have the same sky, so a near one removes most of the error; height and distance weaken it, and 500 km end it.
SELECT name, source, error < 0.5, error > lag(error) OVER () + 0.01, width > lag(width) OVER () + 0.01, unchanged FROM outcomes;
--> near|network|1|||0
--> over the date line|network|1|0|0|0
--> counted to 360|network|1|0|0|0
--> higher|network|0|1|1|0
--> further|network|0|1|1|0
--> far|world|0|1|1|1
SELECT max(error) - min(error) FROM outcomes WHERE rowid <= 3;
--> 0±1e-9

-- One in another unit, on another scale or in the wrong hemisphere lends nothing.
UPDATE sites SET longitude = 179.4, gain = 1 / 3.6 WHERE station = 'there';
SELECT source, unchanged FROM outcome;
--> world|1
UPDATE sites SET gain = 0.48 WHERE station = 'there';
SELECT source, unchanged FROM outcome;
--> world|1
UPDATE sites SET gain = 1 WHERE station = 'there';
CREATE VIEW signs AS SELECT station, date(day, iif(station = 'there', '183 days', '0 days')) AS day, latitude, longitude, elevation, radiation, tmax, tmin FROM places;
SELECT min(s.radiation = a.radiation) FROM solar_series('signs') AS s JOIN alone AS a USING (day) WHERE station = 'here';
--> 1

-- Nor does any, when the user says so, or without longitudes.
SELECT min(s.radiation = a.radiation AND s.low = a.low) FROM (VALUES ('{"neighbours":false}'), ('{"neighbours":0}'), ('{"columns":{"longitude":null}}')),
       solar_series('places', column1) AS s JOIN alone AS a USING (day) WHERE station = 'here';
--> 1

-- A neighbour that measured in other years lends its fit: here, that the sky is 10% darker than `world` thinks.
CREATE VIEW apart AS SELECT station, date(day, iif(station = 'there', '-8 years', '0 days')) AS day, latitude, longitude, elevation, 0.9 * radiation AS radiation, tmax, tmin FROM places;
SELECT max(source), abs(mbe(s.radiation, 0.9 * truth)) / abs(mbe(a.radiation, 0.9 * truth))
FROM solar_series('apart') AS s JOIN alone AS a USING (day) JOIN places USING (station, day) WHERE station = 'here';
--> network|0.4±0.15

-- A station's own gaps gain too, even on days without inputs; and asking for one station changes nothing of it.
UPDATE sites SET gain = 1;
CREATE TABLE gaps AS SELECT station, day, latitude, longitude, truth, iif(station = 'here' AND month_of(day) % 4 = year_of(day) % 4, NULL, radiation) AS radiation,
                            iif(station = 'here' AND day LIKE '%0', NULL, tmax) AS tmax, tmin FROM places;
CREATE TABLE together AS SELECT * FROM solar_series('gaps');
SELECT t.source, rmse(t.radiation, truth) < 0.5 * rmse(s.radiation, truth)
FROM solar_series('gaps', '{"neighbours":false}') AS s JOIN together AS t USING (station, day) JOIN gaps USING (station, day) WHERE t.source <> 'measured' GROUP BY 1;
--> climate|1
--> station|1
SELECT count(*) FROM (SELECT * FROM solar_series('gaps') WHERE station = 'there' UNION ALL SELECT * FROM solar_series('gaps') WHERE station = 'here'
                      EXCEPT SELECT * FROM together);
--> 0

-- Ten copies of one neighbour say no more than it does, but for their own small errors.
DELETE FROM sites;
INSERT INTO sites VALUES ('here', 40, 179.9, 100, NULL);
INSERT INTO sites SELECT day, 40, 175.9, 100, 1 FROM sky LIMIT 12;
SELECT width / (SELECT width FROM outcomes WHERE name = 'further') FROM outcome;
--> 0.97±0.03
