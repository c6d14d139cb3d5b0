-- Each station's whole years from solar_totals('observations'), in MJ/m², as the table `yearly_totals`;
-- and their mean and P90, the total that nine years in ten exceed, as the view `yearly_p90`.
--
-- Estimated years vary less than real ones, so the more of a record is estimated, the more hopeful
-- is its P90. Nor does it allow for a bias that all years share: `bias_sd` is the standard deviation
-- of the model's, and an instrument's is not known.

-- A year counts if every day has a value, and at most a tenth of them only have the season's usual one.
CREATE TEMP TABLE yearly_totals AS
SELECT station, CAST(period AS INTEGER) AS year, total, 1 - measured AS estimated_share,
       days * lasting_error AS bias_sd
FROM solar_totals('observations')
WHERE total NOT NULL AND period NOT NULL AND climate <= 0.1;

-- The totals are taken to be normally distributed, so nine in ten lie above the mean less 1.28155 standard
-- deviations, and nine in ten within 1.645 of the mean. Fewer than three years give no P90.
CREATE TEMP VIEW yearly_p90 AS
SELECT *, CASE WHEN years >= 3 THEN mean - 1.28155 * sd END AS p90,
       nullif(rtrim(
           CASE WHEN years < 10 THEN 'Fewer than ten years give a rough P90 at best. ' ELSE '' END ||
           CASE WHEN estimated_share > 0.1 THEN 'Estimated years vary less than real ones, so the P90 may be too hopeful. ' ELSE '' END ||
           CASE WHEN bias_sd > 0.01 * mean THEN printf('All years may be off by %.0f%% (a 90%% interval).', 100 * 1.645 * bias_sd / mean) ELSE '' END
       ), '') AS note
FROM (SELECT station, count(*) AS years, avg(estimated_share) AS estimated_share, avg(total) AS mean,
             json_extract(error_stats(total, 0), '$.sd') AS sd, avg(bias_sd) AS bias_sd
      FROM yearly_totals GROUP BY station);
