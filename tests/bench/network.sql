-- A SIMULATED network of 200 stations by 10,000 days, from 55° S to 62° N. Each station sees the
-- simulated station's weather from another starting day, with some scatter of its own.
.read fixtures/simulated.sql
CREATE TEMP TABLE weather(n INTEGER PRIMARY KEY, k, s, tmax, tmin, tmean, humidity, cloud);
INSERT INTO weather SELECT rowid - 1, clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine),
                           tmax, tmin, tmean, humidity, cloud FROM simulated;
DROP TABLE simulated;

-- WITHOUT ROWID makes the bare scan as fast as it can be, and so the ratios as hard as they can be.
CREATE TABLE observations(station TEXT, day TEXT, latitude REAL, radiation REAL, sunshine REAL, tmax REAL, tmin REAL,
                          tmean REAL, humidity REAL, cloud REAL, PRIMARY KEY (station, day)) WITHOUT ROWID;
INSERT INTO observations
SELECT station, day, latitude, round(k * (0.97 + (i * 7919 + j * 104729) % 61 / 1000.0) * extraterrestrial(latitude, day), 2),
       round(s * daylength(latitude, day), 1), tmax, tmin, tmean, humidity, cloud
FROM (SELECT value AS i, printf('S%03d', value) AS station, round(-55 + value * 0.587, 3) AS latitude FROM generate_series(0, 199))
CROSS JOIN (SELECT value AS j, date('1995-01-01', value || ' days') AS day FROM generate_series(0, 9999))
CROSS JOIN weather ON n = (j + 365 * i) % 3653;

CREATE TABLE by_station AS SELECT latitude, day FROM observations ORDER BY station, day;
CREATE TABLE by_date AS SELECT latitude, day FROM observations ORDER BY day, station;
