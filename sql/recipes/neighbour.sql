-- Radiation at a station that measures only sunshine, from the fit of a neighbour that measures both,
-- as the table `borrowed`. Choose a neighbour with the same climate, not merely the nearest. First:
--     .parameter set :lender de-bilt
--     .parameter set :borrower schiphol
-- The shell turns 0260 into 260, so a number that is no station's name is tried with leading zeros.
-- If that fits two stations, quote it twice: .parameter set :lender "'0260'"
CREATE TEMP TABLE neighbours(role, station CONSTRAINT ":lender and :borrower must each name one station" CHECK (station NOT NULL));
INSERT INTO neighbours
SELECT column1, coalesce(
    (SELECT station FROM observations WHERE station = column2 OR CAST(station AS TEXT) = CAST(column2 AS TEXT)),
    (SELECT min(station) FROM observations WHERE ltrim(station, '0') = ltrim(column2, '0') GROUP BY NULL
     HAVING count(DISTINCT station) = 1))
FROM (VALUES ('lender', :lender), ('borrower', :borrower));

CREATE TEMP TABLE borrowed AS
SELECT station, day, solar_estimate(
    (SELECT solar_fit('{"model":"cubic","objective":"radiation"}', latitude, day, radiation, sunshine)
     FROM observations WHERE station = (SELECT station FROM neighbours WHERE role = 'lender')),
    latitude, day, sunshine) AS radiation
FROM observations
WHERE station = (SELECT station FROM neighbours WHERE role = 'borrower');
DROP TABLE temp.neighbours;
