-- Prints the series as CSV, if :csv is set. The name of the column tells the library which file a line belongs to.
SELECT 'Writing the series' AS progress, (SELECT count(*) FROM report_stations) WHERE :progress AND :csv NOT NULL;

-- An apostrophe goes before a station's name that a spreadsheet would run or change.
CREATE TEMP TABLE report_csv_names AS
WITH
  chosen AS (
    SELECT 11 AS most_digits, -- Excel shows a longer number as 1.2E+11
           char(9, 10, 13) AS controls, ' jan feb mar apr may jun jul aug sep sept oct nov dec ' AS months),
  names AS (SELECT station, CAST(station AS TEXT) AS name FROM report_stations),
  judged AS (
    SELECT station, name, controls,
           name = '0' OR (name GLOB '[1-9]*' AND name NOT GLOB '*[^0-9]*' AND length(name) <= most_digits)
               AS is_plain_number, -- 260 stays as it is
           ltrim(name, ' ' || controls) GLOB '[-=+@]*' OR name GLOB '[' || controls || ']*'
               AS is_formula, -- =1+1
           name GLOB '*[0-9]*' AND name NOT GLOB '*[^-0-9 .,:/%()$Ee]*'
               AS is_like_number, -- 007, 3-4, 1E5
           name GLOB '*[0-9]*' AND instr(months, ' ' || lower(trim(name, '0123456789 -/')) || ' ')
               AS is_like_date -- MAR1
    FROM names, chosen),
  guarded AS (
    SELECT station, controls,
           CASE WHEN NOT is_plain_number AND (is_formula OR is_like_number OR is_like_date) THEN '''' || name
                ELSE name END AS text
    FROM judged)
SELECT station,
       CASE WHEN text GLOB '*[",;' || controls || ']*' THEN '"' || replace(text, '"', '""') || '"' ELSE text END AS field
FROM guarded;
CREATE INDEX temp.report_csv_names_by_station ON report_csv_names(station);

-- Excel needs a byte-order mark to read more than ASCII.
SELECT CASE WHEN EXISTS (SELECT 1 FROM report_csv_names WHERE field GLOB '*[^' || char(1) || '-~]*')
            THEN char(0xFEFF) ELSE '' END
       || 'station,day,radiation,low,high,source,model,note,clear_sky,diffuse,et0' AS "series.csv"
WHERE :csv NOT NULL;

SELECT printf('%s,%s,%s,%s,%s,%s,%s,%s,%s,%s,%s', field, day,
              CASE WHEN radiation NOT NULL THEN printf('%.3f', radiation) END,
              CASE WHEN low NOT NULL THEN printf('%.3f', low) END,
              CASE WHEN high NOT NULL THEN printf('%.3f', high) END,
              source, model, '"' || replace(note, '"', '""') || '"',
              CASE WHEN clear_sky NOT NULL THEN printf('%.3f', clear_sky) END,
              CASE WHEN diffuse NOT NULL THEN printf('%.3f', diffuse) END,
              CASE WHEN et0 NOT NULL THEN printf('%.3f', et0) END) AS "series.csv"
FROM solar_series('report_days', (SELECT series_options FROM report_settings)) AS d
CROSS JOIN report_csv_names AS n ON n.station IS d.station
WHERE :csv NOT NULL;
