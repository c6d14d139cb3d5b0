-- The worked example of NREL's Solar Position Algorithm, before refraction.
SELECT sun_elevation(39.742476, -105.1786, '2003-10-17 12:30:30-07:00'), sun_azimuth(39.742476, -105.1786, '2003-10-17 19:30:30');
--> 39.872±0.01|194.340±0.01
SELECT count(DISTINCT sun_elevation(50, 10, column1)) FROM (VALUES ('1969-07-20 20:15'), (196907202015), (unixepoch('1969-07-20 20:15')), (julianday('1969-07-20 20:15')));
--> 1
SELECT solar_day(179.9, '2020-06-15 12:01'), solar_day(-179.9, '2020-06-15 11:59'), solar_day(0, '2020-06-15 23:59:59'), quote(solar_day(0, ''));
--> 2020-06-16|2020-06-14|2020-06-15|NULL

-- A simulated logger that sees 70% of the sun above the atmosphere, each minute of three days.
CREATE TABLE minutes AS
SELECT column1 AS site, column2 AS latitude, column3 AS longitude, unixepoch(column4) + 60 * value AS time,
       max(0, 0.7 * 1367 * (1 + 0.033 * cos(2 * pi() * day_of_year(column4) / 365))
              * sin(radians(sun_elevation(column2, column3, unixepoch(column4) + 60 * value - 30)))) AS irradiance
FROM (VALUES ('polar day', 80, 15, '2021-06-20'), ('date line', -17, 179.5, '2021-06-20'), ('west', -35, -179.5, '2021-06-20'),
             ('greenwich', 50, 0, '2021-06-20')), generate_series(1, 3 * 1440);
CREATE VIEW day AS SELECT * FROM minutes WHERE solar_day(longitude, time - 30) = '2021-06-21';
SELECT site, daily_radiation(latitude, longitude, time, irradiance, 60) / extraterrestrial(latitude, 172),
       daily_sunshine(latitude, longitude, time, irradiance, 60) - total(sun_elevation(latitude, longitude, time - 30) > 3) / 60
FROM day GROUP BY site;
--> date line|0.7±0.002|0±0.05
--> greenwich|0.7±0.002|0±0.05
--> polar day|0.7±0.002|0±0.05
--> west|0.7±0.002|0±0.05

-- The same total without the night, with repeats, in another order, and with a small gap or bad readings.
CREATE VIEW g AS SELECT *, (SELECT sum(irradiance) * 60 / 1e6 FROM day WHERE site = 'greenwich') AS plain, time(time, 'unixepoch') AS clock
FROM day WHERE site = 'greenwich';
SELECT daily_radiation(50, 0, time, irradiance, 60) / plain, daily_radiation(50, 0, time, irradiance, 60) FILTER (WHERE irradiance > 0) / plain,
       daily_radiation(50, 0, time, iif(irradiance = 0, -3, irradiance), 60) / plain,
       daily_radiation(50, 0, time, irradiance, 60) FILTER (WHERE clock NOT LIKE '08:%') / plain,
       daily_radiation(50, 0, time, CASE clock WHEN '12:00:00' THEN 9999 WHEN '13:00:00' THEN -999 ELSE irradiance END, 60) / plain,
       quote(daily_radiation(50, 0, time, irradiance, 60) FILTER (WHERE clock NOT BETWEEN '11' AND '13')),
       daily_sunshine(50, 0, time, irradiance / 4, 60)
FROM (SELECT * FROM g UNION ALL SELECT * FROM g WHERE time % 7 = 0 ORDER BY irradiance);
--> 1±1e-9|1±1e-5|1±1e-9|1±1e-3|1±1e-4|NULL|0.0

-- The interval may change within a day.
SELECT daily_radiation(50, 0, time, irradiance, seconds) / plain FROM (
    SELECT max(time) AS time, avg(irradiance) AS irradiance, 60 * count(*) AS seconds, plain FROM g
    GROUP BY iif(clock BETWEEN '00:01' AND '12:00:00', time, (time - 1) / 1800));
--> 1±1e-9

-- The sunshine threshold is 1080·sin(elevation)^1.25 W/m², times 0.79 in midwinter and 0.67 in midsummer.
-- So a factor of 0.73 is sunshine all day in summer, and none in winter, in either hemisphere.
SELECT latitude, date, daily_sunshine(latitude, 0, time, 0.73 * 1080 * pow(max(0, sin(radians(elevation))), 1.25), 60) / (total(elevation > 3) / 60)
FROM (SELECT *, sun_elevation(latitude, 0, time - 30) AS elevation
      FROM (SELECT column1 AS latitude, column2 AS date, unixepoch(column2) + 60 * value AS time
            FROM (VALUES (35, '2021-01-01'), (35, '2021-07-02'), (-35, '2021-01-01'), (-35, '2021-07-02')), generate_series(1, 1440)))
GROUP BY latitude, date;
--> -35|2021-01-01|1±0.005
--> -35|2021-07-02|0±0.005
--> 35|2021-01-01|0±0.005
--> 35|2021-07-02|1±0.005

-- A day that no sky could give is no day. H0 is 41.8 MJ/m² here: 480 W/m² make 41.472, and 490 make 42.336.
SELECT column1, quote(round(daily_radiation(50, 0, unixepoch('2021-06-21') + 3600 * value, column1, 3600), 3)),
       daily_sunshine(50, 0, unixepoch('2021-06-21') + 3600 * value, column1, 3600) NOT NULL
FROM (VALUES (0), (480), (490), (700)), generate_series(1, 24) GROUP BY 1;
--> 0|NULL|0
--> 480|41.472|1
--> 490|NULL|0
--> 700|NULL|0

-- Twilight is possible on both sides of the polar circle, and a clock that is hours off keeps its sum.
SELECT daily_radiation(column1, 0, unixepoch('2021-12-21') + 3600 * value, 10 * (value BETWEEN 11 AND 14), 3600)
FROM (VALUES (66.5), (67)), generate_series(1, 24) GROUP BY column1;
--> 0.144±1e-9
--> 0.144±1e-9
SELECT daily_radiation(50, 0, time + 3600 * column1, irradiance, 60) / plain FROM g, (VALUES (-5), (3), (8)) GROUP BY column1;
--> 1±1e-9
--> 1±1e-9
--> 1±1e-9

-- One noon reading is no day, and a reading stamped 00:00 belongs to the day before.
SELECT quote(daily_radiation(50, 0, '2021-06-21 12:00', 840, 300)), quote(daily_sunshine(50, 0, '2021-06-21 12:00', 840, 300)),
       solar_day(0, to_time('2021-06-22 00:00') - 300 / 2), daily_radiation(80, 0, '2021-12-21 12:00', 0, 300);
--> NULL|NULL|2021-06-21|0.0

SELECT daily_radiation(latitude, longitude, time, irradiance, 60) FROM minutes WHERE site = 'west';
--! spans more than two days
SELECT daily_radiation(latitude, longitude, time, irradiance, 60) FROM day;
--! changes within one group
SELECT daily_sunshine(50, 0, '2021-06-21 12:00', 840, 0);
--! seconds 0 is not the length of a reading
SELECT sun_elevation(50, 181, 1592222400);
--! longitude 181 is outside -180..180
SELECT sun_elevation(50, 0, 43997.5);
--! is not a date or time
