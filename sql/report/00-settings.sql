.echo off
-- Writes one self-contained HTML page about a database's stations to standard output:
--     sqlite3 -readonly -cmd '.load build/solar' my.db < sql/report.sql > report.html
--
-- sql/report.sql is the files of sql/report/ one after another. Change those, then run `make docs`.
-- Files 00 to 29 study the data into TEMP tables. Each of 40 to 89 is a section that reads only those
-- and adds to report_html, so it can be dropped, copied or moved. Nothing is printed until all is done.
--
-- Optional parameters (.parameter set :name value):
--     :latitude :longitude :elevation :unit :stations :options :full   as solar-report's arguments
--     :source    what solar_read() is to read       :table     the table's name in the SQL shown
--     :progress  a pipe or terminal to report to    :csv       if set, the series follows the page

-- Whatever a .sqliterc may have switched on.
.bail on
.timer off
.changes off
.eqp off
.stats off
.trace off
.headers off
.mode list
PRAGMA count_changes = 0;

-- A logger may be writing. Large pages save a tenth of the time, if no TEMP table has been made yet.
.timeout 30000
PRAGMA temp.page_size = 32768;

-- A constraint's name is the message when it fails.
CREATE TEMP TABLE report_arguments(
    source CONSTRAINT "no such table as observations or archive, nor just one other; add TABLE=name" CHECK (source NOT NULL),
    options CONSTRAINT "OPTIONS= must be a JSON object, such as {""date_order"":""dmy""}"
        CHECK (CASE WHEN json_valid(options) THEN json_type(options) = 'object' ELSE 0 END),
    day_length); -- only so that a mistake in :latitude is told under that name

WITH tables AS (SELECT name FROM (SELECT type, name FROM sqlite_master UNION ALL SELECT type, name FROM sqlite_temp_master
                                  WHERE name NOT LIKE 'report\_%' ESCAPE '\')
                WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite\_%' ESCAPE '\' AND 'table:' || name IS NOT :stations)
INSERT INTO report_arguments
SELECT coalesce(:source, 'table:' || coalesce((SELECT 'observations' FROM pragma_table_info('observations')), :table,
                                              (SELECT 'archive' FROM pragma_table_info('archive')),
                                              (SELECT name FROM tables WHERE (SELECT count(*) FROM tables) = 1))),
       coalesce(:options, '{}'), daylength(:latitude, 1);

-- The inner json_patch() drops what is not given. SQLite before 3.35 has no sqrt(), but predict() has.
CREATE TEMP TABLE report_settings AS
SELECT source, coalesce('table:' || :table, source) AS shown_source,
       json_patch(options, json_patch('{}', json_object('default_latitude', :latitude, 'longitude', :longitude,
                                                        'elevation', :elevation, 'unit', :unit, 'stations', :stations))) AS options,
       ',' || replace(:full, ', ', ',') || ',' AS chosen, 30 AS most_full_pages,
       '{"model":"nlfit","formula":"a*sqrt(x)","coefficients":[1]}' AS square_root
FROM report_arguments;
