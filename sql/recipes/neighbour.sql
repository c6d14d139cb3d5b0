-- Radiation at a station that measures only sunshine, from the fit of a neighbour that measures both,
-- as the table `borrowed`. Choose a neighbour with the same climate, not merely the nearest. First:
--     .parameter set :lender de-bilt
--     .parameter set :borrower schiphol
CREATE TEMP TABLE borrowed AS
WITH lender AS MATERIALIZED (
    SELECT solar_fit('{"model":"cubic","objective":"radiation"}', latitude, day, radiation, sunshine) AS fit
    FROM observations WHERE station = :lender)
SELECT station, day, solar_estimate(fit, latitude, day, sunshine) AS radiation
FROM observations, lender
WHERE station = :borrower;
