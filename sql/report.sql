.echo off
-- Writes one self-contained HTML page about a database's stations to standard output:
--
--     sqlite3 -readonly -cmd '.load build/solar' my.db < sql/report.sql > report.html
--
-- This script only calls solar_report(). The report's own SQL is in the folder report/ beside it, and
-- report/00-settings.sql says how to run that with your changes.
--
-- Every parameter may be left out. Set one with .parameter set :name value
--
--     :source     what solar_read() is to read; by default the table observations, archive, or the only one
--     :table      the table to read if there is no `observations`, and the one that the page's SQL names
--     :latitude :longitude :elevation :unit :stations :options :full      as the arguments of solar-report
--     :csv        if it is set, the series follows the page
--     :progress   a pipe or a terminal that is told when the work starts and ends

-- Switches off whatever a .sqliterc may have switched on.
.bail on
.timer off
.changes off
.eqp off
.stats off
.trace off
.headers off
.mode list
-- A logger may be writing to the database.
.timeout 30000

SELECT NULL WHERE writefile(:progress, 'Making the report' || char(10)) < 0;

WITH
  -- json_patch() drops what is not given.
  further AS (
    SELECT json_patch('{}', json_object(
        'default_latitude', :latitude, 'longitude', :longitude, 'elevation', :elevation, 'unit', :unit,
        'stations', :stations, 'full', :full,
        'formats', json(CASE WHEN :csv IS NULL THEN '["html"]' ELSE '["html","csv"]' END))) AS further_options),
  -- Options that are no JSON object go to solar_report() in quotes, so that it refuses them and shows them.
  request AS (
    SELECT coalesce(:source, (SELECT 'table:observations' FROM pragma_table_info('observations')), 'table:' || :table)
               AS read_source,
           CASE WHEN :options IS NULL THEN further_options
                WHEN json_valid(:options) AND ltrim(:options, ' ' || char(9, 10, 13)) LIKE '{%'
                THEN json_patch(:options, further_options)
                ELSE quote(:options) END AS report_options
    FROM further),
  -- The CLI ends each row with a line feed, so the row's own is cut.
  pieces AS (
    SELECT file, substr(text, 1, length(text) - 1) AS lines, read_source
    FROM request, solar_report(read_source, report_options))
-- `observations` may be a TEMP view of :table, which is gone afterwards. So the SQL on the page names :table.
SELECT CASE WHEN file = 'report.html' AND :table NOT NULL
            THEN replace(lines, 'solar_read(' || escape_html(quote(read_source)),
                                'solar_read(' || escape_html(quote('table:' || :table)))
            ELSE lines END
FROM pieces;

SELECT NULL WHERE writefile(:progress, 'Done' || char(10)) < 0;
