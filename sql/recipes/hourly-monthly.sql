-- Hourly and monthly means of a logger's record. Read weewx.sql or weatherlink.sql first.

-- By the UTC hour in which each reading's interval mostly lies; 50 minutes make an hour.
CREATE TEMP VIEW hourly AS
SELECT strftime('%Y-%m-%d %H:00', time - seconds / 2, 'unixepoch') AS hour,
       CASE WHEN total(seconds * (irradiance NOT NULL)) >= 3000
            THEN total(max(irradiance, 0) * seconds) / total(seconds * (irradiance NOT NULL)) END AS irradiance,
       total(temperature * seconds) / total(seconds * (temperature NOT NULL)) AS temperature,
       total(humidity * seconds) / total(seconds * (humidity NOT NULL)) AS humidity
FROM readings
GROUP BY hour HAVING total(seconds) >= 3000;

-- From complete days; 20 of them make a month.
CREATE TEMP VIEW monthly AS
SELECT station, substr(day, 1, 7) AS day, latitude, count(radiation) AS days,
       CASE WHEN count(radiation) >= 20 THEN avg(radiation) END AS radiation,
       CASE WHEN count(tmax) >= 20 THEN avg(tmax) END AS tmax,
       CASE WHEN count(tmin) >= 20 THEN avg(tmin) END AS tmin,
       CASE WHEN count(tmean) >= 20 THEN avg(tmean) END AS tmean,
       CASE WHEN count(humidity) >= 20 THEN avg(humidity) END AS humidity
FROM observations
GROUP BY station, 2;
