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

-- The WeeWX recipe, on a simulated archive that changes its unit system from row to row.
CREATE TABLE archive AS
SELECT time AS dateTime, CASE time / 60 % 3 WHEN 0 THEN 1 WHEN 1 THEN 16 ELSE 17 END AS usUnits, 1 AS interval, irradiance AS radiation,
       iif(time / 60 % 3 = 0, 32 + 1.8 * celsius, celsius) AS outTemp, 60 AS outHumidity
FROM (SELECT *, iif((time - 30) % 86400 < 43200, 10, 20) AS celsius FROM minutes WHERE site = 'greenwich');
.parameter set :latitude 50
.parameter set :longitude 0
.read sql/recipes/weewx.sql
.read sql/recipes/hourly-monthly.sql
SELECT count(*), avg(clearness(latitude, day, radiation)), avg(tmax), avg(tmin), avg(tmean), avg(humidity) FROM observations;
--> 3|0.7±0.002|20±1e-9|10±1e-9|15±1e-9|60.0
SELECT count(*), sum(irradiance) * 3600 / 1e6 - (SELECT sum(radiation) FROM observations), (SELECT days || quote(radiation) FROM monthly) FROM hourly;
--> 72|0±1e-9|3NULL

-- The WeatherLink recipe, on the same readings as an American console would export them.
DROP VIEW observations;
DROP VIEW readings;
DROP TABLE site;
CREATE TEMP TABLE raw AS
SELECT strftime('%m/%d/', local, 'unixepoch') || '21' AS Date,
       printf('%d:%02d%s', (local / 3600 + 11) % 12 + 1, local / 60 % 60, iif(local % 86400 < 43200, 'a', 'p')) AS Time,
       50 AS [Temp Out], 59 AS [Hi Temp], 41 AS [Low Temp], 60 AS [Out Hum], radiation AS [Solar Rad.], 1 AS [Arc. Int.]
FROM (SELECT dateTime - 5 * 3600 AS local, radiation FROM archive);
.parameter set :date_order mdy
.parameter set :utc_offset -5
.parameter set :degrees F
.read sql/recipes/weatherlink.sql
SELECT count(*), avg(clearness(latitude, day, radiation)), avg(tmax), avg(tmin), avg(tmean) FROM observations;
--> 3|0.7±0.002|15±1e-9|5±1e-9|10±1e-9
