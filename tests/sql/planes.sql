-- Erbs's seasons part at a sunset angle of 81.4°. By hand, at K = 0.5.
SELECT diffuse_fraction('erbs_daily', 0.5, column1), diffuse_fraction('erbs_monthly', 0.5, column1) FROM (VALUES (81.39), (81.41));
--> 0.56884375±1e-12|0.391125±1e-12
--> 0.608275±1e-12|0.429125±1e-12
-- On day 355 that angle is 81.9° at 18° N, and 80.9° at 20° N.
SELECT diffuse('erbs_daily', column1, 355, extraterrestrial(column1, 355) / 2) / extraterrestrial(column1, 355) * 2 FROM (VALUES (18), (20));
--> 0.608275±1e-12
--> 0.56884375±1e-12

-- NumPy, by the sun's vector in 200,000 steps. The sun leaves the first wall and comes back.
SELECT tilted(column1, column2, column3, column4, column5, column6, column7) - column8 FROM (VALUES
    (52, 172, 20, 90, 0.2, 8, 0, 9.2204), (52, 172, 20, 90, 0.2, 8, 360, 9.2204), (52, 172, 20, 90, 0.2, 8, 90, 13.4639),
    (52, 172, 20, 70, 0.2, 8, 20, 11.4511), (-33.9, 355, 28, 90, 0.3, 7, 180, 11.9416), (-33.9, 172, 9, 40, 0.2, 3, 315, 13.1525),
    (0, 172, 20, 90, 0.2, 8, 0, 14.1764), (78, 172, 25, 90, 0.8, 10, 0, 27.6483), (90, 172, 30, 90, 0.8, 10, 123, 31.6764),
    (-90, 1, 30, 45, 0.8, 10, 0, 30.6916), (40, '2020-02', 10, 60, 0.2, 4, 135, 12.8973))
ORDER BY abs(tilted(column1, column2, column3, column4, column5, column6, column7) - column8) DESC LIMIT 1;
--> 0±0.0005

-- The defaults face the equator; the diffuse part may be a correlation's name, or a number as text.
SELECT tilted(40, 100, 20, 30) = tilted(40, 100, 20, 30, 0.2, 'erbs_daily', 180, 'isotropic'),
       tilted(-40, 'Jun', 7, 50) = tilted(-40, 'Jun', 7, 50, 0.2, ' Erbs_Monthly', 0),
       tilted(40, 100, 20, 30, 0.2, 'page') = tilted(40, 100, 20, 30, 0.2, page_diffuse(40, 100, 20)),
       tilted(60, 81, 10, 60, 0.2, '4,0');
--> 1|1|1|15.5±1e-9
SELECT coalesce(tilted(40, 100, 20, 30, 0.2, NULL, 90), tilted(40, 100, 20, 30, 0.2, 'NA'), tilted(40, 100, 5, 30, 0.2, 'alnaser'),
                tilted(40, 100, 20, 30, 0.2, 5, NULL), tilted(40, 100, 20, 30, 0.2, 5, 90, NULL), tilted(40, 100, 20, 30, 0.2, 21, 90, 'hdkr'),
                tilted(40, 100, 50, 30, 0.2, 'page', 90, 'hdkr'), 'none');
--> none

-- A grazing sun. At 66° on day 355 it rises to 0.55°, so at most 0.55/6 of the light is beam. By NumPy, H0 is
-- 0.05645 on the ground and 8.761 on the wall: 0.05·(0.0917·8.761/0.05645 + 0.9083/2 + 0.2/2).
SELECT tilted(66, 355, 0.05, 90), tilted(66, 355, 0.05, 90, 0.2, 0);
--> 0.739±0.001|0.739±0.001
-- So at no latitude, day or month does a wall get twenty times what the ground does, even if told that all is beam.
SELECT count(wall), max(wall / radiation) < 20, max(hdkr / radiation) < 20 FROM (
    SELECT radiation, tilted(latitude, day, radiation, 90, 0.2, 0) AS wall,
           tilted(latitude, day, radiation, 90, 0.2, 0, 180 * (latitude > 0), 'hdkr') AS hdkr
    FROM (SELECT *, 0.7 * extraterrestrial(latitude, day) AS radiation
          FROM (SELECT column1 * value / 20.0 AS latitude, column2 AS day FROM generate_series(1201, 1800),
                (VALUES (1, '2020-12-21'), (-1, '2020-06-21'), (1, '2020-10-20'), (-1, '2020-09-15'), (1, '2021-01'), (-1, 'May')))));
--> 3600|1|1
-- The limit leaves alone what the sun does at 60°: NumPy, without it, on the shortest day.
SELECT tilted(60, 355, 1.5, 90, 0.2, 0);
--> 18.586±0.0005

-- Twilight is all diffuse: a wall sees half of the sky, and half of the ground.
SELECT tilted(80, 355, 0.1, 0), tilted(80, 355, 0.1, 90), tilted(66.5, 355, 0.1, 90), tilted(-80, 172, 0.1, 90, 0.2, 0, 0, 'hdkr');
--> 0.1±1e-12|0.06±1e-12|0.06±1e-12|0.06±1e-12

-- NumPy, by the textbook's equations at the middle of each hour. Ours are means over the hour, and hold back the low sun's beam.
SELECT time(time, 'unixepoch'), ghi, dhi, dni, plane
FROM solar_hours(40, 0, '2020-09-21', 20, '{"tilt":50,"azimuth":225,"diffuse":6}') WHERE time / 3600 % 24 IN (3, 9, 12, 15);
--> 03:00:00|0.0|0.0|0.0|0.0
--> 09:00:00|430.8±2|138.0±2|597.5±4|164.1±4
--> 12:00:00|784.6±2|215.9±2|741.6±4|814.1±4
--> 15:00:00|558.4±2|168.1±2|653.7±4|880.1±4

-- It joins to a table whose columns have the arguments' names. A day without possible radiation has no hours.
CREATE TABLE days(place, latitude, longitude, day, radiation);
INSERT INTO days VALUES ('date line, east', -17, 179.9, '2020-02-29', 20), ('date line, west', -17, -179.9, '2020-02-29', 20),
    ('half hour', 28, 82.5, '1999-12-31', 12), ('midnight sun', 78.2, 15.6, '2021-06-21', 25), ('pole', -90, 0, '2021-12-21', 35),
    ('missing', 50, 0, '2021-06-21', NULL), ('impossible', 50, 0, '2021-06-21', 60), ('nowhere', 50, NULL, '2021-06-21', 20);
SELECT place, count(*), sum(solar_day(longitude, time - 1800) = day AND time % 3600 = 0), sum(ghi) * 0.0036 - radiation,
       sum(dhi) * 0.0036 - diffuse('erbs_daily', latitude, day, radiation), sum(ghi > 0) = 24, max(abs(plane - ghi)),
       max((sun_elevation(latitude, longitude, time - 1800) > 8) * abs(dhi + dni * sin(radians(sun_elevation(latitude, longitude, time - 1800))) - ghi))
FROM days, solar_hours(latitude, longitude, day, radiation) GROUP BY place;
--> date line, east|24|24|0±1e-12|0±1e-12|0|0±1e-9|0±0.1
--> date line, west|24|24|0±1e-12|0±1e-12|0|0±1e-9|0±0.1
--> half hour|24|24|0±1e-12|0±1e-12|0|0±1e-9|0±0.1
--> midnight sun|24|24|0±1e-12|0±1e-12|1|0±1e-9|0±0.1
--> pole|24|24|0±1e-12|0±1e-12|1|0±1e-9|0±0.1

-- At the pole the sun stays at one height, so every hour gets 35 MJ/m² over 86,400 s.
SELECT min(ghi), max(ghi) FROM solar_hours(-90, 0, '2021-12-21', 35);
--> 405.09±0.1|405.09±0.1
-- Polar night has none, or twilight about noon.
SELECT column1, sum(ghi) * 0.0036, sum(dni), sum(ghi * (time / 3600 % 24 NOT BETWEEN 9 AND 16))
FROM (VALUES (0), (0.1)), solar_hours(70, 0, '2021-12-21', column1) GROUP BY 1;
--> 0|0.0|0.0|0.0
--> 0.1|0.1±1e-12|0.0|0.0

-- A month has the hours of Klein's mean day; but at 70° N that is dark in January, though the month is not.
SELECT solar_day(0, min(time)), sum(ghi) * 0.0036, sum(dni) > 0
FROM (VALUES (52, '2020-06', 18), (52, 'Feb', 4), (52, 100, 12), (70, '2021-01', 0.03)), solar_hours(column1, 0, column2, column3, '{"diffuse":0}')
GROUP BY column2 ORDER BY 1;
--> 2001-02-16|4±1e-12|1
--> 2001-04-10|12±1e-12|1
--> 2020-06-11|18±1e-12|1
--> 2021-01-24|0.03±1e-12|1

-- With HDKR, tilted is the sum of the hours; it is much the same at any longitude, and to the east as to the west.
SELECT sum(plane) * 0.0036 / tilted(45, '2021-03-01', 12, 90, 0.3, 'page', 90, 'hdkr')
FROM solar_hours(45, 0, '2021-03-01', 12, '{"tilt":90,"albedo":0.3,"diffuse":"page","azimuth":90}');
--> 1±1e-12
SELECT min(ratio), max(ratio) FROM (
    SELECT sum(plane) * 0.0036 / tilted(45, '2021-06-21', 25, 90, 0.2, 'erbs_daily', 270, 'hdkr') AS ratio
    FROM generate_series(0, 14), solar_hours(45, value, '2021-06-21', 25, '{"tilt":90,"azimuth":90}') GROUP BY value);
--> 1±0.01|1±0.01
-- Without a beam both skies give a wall half of the light, and half of the ground's.
SELECT sum(plane) / sum(ghi) FROM (VALUES ('hdkr'), ('isotropic')), solar_hours(-45, 0, 1, 5, json_object('tilt', 90, 'diffuse', 5, 'sky', column1)) GROUP BY column1;
--> 0.6±1e-12
--> 0.6±1e-12
-- With one, the isotropic sky leaves a shaded wall the same half of dhi.
SELECT plane - dhi / 2 - ghi / 10, dni > 500 FROM solar_hours(45, 0, 60, 15, '{"tilt":90,"azimuth":0,"sky":"isotropic"}') WHERE time / 3600 % 24 = 12;
--> 0±1e-9|1

-- A missing option leaves NULL what depends on it.
SELECT count(*), count(ghi), count(dhi), count(dni), count(plane)
FROM (VALUES (1, '{"diffuse":null}'), (2, '{"diffuse":21}'), (3, '{"tilt":null}'), (4, '{"azimuth":""}'), (5, '{"sky":null}'), (6, NULL)),
     solar_hours(45, 0, 172, 20, column2) GROUP BY column1;
--> 24|24|0|0|0
--> 24|24|0|0|0
--> 24|24|24|24|0
--> 24|24|24|24|0
--> 24|24|24|24|0

PRAGMA trusted_schema = OFF;
CREATE VIEW hours AS SELECT place, ghi FROM days, solar_hours(latitude, longitude, day, radiation);
SELECT count(*) FROM hours;
--> 120

SELECT tilted(40, 100, 20, 30, 0.2, 'erbs');
--! tilted(): unknown model 'erbs'; did you mean 'erbs_
SELECT tilted(40, 100, NULL, 30, 0.2, 'angstrom');
--! 'angstrom' is not a diffuse correlation
SELECT tilted(40, 100, 20, 30, 0.2, 5, -90);
--! azimuth -90 is outside 0..360
SELECT tilted(40, 100, 20, 30, 0.2, 5, 90, 'perez');
--! sky 'perez' is not one of isotropic, hdkr
SELECT * FROM solar_hours(40, 100, 20);
--! solar_hours(): too few arguments
SELECT * FROM solar_hours(100, 40, 172, NULL);
--! solar_hours(): latitude 100 is outside -90..90
SELECT * FROM solar_hours(40, 0, 172, NULL, '{"tilt":120}');
--! tilt 120 is outside 0..90
SELECT * FROM solar_hours(40, 0, 172, 20, '{"slope":30}');
--! slope
SELECT * FROM solar_hours(40, 0, 172, 20, '{"sky":"perez"}');
--! sky 'perez' is not one of isotropic, hdkr
SELECT * FROM solar_hours(40, 0, 172, 20, '{"albedo":[1]}');
--! albedo [1] is not a number
SELECT * FROM solar_hours(40, 0, 172, 20, 30);
--! the options argument
