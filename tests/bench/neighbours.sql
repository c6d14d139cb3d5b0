-- A SIMULATED network of 200 stations by 10,000 days, about 50 km apart. No two are equally far, as
-- rounding would then choose the nearest. They share the simulated station's weather, with some scatter
-- of their own. Every third has no pyranometer, and every second no sunshine recorder.
.read fixtures/simulated.sql
CREATE TEMP TABLE weather(n INTEGER PRIMARY KEY, k, s, tmax, tmin, humidity, cloud);
INSERT INTO weather SELECT rowid - 1, clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine),
                           tmax, tmin, humidity, cloud FROM simulated;
DROP TABLE simulated;

CREATE TABLE observations(station TEXT, day TEXT, latitude REAL, longitude REAL, elevation REAL, radiation REAL, sunshine REAL,
                          tmax REAL, tmin REAL, humidity REAL, precipitation REAL, PRIMARY KEY (station, day)) WITHOUT ROWID;
INSERT INTO observations
SELECT station, day, latitude, i / 10 * 0.6 + i * i * i % 997 / 1e4, 400 + i * 37 % 500,
       iif(i % 3, round(k * (0.97 + (i * 7919 + j * 104729) % 61 / 1000.0) * extraterrestrial(latitude, day), 2), NULL),
       iif(i % 2, round(s * daylength(latitude, day), 1), NULL), tmax + (i * 31 + j * 17) % 11 / 10.0, tmin, humidity,
       iif(cloud > 5 AND (i + j) % 3, 0.5 + (i * 13 + j * 7) % 90 / 10.0, 0)
FROM (SELECT value AS i, printf('S%03d', value) AS station, 38 + value % 10 * 0.45 AS latitude FROM generate_series(0, 199))
CROSS JOIN (SELECT value AS j, date('1995-01-01', value || ' days') AS day FROM generate_series(0, 9999))
CROSS JOIN weather ON n = j % 3653;
