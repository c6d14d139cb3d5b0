-- AZMET's and CoAgMET's published evapotranspiration. On 24 days Holyoke's humidity_max is a little over 100%.
CREATE VIRTUAL TABLE temp.published USING station_file('$SHARED/world/et0.csv');
SELECT station, count(mm), rmse(mm, et0_published) FROM (
    SELECT *, et0(latitude, day, radiation, tmax, tmin, elevation, wind_at_2m(wind, wind_height),
                  coalesce(vapour_pressure(dewpoint), vapour_pressure(tmax, tmin, humidity_max, humidity_min))) AS mm
    FROM published)
GROUP BY station;
--> holyoke|366|0±0.06
--> maricopa|1461|0±0.06
CREATE TEMP VIEW weather AS
SELECT station, day, latitude, elevation, radiation, tmax, tmin, humidity, humidity_max, humidity_min, dewpoint,
       wind_at_2m(wind, wind_height) AS wind
FROM published;
SELECT station, count(et0), rmse(et0, et0_published) FROM solar_series('weather') JOIN published USING (station, day) GROUP BY station;
--> holyoke|366|0±0.06
--> maricopa|1461|0±0.06

-- Measured hours, from their daily sums alone, over the hours with sun.
CREATE VIRTUAL TABLE temp.file USING station_file('$SHARED/world/hourly.csv');
CREATE TABLE measured AS SELECT *, solar_day(longitude, time - 1800) AS day FROM file;
CREATE INDEX by_time ON measured(site, time);
CREATE TABLE days AS
SELECT site, latitude, longitude, day, sum(max(ghi, 0)) * 0.0036 AS radiation, sum(dhi) * 0.0036 AS diffuse,
       CASE WHEN count(poa_35_180) = count(*) THEN sum(poa_35_180) * 0.0036 END AS plane
FROM measured GROUP BY site, day;
SELECT d.site, count(*) > 4000, rmse(h.ghi, m.ghi) <= CASE d.site WHEN 'bauchi' THEN 81 ELSE 74 END
FROM days AS d, solar_hours(d.latitude, d.longitude, d.day, radiation) AS h JOIN measured AS m ON m.site = d.site AND m.time = h.time
WHERE h.ghi > 0 AND d.site <> 'golden' GROUP BY 1;
--> albuquerque|1|1
--> bauchi|1|1

-- Albuquerque's plane at 35°: bias and RMSE of the daily sums, in %. NumPy gave -2.3 and 3.2 for the isotropic sky.
SELECT column1, json_extract(stats, '$.n'), json_extract(stats, '$.rmbe'), json_extract(stats, '$.rrmse') FROM (
    SELECT column1, error_stats(tilted(latitude, day, radiation, 35, 0.2, 'erbs_daily', 180, column1), plane) AS stats
    FROM days, (VALUES ('hdkr'), ('isotropic')) GROUP BY 1);
--> hdkr|362|0±1|0±3
--> isotropic|362|-2.3±0.06|3.2±0.06

-- Albuquerque's clearest hours bear out the limit on a low sun's beam: a sixth of the light for each degree.
SELECT count(*) > 300, max(dni * sin(radians(e)) / ghi - e / 6)
FROM (SELECT *, sun_elevation(latitude, longitude, time - 1800) AS e FROM measured WHERE site = 'albuquerque')
WHERE e BETWEEN 0 AND 6;
--> 1|0±0.1

-- Golden's four walls. Its record has gaps, so first the sky model alone: HDKR, written out here, on the
-- measured hours. Then solar_hours must give that same plane from its own hours.
CREATE TABLE walls(azimuth);
INSERT INTO walls VALUES (0), (90), (180), (270);
CREATE TABLE hours AS
SELECT 'measured' AS source, azimuth, latitude, longitude, day, time, ghi, dhi, dni,
       CASE azimuth WHEN 0 THEN poa_90_0 WHEN 90 THEN poa_90_90 WHEN 180 THEN poa_90_180 ELSE poa_90_270 END AS plane
FROM measured, walls WHERE site = 'golden'
UNION ALL
SELECT 'solar_hours', azimuth, latitude, longitude, day, time, ghi, dhi, dni, h.plane
FROM days, walls, solar_hours(latitude, longitude, day, radiation, json_object('tilt', 90, 'azimuth', azimuth)) AS h WHERE site = 'golden';
CREATE VIEW skies AS
SELECT source, azimuth, plane, dni * facing + dhi / 2 + ghi / 10 AS isotropic,
       dni * facing + ghi / 10 + dhi * (a * facing / sin(e) + (1 - a) / 2 * (1 + sqrt(dni * sin(e) / ghi) * pow(sin(pi() / 4), 3))) AS hdkr
FROM (SELECT *, max(0, cos(e) * cos(radians(sun_azimuth(latitude, longitude, time - 1800) - azimuth))) AS facing,
             max(0, dni) / 1367 / (1 + 0.033 * cos(2 * pi() * day_of_year(day) / 365)) AS a
      FROM (SELECT *, radians(sun_elevation(latitude, longitude, time - 1800)) AS e FROM hours) WHERE e > radians(10));
SELECT azimuth, count(hdkr), rmse(hdkr, plane) FROM skies WHERE source = 'measured' GROUP BY azimuth;
--> 0|269|0±45
--> 90|269|0±45
--> 180|269|0±45
--> 270|269|0±45
SELECT rmse(hdkr, plane) < rmse(isotropic, plane) FROM skies WHERE source = 'measured';
--> 1
SELECT count(hdkr), rmse(hdkr, plane) FROM skies WHERE source = 'solar_hours';
--> 1488|0±1
