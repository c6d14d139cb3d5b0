-- Ranks the diffuse correlations against a measured `diffuse` column of `observations`, as the view
-- `diffuse_ranking`. Some cover only part of the range of K, so the rank comes from the days that
-- all of them cover; `days` and `rmse` are for all the days that each one covers.
CREATE TEMP VIEW diffuse_ranking AS
WITH estimates AS (
    SELECT station, name AS model, to_number(diffuse) AS measured, diffuse(name, latitude, day, radiation) AS estimate,
           clearness(latitude, day, radiation) BETWEEN 0.42 AND 0.73 AS in_every_range
    FROM observations, solar_models
    WHERE kind = 'diffuse' AND to_number(diffuse) >= 0),
  scores AS (
    SELECT station, model, rmse(estimate, measured) FILTER (WHERE in_every_range) AS shared_rmse,
           count(estimate) AS days, rmse(estimate, measured) AS rmse, mbe(estimate, measured) AS mbe
    FROM estimates GROUP BY station, model)
SELECT rank() OVER (PARTITION BY station ORDER BY shared_rmse) AS rank, * FROM scores;
