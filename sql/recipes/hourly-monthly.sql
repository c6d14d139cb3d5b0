-- Hourly and monthly means of a logger's record. Read weewx.sql or weatherlink.sql first.

-- By the UTC hour in which each reading's interval mostly lies; 50 minutes make an hour.
CREATE TEMP VIEW hourly AS
SELECT strftime('%Y-%m-%d %H:00', time - seconds / 2, 'unixepoch') AS hour,
       iif(total(seconds * (irradiance NOT NULL)) >= 3000,
           total(max(irradiance, 0) * seconds) / total(seconds * (irradiance NOT NULL)), NULL) AS irradiance,
       total(temperature * seconds) / total(seconds * (temperature NOT NULL)) AS temperature,
       total(humidity * seconds) / total(seconds * (humidity NOT NULL)) AS humidity
FROM readings
GROUP BY hour HAVING total(seconds) >= 3000;

-- From complete days; 20 of them make a month.
CREATE TEMP VIEW monthly AS
SELECT station, substr(day, 1, 7) AS day, latitude, count(radiation) AS days,
       iif(count(radiation) >= 20, avg(radiation), NULL) AS radiation,
       iif(count(tmax) >= 20, avg(tmax), NULL) AS tmax, iif(count(tmin) >= 20, avg(tmin), NULL) AS tmin,
       iif(count(tmean) >= 20, avg(tmean), NULL) AS tmean, iif(count(humidity) >= 20, avg(humidity), NULL) AS humidity
FROM observations
GROUP BY station, 2;
