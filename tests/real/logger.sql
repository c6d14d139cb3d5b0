.import --csv $SHARED/expected/sun-position.csv positions
SELECT count(*), max(degrees(acos(min(1, sin(radians(e)) * sin(radians(elevation))
                     + cos(radians(e)) * cos(radians(elevation)) * cos(radians(a - azimuth))))))
FROM (SELECT *, sun_elevation(latitude, longitude, time) AS e, sun_azimuth(latitude, longitude, unixepoch(time)) AS a FROM positions);
--> 200|0±0.02

CREATE VIRTUAL TABLE temp.raw USING station_file('$SHARED/stations/dwd-wuerzburg-10min.txt');
CREATE TEMP TABLE tens AS SELECT to_time(MESS_DATUM) AS time, GS_10 * 1e4 / 600 AS irradiance FROM raw;
CREATE TEMP TABLE days AS
SELECT solar_day(9.9576, time - 300) AS day, daily_radiation(49.7704, 9.9576, time, irradiance, 600) AS h,
       daily_sunshine(49.7704, 9.9576, time, irradiance, 600) AS hours
FROM tens GROUP BY 1;
.import --csv --schema temp $SHARED/expected/wuerzburg-daily.csv wuerzburg
SELECT count(h), max(abs(h - radiation)), mabe(hours, measured_sunshine) FROM wuerzburg JOIN days USING (day);
--> 361|0±0.01|0±0.35

-- Hourly means of the same readings still give sunshine within half an hour.
SELECT count(hours), mabe(hours, measured_sunshine) FROM wuerzburg JOIN (
    SELECT solar_day(9.9576, hour - 1800) AS day, daily_sunshine(49.7704, 9.9576, hour, irradiance, 3600) AS hours
    FROM (SELECT (time + 3599) / 3600 * 3600 AS hour, avg(irradiance) AS irradiance FROM tens GROUP BY 1) GROUP BY 1) USING (day);
--> 361|0±0.5

ATTACH 'file:$SHARED/stations/weewx-malaga.sdb?immutable=1' AS weewx;
.parameter set :latitude 6.7039
.parameter set :longitude -72.7299
.read sql/recipes/weewx.sql
.import --csv --schema temp $SHARED/expected/malaga-daily.csv malaga
SELECT count(o.radiation), max(abs(o.radiation - malaga.radiation)) FROM malaga JOIN observations AS o USING (day);
--> 52|0±0.01
SELECT count(rank), max(rmse) < 10 FROM solar_compare('observations')
WHERE model IN ('hargreaves', 'hargreaves_samani', 'temperature_power', 'temperature_humidity');
--> 4|1
