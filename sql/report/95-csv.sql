-- With :csv set, prints the series as CSV after the page; solar-report sends it to a file of its own.
--
-- An apostrophe goes before a name that a spreadsheet would run as a formula, or turn into another
-- number or a date, such as =1+1, 007, 3-4 or MAR1. Excel needs a byte-order mark to read more than ASCII.
CREATE TEMP TABLE report_csv_names(id INTEGER PRIMARY KEY, field);
INSERT INTO report_csv_names
SELECT id, CASE WHEN text GLOB '*[",;' || char(9, 10, 13) || ']*' THEN '"' || replace(text, '"', '""') || '"' ELSE text END
FROM (SELECT id, CASE WHEN name GLOB '[1-9]*' AND name NOT GLOB '*[^0-9]*' AND length(name) <= 11 OR name = '0' THEN name
                      WHEN ltrim(name, ' ' || char(9, 10, 13)) GLOB '[-=+@]*' OR name GLOB '[' || char(9, 10, 13) || ']*'
                           OR name GLOB '*[0-9]*' AND name NOT GLOB '*[^-0-9 .,:/%()$Ee]*'
                           OR name GLOB '*[0-9]*' AND instr(' jan feb mar apr may jun jul aug sep sept oct nov dec ', ' ' || lower(trim(name, '0123456789 -/')) || ' ')
                      THEN '''' || name
                      ELSE name END AS text
      FROM (SELECT id, CAST(station AS TEXT) AS name FROM report_stations WHERE :csv NOT NULL));

SELECT printf('%sstation,day,radiation,low,high,source,model,note,clear_sky,diffuse,et0',
              (SELECT char(65279) FROM report_csv_names WHERE field GLOB '*[^' || char(1) || '-~]*'))
WHERE :csv NOT NULL;

SELECT printf('%s,%s,%s,%s,%s,%s,%s,%s,%s,%s,%s', field, day,
              CASE WHEN radiation NOT NULL THEN printf('%.3f', radiation) END, CASE WHEN low NOT NULL THEN printf('%.3f', low) END,
              CASE WHEN high NOT NULL THEN printf('%.3f', high) END, source, model, '"' || replace(note, '"', '""') || '"',
              CASE WHEN clear_sky NOT NULL THEN printf('%.3f', clear_sky) END, CASE WHEN diffuse NOT NULL THEN printf('%.3f', diffuse) END,
              CASE WHEN et0 NOT NULL THEN printf('%.3f', et0) END)
FROM report_series CROSS JOIN report_csv_names USING (id) WHERE :csv NOT NULL ORDER BY report_series.rowid;
