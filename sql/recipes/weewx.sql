-- A WeeWX `archive` table as the views `readings` and `observations`. It writes nothing. First:
--     .parameter set :latitude 6.7039
--     .parameter set :longitude -72.7299
CREATE TEMP TABLE site(station, latitude NOT NULL, longitude NOT NULL);
INSERT INTO site VALUES (coalesce(:station, 'WeeWX'), :latitude, :longitude);

-- usUnits is 1 for °F, and 16 or 17 for °C. It may change from row to row.
CREATE TEMP VIEW readings AS
SELECT *, temperature AS high, temperature AS low
FROM (SELECT dateTime AS time, interval * 60 AS seconds, radiation AS irradiance, outHumidity AS humidity,
             CASE WHEN usUnits = 1 THEN (outTemp - 32) / 1.8 WHEN usUnits IN (16, 17) THEN outTemp END AS temperature
      FROM archive);

-- Temperature and humidity count only if their readings cover 80% of the day.
CREATE TEMP VIEW observations AS
SELECT site.station, solar_day(longitude, time - seconds / 2) AS day, latitude,
       daily_radiation(latitude, longitude, time, irradiance, seconds) AS radiation,
       CASE WHEN total(seconds * (temperature NOT NULL)) >= 0.8 * 86400 THEN max(high) END AS tmax,
       CASE WHEN total(seconds * (temperature NOT NULL)) >= 0.8 * 86400 THEN min(low) END AS tmin,
       CASE WHEN total(seconds * (temperature NOT NULL)) >= 0.8 * 86400
            THEN total(temperature * seconds) / total(seconds * (temperature NOT NULL)) END AS tmean,
       CASE WHEN total(seconds * (humidity NOT NULL)) >= 0.8 * 86400
            THEN total(humidity * seconds) / total(seconds * (humidity NOT NULL)) END AS humidity
FROM readings, site
GROUP BY 2;
