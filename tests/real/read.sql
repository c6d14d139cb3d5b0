-- Each publisher's raw file, read with no options, gives the values of the tidy file.
CREATE VIRTUAL TABLE temp.file USING station_file('$SHARED/stations/daily.csv');
CREATE TABLE tidy AS SELECT * FROM file;
CREATE TABLE got AS
SELECT 'de-bilt' AS name, * FROM solar_read('$SHARED/stations/knmi-de-bilt.txt')
UNION ALL SELECT 'mannheim', * FROM solar_read('$SHARED/stations/dwd-mannheim.txt')
UNION ALL SELECT 'dublin', * FROM solar_read('$SHARED/stations/meteireann-dublin.csv')
UNION ALL SELECT 'hong-kong', * FROM solar_read('$SHARED/stations/hko-*.csv')
UNION ALL SELECT 'chakwal', * FROM solar_read('$SHARED/stations/power-chakwal.csv');
SELECT count(*), sum(ifnull(abs(g.radiation - t.radiation) < 1e-9, g.radiation IS t.radiation)
                 AND ifnull(abs(g.sunshine - t.sunshine) < 1e-9, g.sunshine IS t.sunshine)
                 AND ifnull(abs(g.tmax - t.tmax) < 1e-9, g.tmax IS t.tmax)
                 AND ifnull(abs(g.tmin - t.tmin) < 1e-9, g.tmin IS t.tmin)
                 AND ifnull(abs(g.tmean - t.tmean) < 1e-9, g.tmean IS t.tmean)
                 AND ifnull(abs(g.humidity - t.humidity) < 1e-9, g.humidity IS t.humidity)
                 AND ifnull(abs(g.cloud - t.cloud) < 1e-9, g.cloud IS t.cloud)
                 AND ifnull(abs(g.diffuse - t.diffuse) < 1e-9, g.diffuse IS t.diffuse))
FROM tidy AS t JOIN got AS g ON (name, g.day) = (t.station, t.day);
--> 72624|72624
SELECT DISTINCT station, latitude, longitude, elevation FROM got;
--> 260|||
--> 5906|||
--> DUBLIN AIRPORT|53.428|-6.241|71.0
--> King's Park|||
--> |32.9348|72.8576|448.45
SELECT count(*) FROM (SELECT * FROM tidy EXCEPT
    SELECT station, day, latitude, elevation, radiation, sunshine, tmax, tmin, tmean, humidity, cloud, diffuse FROM solar_read('$SHARED/stations/daily.csv'));
--> 0

SELECT station, latitude, count(*), count(sunshine), sum(sunshine) FROM solar_read('$SHARED/stations/inmet-belo-horizonte.csv');
--> 83587|-19.93444444|11323|11078|73994.8±1e-6
-- The logger's own times of the extremes show that its first row is of 10 April.
SELECT min(day), count(tmax), sum(tmax), count(radiation) FROM solar_read('$SHARED/stations/toa5-daily.dat');
--> 2014-04-10|57|1056.867±1e-6|0

CREATE VIRTUAL TABLE temp.wuerzburg USING station_file('$SHARED/expected/wuerzburg-daily.csv');
SELECT count(r.radiation), max(abs(r.radiation - w.radiation)), max(abs(sunshine - measured_sunshine))
FROM solar_read('$SHARED/stations/dwd-wuerzburg-10min.txt') AS r JOIN wuerzburg AS w USING (day);
--> 361|0±0.01|0±0.01
SELECT count(r.radiation), max(abs(r.radiation - w.radiation))
FROM solar_read('$SHARED/stations/dwd-wuerzburg-10min.txt', '{"latitude":49.7704,"longitude":9.9576}') AS r JOIN wuerzburg AS w USING (day);
--> 361|0±0.01

ATTACH 'file:$SHARED/stations/weewx-malaga.sdb?immutable=1' AS weewx;
CREATE VIRTUAL TABLE temp.malaga USING station_file('$SHARED/expected/malaga-daily.csv');
SELECT count(r.radiation), max(abs(r.radiation - m.radiation))
FROM solar_read('table:archive', '{"latitude":6.7039,"longitude":-72.7299}') AS r JOIN malaga AS m USING (day);
--> 52|0±0.01
SELECT count(r.radiation), max(abs(r.radiation - m.radiation)) FROM solar_read('table:archive') AS r JOIN malaga AS m USING (day);
--> 52|0±0.01

-- WeatherLink states no units: the dew point shows that these are °C.
CREATE VIRTUAL TABLE temp.davis USING station_file('$SHARED/stations/weatherlink-aligned.txt');
SELECT radiation - (SELECT sum([Solar Rad.]) * 600 / 1e6 FROM davis WHERE Date = '12/02/21'),
       tmax - (SELECT max([Hi Temp]) FROM davis WHERE Date = '12/02/21')
FROM solar_read('$SHARED/stations/weatherlink-aligned.txt') WHERE day = '2021-02-12';
--> 0±1e-9|0±1e-9
SELECT day, radiation FROM solar_read('$SHARED/stations/weatherlink-tab.txt');
--> 2006-01-27|
