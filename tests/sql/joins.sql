-- Each table joins to the user's own on the station and the day. A newer SQLite's Bloom filter
-- tells text from text that was once read as a blob, and such a join then finds no rows.
.read fixtures/simulated.sql
CREATE TABLE days AS SELECT * FROM simulated WHERE day < '2013';
UPDATE days SET sunshine = 30 WHERE day = '2011-06-01';
SELECT count(*) FROM solar_fill('days') CROSS JOIN days USING (station, day);
--> 731
SELECT count(*) FROM solar_series('days') CROSS JOIN days USING (station, day);
--> 731
SELECT count(*) FROM solar_read('table:days') CROSS JOIN days USING (station, day);
--> 731
SELECT count(*) FROM solar_qc('days') CROSS JOIN days USING (station, day) WHERE severity = 'impossible';
--> 1
SELECT count(*) FROM solar_compare('days') CROSS JOIN days USING (station) WHERE rank = 1;
--> 731
