-- The DWD's daily solar file (produkt_st_tag_*.txt) as the table `observations`. First:
--     CREATE VIRTUAL TABLE temp.raw USING station_file('produkt_st_tag_05906.txt');
--     .parameter set :latitude 49.509
CREATE TABLE observations AS
SELECT STATIONS_ID AS station, to_day(MESS_DATUM) AS day, :latitude AS latitude,
       to_mj(FG_STRAHL, 'J/cm2') AS radiation, SD_STRAHL AS sunshine, to_mj(FD_STRAHL, 'J/cm2') AS diffuse
FROM temp.raw;
