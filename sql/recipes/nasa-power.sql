-- NASA POWER's daily CSV as the table `observations`. First:
--     CREATE VIRTUAL TABLE temp.raw USING station_file('POWER_Point_Daily.csv');
--     .parameter set :latitude 32.9348
-- The file's preamble states the unit: kWh/m² for the renewable energy community, as here.
CREATE TABLE observations AS
SELECT coalesce(:station, 'NASA POWER') AS station, printf('%04d-%02d-%02d', YEAR, MO, DY) AS day,
       :latitude AS latitude, to_mj(ALLSKY_SFC_SW_DWN, 'kWh/m2') AS radiation,
       T2M_MAX AS tmax, T2M_MIN AS tmin, T2M AS tmean, RH2M AS humidity
FROM temp.raw;
