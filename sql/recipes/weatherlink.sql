-- A Davis WeatherLink export as the table `readings` and the view `observations`. First:
--     CREATE VIRTUAL TABLE temp.raw USING station_file('download.txt');
--     .parameter set :latitude -34.6
--     .parameter set :longitude -58.4
--     .parameter set :date_order dmy
--     .parameter set :utc_offset -3
--     .parameter set :degrees C
-- The export states none of these. The offset is that of the console's clock, in hours.
CREATE TEMP TABLE site(station, latitude NOT NULL, longitude NOT NULL, date_order NOT NULL,
                       utc_offset NOT NULL, degrees NOT NULL CHECK (degrees IN ('C', 'F')));
INSERT INTO site VALUES (coalesce(:station, 'WeatherLink'), :latitude, :longitude, :date_order, :utc_offset, :degrees);

-- In brackets, a column that the export lacks is an error; in double quotes it would be text.
CREATE TEMP TABLE readings AS
SELECT DISTINCT to_time(Date || ' ' || Time, date_order, utc_offset) AS time, [Arc. Int.] * 60 AS seconds,
       [Solar Rad.] AS irradiance, [Out Hum] AS humidity, ([Temp Out] - zero) / size AS temperature,
       ([Hi Temp] - zero) / size AS high, ([Low Temp] - zero) / size AS low
FROM temp.raw, (SELECT *, 32 * (degrees = 'F') AS zero, 1 + 0.8 * (degrees = 'F') AS size FROM site);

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
