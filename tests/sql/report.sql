-- solar_report as a table. tests/shell/report.sh reads what the page says.
CREATE VIRTUAL TABLE temp.cities USING station_file('fixtures/dubai-sharjah.csv');
CREATE TEMP TABLE files AS
SELECT file, group_concat(text, '') AS text FROM solar_report('fixtures/dubai-sharjah.csv', '{"formats":["csv","html"]}') GROUP BY file;
SELECT file, substr(text, 1, 15), hex(substr(text, -1)) FROM files;
--> report.html|<!DOCTYPE html>|0A
--> series.csv|station,day,rad|0A

-- By hand, Dubai's means make 2,098 kWh/m² a year, and its s runs from 8.7/11.85 to 9.9/11.37. NumPy's line has
-- a = 0.1118 and b = 0.6389. The last two pass through JSON, which some hosts misread under a decimal comma.
SELECT text LIKE '%Dubai%2,098 kWh/m²%s from 0.73 to 0.87%a = 0.112 and b = 0.639%</html>_' FROM files WHERE file = 'report.html';
--> 1

-- The page alone is the default, and either format is the same without the other.
SELECT r.file, r.text = files.text FROM solar_report('fixtures/dubai-sharjah.csv') AS r JOIN files USING (file);
--> report.html|1
SELECT r.file, group_concat(r.text, '') = files.text
FROM solar_report('fixtures/dubai-sharjah.csv', '{"formats":["csv"]}') AS r JOIN files USING (file) GROUP BY file;
--> series.csv|1

-- It reads the caller's tables, even those with the names of its own, and leaves none behind.
CREATE TEMP TABLE report_days AS SELECT * FROM cities;
PRAGMA query_only = ON;
SELECT text LIKE '%2,098 kWh/m²%solar_read(&#39;table:report_days&#39;)%' FROM solar_report('table:report_days');
--> 1
PRAGMA query_only = OFF;
SELECT group_concat(name), (SELECT count(*) FROM sqlite_master), (SELECT count(*) FROM pragma_database_list) FROM sqlite_temp_master;
--> cities,files,report_days|0|2
SELECT * FROM solar_report(NULL);
--! no such table as observations or archive, nor just one other; give the source as 'table:name'
CREATE TEMP VIEW observations AS SELECT * FROM cities;
SELECT text LIKE '%2,098 kWh/m²%solar_read(&#39;table:observations&#39;)%' FROM solar_report(NULL);
--> 1

-- Options go to solar_read or to solar_series, and one that both know is applied once.
CREATE TEMP VIEW in_kwh AS SELECT day, sunshine, radiation / 3.6 AS q FROM cities WHERE station = 'Dubai';
SELECT text LIKE '%2,098 kWh/m²%' FROM solar_report('table:in_kwh', '{"unit":"kWh/m2","latitude":25.25,"columns":{"radiation":"q"}}');
--> 1
-- By hand, on the equator on 21 March H0 is 37.83, so six hours of sunshine give (0.25 + 0.5·0.5)·37.83.
CREATE TEMP VIEW sunny AS SELECT '2021-03-21' AS day, 0 AS latitude, 6 AS sunshine;
SELECT file, group_concat(text, '') LIKE CASE file WHEN 'series.csv' THEN '%2021-03-21,18.91_,%fao56%'
    ELSE '%<b>18.9 MJ/m²%a model that the options chose%The equation to cite</h3><p>The estimates in the series come from <i>fao56</i>%solar_series(&#39;days&#39;, &#39;{&quot;fit&quot;:&quot;fao56&quot;}&#39;)%' END
FROM solar_report('table:sunny', '{"fit":"fao56","formats":["html","csv"]}') GROUP BY file;
--> report.html|1
--> series.csv|1
SELECT text LIKE '%from the world model, which was calibrated at other places%' FROM solar_report('table:sunny', '{"also":["adaptive"]}');
--> 1
SELECT column1, text LIKE '%class="compact"%Dubai</h2>%class="full"%Sharjah</h2>%'
FROM (VALUES ('"Sharjah"'), ('["Sharjah"]')), solar_report('table:cities', '{"full":' || column1 || '}');
--> "Sharjah"|1
--> ["Sharjah"]|1

-- A figure that lies halfway rounds up in every version of SQLite, though as doubles these three lie just below.
CREATE TEMP VIEW halfway AS SELECT '2020-06-15' AS day, 10.0025 AS latitude, 14.35 AS radiation, 1.0005 AS diffuse;
SELECT file, text LIKE CASE file WHEN 'series.csv' THEN '%,1.001,_' ELSE '%10.003° N%<b>14.4 MJ/m²%' END
FROM solar_report('table:halfway', '{"formats":["html","csv"]}') WHERE text NOT LIKE 'station,%';
--> report.html|1
--> series.csv|1

-- A long file comes in pieces that join to the whole: a header, and a line for each of 30,000 days.
CREATE TEMP VIEW long AS SELECT '1940-01-01' AS day, 0 AS latitude, 20 AS radiation UNION ALL SELECT date('1940-01-01', '29999 days'), 0, 21;
SELECT count(*) > 2, sum(length(text) - length(replace(text, char(10), ''))), min(substr(text, -1) = char(10))
FROM solar_report('table:long', '{"formats":"csv"}');
--> 1|30001|1

-- Errors name solar_report alone, and advise options, not the command's arguments.
SELECT * FROM solar_report('table:in_kwh', '{"unit":"kWh/m2","columns":{"radiation":"q"}}');
--! solar_report(): the data has no latitude; give {"latitude":52.1}
SELECT * FROM solar_report('fixtures/files/aligned.txt');
--! solar_report(): 'fixtures/files/aligned.txt' column 'Date'
SELECT * FROM solar_report('table:cities', '{"full":"Paris"}');
--! "full" names a station that the data does not have
SELECT * FROM solar_report('table:cities', '{"full":{}}');
--! "full" must name stations
SELECT * FROM solar_report('table:cities', '{"formats":["html","pdf"]}');
--! "formats" has 'pdf', which is not one of html, csv
SELECT * FROM solar_report('table:cities', '{"formats":[]}');
--! "formats" is an empty list
SELECT * FROM solar_report('table:cities', '{"fromats":["csv"]}');
--! unknown option 'fromats'; the options are formats, full, latitude
SELECT * FROM solar_report('table:cities', '{"models":["angstrum"]}');
--! angstrum
SELECT * FROM solar_report('table:cities', 'csv');
--! the options argument is not a JSON object
CREATE TEMP VIEW empty AS SELECT * FROM cities WHERE 0;
SELECT * FROM solar_report('table:empty');
--! the data has no rows
CREATE TEMP VIEW circle AS SELECT file AS day, 0 AS latitude, 1 AS sunshine FROM solar_report('table:circle');
SELECT * FROM circle;
--! does a view read itself?
CREATE VIEW stored AS SELECT * FROM solar_report('fixtures/dubai-sharjah.csv');
SELECT * FROM stored;
--! unsafe use of virtual table

-- Only the command's hosts get the functions that write files.
SELECT solar_command_run();
--! no such function
