-- Each station's yearly totals of solar_series('observations'), in MJ/m², as the table `yearly_totals`;
-- and their mean and P90, the total that nine years in ten exceed, as the view `yearly_p90`.
--
-- Estimated years vary less than real ones, so the more of a record is estimated, the more hopeful
-- is its P90. Nor does it allow for a bias that all years share: `bias_sd` is the standard deviation
-- of the model's, and an instrument's is not known.

-- Only complete years: every day has a value, and for at most a tenth of them is it the mere climate.
CREATE TEMP TABLE yearly_totals AS
SELECT station, year_of(day) AS year, sum(radiation * days_in(day)) AS total,
       total(days_in(day) * (source <> 'measured')) / sum(days_in(day)) AS estimated_share,
       total(lasting_error * days_in(day)) AS bias_sd
FROM solar_series('observations')
WHERE radiation NOT NULL AND year NOT NULL
GROUP BY station, year
HAVING sum(days_in(day)) = day_of_year(year || '-12-31')
   AND total(days_in(day) * (source = 'climate')) <= 0.1 * sum(days_in(day));

-- The totals are taken to be normally distributed. It takes three years.
CREATE TEMP VIEW yearly_p90 AS
SELECT *, CASE WHEN years >= 3 THEN mean - 1.28155 * sd END AS p90,
       nullif(rtrim(
           CASE WHEN years < 10 THEN 'Fewer than ten years give a rough P90 at best. ' ELSE '' END ||
           CASE WHEN estimated_share > 0.1 THEN 'Estimated years vary less than real ones, so the P90 may be too hopeful. ' ELSE '' END ||
           CASE WHEN bias_sd > 0.01 * mean THEN printf('All years may be off by %.0f%% (a 90%% interval).', 164.5 * bias_sd / mean) ELSE '' END
       ), '') AS note
FROM (SELECT station, count(*) AS years, avg(estimated_share) AS estimated_share, avg(total) AS mean,
             json_extract(error_stats(total, 0), '$.sd') AS sd, avg(bias_sd) AS bias_sd
      FROM yearly_totals GROUP BY station);
