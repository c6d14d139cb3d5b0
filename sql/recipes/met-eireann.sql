-- Met Éireann's daily file (dly*.csv) as the table `observations`. First:
--     CREATE VIRTUAL TABLE temp.raw USING station_file('dly532.csv');
--     .parameter set :latitude 53.428
-- Some stations call the radiation column glorad.
CREATE TABLE observations AS
SELECT coalesce(:station, 'Met Éireann') AS station, to_day(date) AS day, :latitude AS latitude,
       to_mj(g_rad, 'J/cm2') AS radiation, sun AS sunshine, maxtp AS tmax, mintp AS tmin
FROM temp.raw;
