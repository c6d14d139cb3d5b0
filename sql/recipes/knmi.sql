-- KNMI's daily file (etmgeg_*.txt) as the table `observations`. First:
--     CREATE VIRTUAL TABLE temp.raw USING station_file('etmgeg_260.txt');
-- Each station gets the latitude that KNMI lists for it, and one that is not listed here gets none.
-- For a file of one station, `.parameter set :latitude 52.1` overrules the list.
CREATE TABLE observations AS
WITH listed(number, latitude) AS (VALUES
    (209, 52.465), (210, 52.171), (215, 52.141), (225, 52.463), (235, 52.928), (240, 52.318), (242, 53.241), (248, 52.634),
    (249, 52.644), (251, 53.392), (257, 52.506), (258, 52.649), (260, 52.100), (265, 52.130), (267, 52.898), (269, 52.458),
    (270, 53.224), (273, 52.703), (275, 52.056), (277, 53.413), (278, 52.435), (279, 52.750), (280, 53.125), (283, 52.069),
    (285, 53.575), (286, 53.196), (290, 52.274), (308, 51.381), (310, 51.442), (311, 51.379), (312, 51.768), (313, 51.505),
    (315, 51.447), (316, 51.657), (319, 51.226), (323, 51.527), (324, 51.596), (330, 51.992), (331, 51.480), (340, 51.449),
    (343, 51.893), (344, 51.962), (348, 51.970), (350, 51.566), (356, 51.859), (370, 51.451), (375, 51.659), (377, 51.198),
    (380, 50.906), (391, 51.498))
SELECT STN AS station, to_day(YYYYMMDD) AS day,
       CASE WHEN :latitude NOT NULL AND (SELECT count(DISTINCT STN) FROM temp.raw) = 1 THEN :latitude
            ELSE (SELECT latitude FROM listed WHERE number = STN) END AS latitude,
       to_mj(Q, 'J/cm2') AS radiation,
       max(SQ, 0) / 10.0 AS sunshine, -- -1 stands for under 0.05 h
       TX / 10.0 AS tmax, TN / 10.0 AS tmin, TG / 10.0 AS tmean, UG AS humidity,
       nullif(NG, 9) AS cloud -- 9 stands for a sky that cannot be seen
FROM temp.raw;
