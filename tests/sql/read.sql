-- solar_read on tables. The data are made up, and the answers are by hand.

-------------------------------------------------------------------------------- Tidy tables pass as they are
CREATE TABLE tidy(station COLLATE NOCASE, Day, latitude, " radiation", sunshine, solar, temp, wind);
INSERT INTO tidy VALUES (260, '2020-06-15', 52.1, 2500, -999, 1, 15, 'NW'), (260, '2020-06-15', '52,1', 2400, 30, 2, 16, 'N'),
    ('a', 'Jan', NULL, 'NA', '', 3, NULL, NULL), ('A', 167, 1, 1, 1, 4, NULL, NULL), ('007', 202006, 1, 1, 1, 5, NULL, NULL),
    (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL), (1, 2459015.5, 1, 1, 1, 6, NULL, NULL), (1, 1592308800, 1, 1, 1, 7, NULL, NULL);
SELECT quote(station), quote(day), latitude, radiation, sunshine, tmean FROM solar_read('table:tidy');
--> 260|'2020-06-15'|52.1|2500.0|-999.0|15.0
--> 260|'2020-06-15'|52.1|2400.0|30.0|16.0
--> 'a'|'January'||||
--> 'A'|167|1.0|1.0|1.0|
--> '007'|'2020-06'|1.0|1.0|1.0|
--> NULL|NULL||||
--> 1|'2020-06-15'|1.0|1.0|1.0|
--> 1|'2020-06-16'|1.0|1.0|1.0|
SELECT name, reason FROM solar_columns('table:main.tidy') WHERE variable IS NULL;
--> solar|the radiation is read from ' radiation'
--> wind|holds words, not numbers
SELECT radiation, latitude, elevation FROM solar_read('table:tidy', '{"unit":"J/cm2","default_latitude":"9,5","elevation":7}') LIMIT 2 OFFSET 1;
--> 24.0|52.1|7.0
--> |9.5|7.0
SELECT station, radiation, sunshine FROM solar_read('table:tidy', '{"station":"x","columns":{"radiation":"solar"},"missing":[-999]}') LIMIT 1;
--! column 'solar' has no unit
SELECT station, radiation, sunshine, tmean
FROM solar_read('table:tidy', '{"station":"x","columns":{"radiation":"solar","tmean":null},"units":{"radiation":"kWh/m2"},"missing":[-999]}') LIMIT 1;
--> x|3.6||

-------------------------------------------------------------------------------- Words and units
CREATE TEMP VIEW english AS SELECT '2020-06-15' AS Date, 86 AS "Max Temp (°F)", 10 AS temp_min_c, 250 AS "SolarRad [W m-2]", 330 AS sunshine_min,
    0.5 AS precip_in, 36 AS "Wind at 10 m (km/h)", 50 AS "Cloud (%)", 20 AS "Soil temp (°C)", 9 AS "Net radiation (MJ/m2)";
SELECT tmax, tmin, radiation, sunshine, precipitation, wind, cloud, tmean FROM solar_read('table:english');
--> 30.0|10.0|21.6±1e-9|5.5|12.7|7.48±0.001|4.0|
CREATE TEMP VIEW mast AS SELECT 1 AS day, 10 AS wind, 10 AS wind_height;
SELECT wind FROM solar_read('table:mast');
--> 7.48±0.001
CREATE TEMP VIEW chile AS SELECT 1 AS day, 33.5 AS "Lat (°S)", '70 30 W' AS lon;
SELECT latitude, longitude FROM solar_read('table:chile');
--> -33.5|-70.5
CREATE TEMP VIEW spanish AS SELECT 'Jaén' AS "Estación", '15 de junio de 2020' AS Fecha, '5,5' AS "Radiación global (kWh/m²)", 31 AS "Tmáx",
    '5:30' AS "Horas de sol", '40%' AS HR, 'Ip' AS "Precipitación";
SELECT station, day, radiation, tmax, sunshine, humidity, precipitation FROM solar_read('table:spanish');
--> Jaén|2020-06-15|19.8±1e-9|31.0|5.5|40.0|0.0
CREATE TEMP VIEW portuguese AS SELECT 2020 AS Ano, 'Fev' AS "Mês", 29 AS Dia, 7.5 AS "INSOLAÇÃO", 18000 AS "Radiacao_kJ_m2", 5 AS "Nebulosidade (décimos)";
SELECT day, sunshine, radiation, cloud FROM solar_read('table:portuguese');
--> 2020-02-29|7.5|18.0|4.0
CREATE TEMP VIEW french AS SELECT '1er août 2020' AS Date, 12 AS Insolation, 283.15 AS "Température minimale (K)", '48°51''N' AS Latitude;
SELECT day, sunshine, tmin, latitude FROM solar_read('table:french');
--> 2020-08-01|12.0|10±1e-9|48.85±1e-9
CREATE TEMP VIEW german AS SELECT 2020 AS Jahr, 366 AS Tag, 1.5 AS "Sonnenscheindauer [h]", '210 J/cm²' AS Globalstrahlung, -2 AS "Tageshöchsttemperatur";
SELECT day, sunshine, radiation, tmax FROM solar_read('table:german');
--> 2020-12-31|1.5|2.1|-2.0

-------------------------------------------------------------------------------- Units from the values
-- A year at 45° N, whose clearness runs from 0.2 to 0.74.
CREATE TABLE year AS WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 364)
SELECT i, date('2021-01-01', i || ' days') AS date, extraterrestrial(45, i + 1) * (0.2 + 0.06 * (i * 7 % 10)) AS h FROM n;
CREATE TEMP VIEW kwh AS SELECT date, h / 3.6 AS solar, 40 + i % 50 AS high, 20 + i % 30 AS low, 60 * (i % 13) AS sun FROM year;
SELECT name, unit, reason FROM solar_columns('table:kwh') WHERE unit NOT NULL;
--> solar|kWh/m2|from its name; its values are possible only in kWh/m2
--> high|°F|from its name; its values are possible only in °F
--> low|°F|from its name; its values are possible only in °F
--> sun|min|from its name; its values are possible only in min
-- A January of 2 to 10 could be either, until the latitude says what January allows.
CREATE TEMP VIEW january AS SELECT date, round(h) AS solar FROM year WHERE i < 31;
SELECT * FROM solar_read('table:january');
--! 'table:january' column 'solar' has no unit, and its values, from 2 to 10, could be in MJ/m2 or kWh/m2; give it as {"units":{"radiation":"MJ/m2"}}
SELECT unit FROM solar_columns('table:january', '{"latitude":45}') WHERE name = 'solar'
UNION ALL SELECT unit FROM solar_columns('table:january', '{"latitude":-30}') WHERE name = 'solar';
--> MJ/m2
--> kWh/m2
CREATE TEMP VIEW winter AS SELECT date, 20 + i AS "Max Temp" FROM year WHERE i < 20;
SELECT * FROM solar_read('table:winter');
--! could be in °C or °F
CREATE TEMP VIEW ratio AS SELECT date, i % 10 / 10.0 AS sunshine FROM year;
SELECT * FROM solar_read('table:ratio');
--! from 0 to 0.9, suit none
CREATE TEMP VIEW moles AS SELECT date, h AS "Light (mol/m2)" FROM year;
SELECT * FROM solar_read('table:moles', '{"columns":{"radiation":"Light"}}');
--! has the unit (mol/m2), which is not one of MJ/m2

-------------------------------------------------------------------------------- Dates
CREATE TEMP VIEW forms AS SELECT strftime('%d/%m/%Y', date) AS dmy, strftime('%m-%d-', date) || '21' AS mdy, strftime('%d.%m.', date) || '21' AS dots,
    44197 + i AS excel, strftime('%Y%j', date) AS ordinal, strftime('%Y-%j', date) AS iso, strftime('%d%m%Y', date) AS packed,
    strftime('%Y年%m月%d日', date) AS kanji, 1 AS "Sunshine (h)" FROM year;
SELECT count(*), sum(day = date) FROM (SELECT 'dmy' AS form UNION SELECT 'mdy' UNION SELECT 'dots' UNION SELECT 'excel'
    UNION SELECT 'ordinal' UNION SELECT 'iso' UNION SELECT 'packed' UNION SELECT 'kanji')
CROSS JOIN solar_read('table:forms', '{"columns":{"day":"' || form || '"}}') AS r CROSS JOIN year ON i = r.rowid - 1;
--> 2920|2920
CREATE TEMP VIEW twelve AS SELECT dmy AS date, "Sunshine (h)" FROM forms LIMIT 12;
SELECT * FROM solar_read('table:twelve');
--! column 'date' has dates such as '01/01/2021', and none that shows their order; give {"date_order":"dmy"} or {"date_order":"mdy"}
SELECT variable, reason LIKE '%date_order%' FROM solar_columns('table:twelve');
--> day|1
--> sunshine|0
SELECT max(day) FROM solar_read('table:twelve', '{"date_order":"mdy"}');
--> 2021-12
CREATE TEMP VIEW told AS SELECT date AS "Date (mm/dd/yyyy)", "Sunshine (h)" FROM twelve LIMIT 2;
SELECT max(day) FROM solar_read('table:told');
--> 2021-02-01
CREATE TEMP VIEW old AS SELECT '15-Jun-61' AS date, 1 AS "sun (h)" UNION ALL SELECT '31-Jun-61', 1;
SELECT * FROM solar_read('table:old', '{"date_order":"dmy"}');
--! 'table:old' row 2, column 'date', has '31-Jun-61', which is not a date
SELECT day FROM solar_read('table:old', '{"date_order":"dmy"}') LIMIT 1;
--> 1961-06-15
CREATE TEMP VIEW merged AS SELECT 2020 AS year, 1 AS month, 3 AS "sun (h)" UNION ALL SELECT NULL, 2, 4;
SELECT count(*) FROM solar_read('table:merged');
--! row 2, column 'year', is empty

-------------------------------------------------------------------------------- Months, and tables that fold
CREATE TEMP VIEW totals AS SELECT 'Jan-20' AS Month, 62 AS "Sun hours", 31 AS "Radiation (kWh/m2)", 93 AS "Rain (mm)"
    UNION ALL SELECT 'Feb-20', 87, 58, 29;
SELECT day, sunshine, radiation, precipitation FROM solar_read('table:totals');
--> 2020-01|2.0|3.6±1e-9|3.0
--> 2020-02|3.0|7.2±1e-9|1.0
CREATE TEMP VIEW means AS SELECT 'Enero' AS Mes, 4 AS "Insolación (h)", 0.65 AS "HR (%)" UNION ALL SELECT 'Anual', 6, 0.7;
SELECT day, sunshine, humidity FROM solar_read('table:means');
--> January|4.0|65.0
CREATE TEMP VIEW firsts AS SELECT date, 15 AS "Radiation (MJ/m2)" FROM year WHERE date LIKE '%-01';
SELECT count(*), min(day), avg(radiation) FROM solar_read('table:firsts');
--> 12|2021-01|15.0
CREATE TEMP VIEW horas_de_sol AS SELECT 2021 AS "Año", 31 AS Ene, 56 AS Feb, NULL AS Mar, 87 AS Total;
SELECT day, sunshine FROM solar_read('table:horas_de_sol');
--> 2021-01|1.0
--> 2021-02|2.0
--> 2021-03|
SELECT group_concat(ifnull(variable, '-'), ' ') FROM solar_columns('table:horas_de_sol');
--> day sunshine sunshine sunshine -
CREATE TEMP VIEW nameless AS SELECT * FROM horas_de_sol;
SELECT * FROM solar_read('table:nameless');
--! name one, such as {"columns":{"radiation":"value"}}
SELECT sum(tmax) FROM solar_read('table:nameless', '{"columns":{"tmax":"Ene"},"units":{"tmax":"C"}}');
--> 87.0
CREATE TEMP VIEW normals AS SELECT 'Tmax (°C)' AS what, 5 AS Jan, 6 AS Feb, 7 AS Mar UNION ALL SELECT 'Sunshine (h/day)', 1, 2, 3;
SELECT day, tmax, sunshine FROM solar_read('table:normals') LIMIT 1 OFFSET 1;
--> February|6.0|2.0
CREATE TEMP VIEW long AS SELECT '2020-06-15' AS date, 'tmax' AS element, 50 AS value, 'F' AS unit UNION ALL SELECT '2020-06-15', 'GHI', 5, 'kWh/m2';
SELECT day, tmax, radiation FROM solar_read('table:long');
--> 2020-06-15|10.0|18.0

-------------------------------------------------------------------------------- Nothing is guessed, and nothing pooled
CREATE TEMP VIEW rivals AS SELECT date, h AS "Global radiation (MJ/m2)", h AS "Radiation, satellite (MJ/m2)" FROM year;
SELECT * FROM solar_read('table:rivals');
--! could be the radiation, and so could 'Radiation, satellite (MJ/m2)'; choose with {"columns":{"radiation":"Global radiation (MJ/m2)"}}
CREATE TEMP VIEW plots AS SELECT i AS id, 'north' AS plot, date AS day, 45 AS lat, h AS radiation FROM year
    UNION ALL SELECT i + 400, 'south', date, 46, h FROM year WHERE i > 300;
SELECT * FROM solar_read('table:plots');
--! column 'plot' tells apart rows of the same day; if it holds stations, give {"columns":{"station":"plot"}}
CREATE TEMP VIEW sites AS SELECT 'NORTH' AS name, -5 AS lon, 1000 AS "Altitude (ft)" UNION ALL SELECT 'elsewhere', 0, 0;
SELECT station, count(*), max(longitude), max(elevation)
FROM solar_read('table:plots', '{"columns":{"station":"plot"},"stations":"table:sites"}') GROUP BY 1;
--> north|365|-5.0|304.8±1e-9
--> south|64||
CREATE TEMP VIEW points AS SELECT day AS date, lat, radiation FROM plots;
SELECT DISTINCT station FROM solar_read('table:points');
--> 45
--> 46
CREATE TEMP VIEW untimed AS SELECT date(date, 'start of month') AS date, h AS "GHI (W/m2)" FROM year;
SELECT * FROM solar_read('table:untimed');
--! has each date about 30 times
CREATE TEMP VIEW dirty AS SELECT date, CASE i WHEN 99 THEN 'broken' ELSE h END AS "Solar (MJ/m2)" FROM year;
SELECT count(*) FROM solar_read('table:dirty');
--! row 100, column 'Solar (MJ/m2)', has 'broken', which is not a number; if it marks a missing value, give {"missing":"broken"}
SELECT count(radiation) FROM solar_read('table:dirty', '{"missing":"broken"}');
--> 364

-------------------------------------------------------------------------------- Loggers
-- Three days at 105° W, where the day starts at 07:00 UTC, in each of WeeWX's systems: 500 W/m² for
-- eight hours is 14.4 MJ/m², and 48 readings of 0.254 mm are 12.192 mm.
CREATE TABLE archive AS WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 143)
SELECT strftime('%s', '2021-06-01 07:30') + 1800 * i AS dateTime, CASE i / 48 WHEN 0 THEN 1 ELSE 15 + i / 48 END AS usUnits, 30 AS interval,
       500 * (i % 48 BETWEEN 16 AND 31) AS radiation, CASE i / 48 WHEN 0 THEN 50 + 18 * (i % 2) ELSE 10 + 10 * (i % 2) END AS outTemp,
       CASE i / 48 WHEN 0 THEN 0.01 WHEN 1 THEN 0.0254 ELSE 0.254 END AS rain, 30 AS inTemp FROM n;
SELECT day, radiation, tmax, tmin, tmean, precipitation FROM solar_read('table:archive', '{"latitude":40,"longitude":-105}');
--> 2021-06-01|14.4±1e-9|20.0|10.0|15.0|12.192±1e-9
--> 2021-06-02|14.4±1e-9|20.0|10.0|15.0|12.192±1e-9
--> 2021-06-03|14.4±1e-9|20.0|10.0|15.0|12.192±1e-9
-- Without a longitude, the light itself shows where the days are.
SELECT count(*), sum(radiation) FROM solar_read('table:archive');
--> 3|43.2±1e-9
CREATE TEMP VIEW dark AS SELECT dateTime, usUnits, interval, outTemp FROM archive;
SELECT * FROM solar_read('table:dark');
--! give the longitude, such as {"longitude":5.2}
-- A small gap is made up as daily_radiation does it, and a large one leaves no value.
DELETE FROM archive WHERE rowid = 20 OR rowid BETWEEN 68 AND 75;
SELECT radiation - (SELECT daily_radiation(40, -105, dateTime, radiation, 1800) FROM archive WHERE usUnits = 1), radiation > 14
FROM solar_read('table:archive', '{"latitude":40,"longitude":-105}') LIMIT 2;
--> 0±1e-9|1
--> |
-- Hours from midnight to 23:00 are their own day's; those from 01:00 to 24:00 end at their stamps.
CREATE TEMP VIEW hours AS SELECT date('2021-06-01', (i / 24) || ' days') AS date, i % 24 AS n, i AS "Temp (°C)", 0.25 AS "Sun (h)" FROM year WHERE i < 48;
CREATE TEMP VIEW starts AS SELECT date, printf('%02d:00', n) AS time, "Temp (°C)", "Sun (h)" FROM hours ORDER BY n;
CREATE TEMP VIEW ends AS SELECT date, n + 1 AS hour, "Temp (°C)", "Sun (h)" FROM hours;
SELECT day, tmin, tmax, sunshine FROM solar_read('table:starts') UNION SELECT day, tmin, tmax, sunshine FROM solar_read('table:ends');
--> 2021-06-01|0.0|23.0|6.0
--> 2021-06-02|24.0|47.0|6.0
CREATE TEMP VIEW synoptic AS SELECT * FROM starts WHERE time IN ('00:00', '06:00', '12:00', '18:00');
SELECT * FROM solar_read('table:synoptic');
--! has a reading only every 6 hours

-------------------------------------------------------------------------------- Arguments
SELECT * FROM solar_read();
--! must be a file, a folder, a pattern or 'table:name'
SELECT * FROM solar_read('table:none');
--! no such table
SELECT * FROM solar_read('table:tidy', '{"latitud":5}');
--! latitude
SELECT * FROM solar_read('table:tidy', '{"latitude":95}');
--! latitude 95 is outside -90..90
SELECT * FROM solar_read('table:tidy', '{"units":{"tmax":"mm"}}');
--! unit 'mm' of tmax is not one of °C, °F, K
SELECT * FROM solar_read('table:tidy', '{"columns":{"tmax":"TX"}}');
--! 'table:tidy' has no column 'TX'
SELECT * FROM solar_read('table:tidy', '{"stations":"table:year"}');
--! must have a column station
CREATE VIEW stored AS SELECT * FROM solar_read('fixtures/files/knmi.txt');
SELECT * FROM stored;
--! unsafe use of virtual table
CREATE TEMP VIEW circle AS SELECT * FROM solar_read('table:circle');
SELECT * FROM circle;
--! does a view read itself
