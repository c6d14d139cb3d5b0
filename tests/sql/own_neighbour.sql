-- A station is not its own neighbour, or its measurements would count twice.
.read fixtures/simulated.sql
CREATE TABLE apart AS
SELECT column1 AS station, day, latitude, column2 AS longitude, iif(day < '2011-03', radiation, NULL) AS radiation, sunshine
FROM simulated, (VALUES ('here', 0), ('a continent away', 90)) WHERE day < '2012';
CREATE TABLE alone AS SELECT * FROM solar_series('apart', '{"neighbours":false}');
SELECT count(*), sum(s.radiation = a.radiation AND s.low IS a.low AND s.high IS a.high AND s.source = a.source)
FROM solar_series('apart') AS s JOIN alone AS a USING (station, day);
--> 730|730
