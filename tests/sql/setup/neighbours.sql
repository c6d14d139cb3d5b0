-- SIMULATED stations for solar_series. Read fixtures/simulated.sql first. `sky` is three years of its weather, as K and s,
-- and `places` shows that same sky at any place: fill `sites`, where a station measures `gain` times the truth.
CREATE TABLE sky AS
SELECT day, clearness(latitude, day, radiation) AS k, sunshine_ratio(latitude, day, sunshine) AS s, tmax, tmin, humidity,
       CASE WHEN cloud > 5.5 THEN 2 * cloud - 10 ELSE 0 END AS precipitation
FROM simulated WHERE day BETWEEN '2014' AND '2017';
CREATE TABLE sites(station, latitude, longitude, elevation, gain);
CREATE VIEW places AS
SELECT station, day, latitude, longitude, elevation, gain * k * extraterrestrial(latitude, day) AS radiation, tmax, tmin,
       k * extraterrestrial(latitude, day) AS truth FROM sites, sky;
