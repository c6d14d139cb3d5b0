-- KNMI's daily file (etmgeg_*.txt) as the table `observations`. First:
--     CREATE VIRTUAL TABLE temp.raw USING station_file('etmgeg_260.txt');
--     .parameter set :latitude 52.1
CREATE TABLE observations AS
SELECT STN AS station, to_day(YYYYMMDD) AS day, :latitude AS latitude, to_mj(Q, 'J/cm2') AS radiation,
       max(SQ, 0) / 10.0 AS sunshine, -- -1 stands for under 0.05 h
       TX / 10.0 AS tmax, TN / 10.0 AS tmin, TG / 10.0 AS tmean, UG AS humidity,
       nullif(NG, 9) AS cloud -- 9 stands for a sky that cannot be seen
FROM temp.raw;
