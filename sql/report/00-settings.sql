-- The report is the files of this folder, run in order of name. The solar-report command runs them as they are now,
-- so you can change them. solar_report() runs the copy that was built into the library. In the sqlite3 CLI:
--
--     cat sql/report/*.sql | sqlite3 -bail -readonly -cmd '.load build/solar' my.db > report.html
--
--     00 to 19   read the data into TEMP tables
--     20 to 29   study it
--     30         starts the page, in the table report_html
--     40 to 89   each add a section. A section reads only the tables of 00 to 29, so it can be dropped or moved.
--     90, 95     print the page and the CSV
--
-- Every parameter may be left out. In the CLI, set one with .parameter set :name value
--
--     :source          what solar_read() is to read; by default 'table:observations'
--     :table           a table's name, in place of :source
--     :options         solar_read()'s options, as JSON
--     :latitude :longitude :elevation :unit :stations      further options, as the command's arguments of those names
--     :series_options  those of solar_series()
--     :full            the stations that get a full page, as 'name,name' or '*'
--     :csv             if it is set, the series follows the page
--     :progress        if it is set, each stage prints its name and its number of stations
--     :for_command     if it is set, a refusal advises the command's arguments in place of options
--
-- The SQL keeps to SQLite 3.31, which has neither iif() nor ->> nor mathematical functions. When the library runs it,
-- printf() and round() take a figure that lies halfway away from zero, in every version of SQLite alike.

CREATE TEMP TABLE report_settings AS
WITH further AS ( -- json_patch() drops what is not given
    SELECT json_patch('{}', json_object('default_latitude', :latitude, 'longitude', :longitude, 'elevation', :elevation,
                                        'unit', :unit, 'stations', :stations)) AS options)
SELECT coalesce(:source, 'table:' || :table, 'table:observations') AS source,
       CASE WHEN further.options = '{}' THEN coalesce(:options, '{}')
            ELSE json_patch(coalesce(:options, '{}'), further.options) END AS options,
       coalesce(:series_options, '{}') AS series_options,
       ',' || replace(:full, ', ', ',') || ',' AS chosen_stations, -- with a comma on both sides of each name
       30 AS most_full_pages -- each takes about 0.2 MB, so more would make the page slow to open
FROM further;
