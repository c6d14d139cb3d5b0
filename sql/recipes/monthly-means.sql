-- Monthly means of `observations` (station, day, latitude, radiation, sunshine), as the view
-- `monthly_means`, which solar_fit and solar_compare take like any other table.
-- A month counts if at most 10 of its days lack a possible value, and no more than 4 in a row.
CREATE TEMP VIEW monthly_means AS
WITH days AS (
    SELECT station, latitude, substr(to_day(day), 1, 7) AS month, substr(to_day(day), 9) + 0 AS date,
           avg(to_number(radiation)) AS radiation, avg(to_number(sunshine)) AS sunshine
    FROM observations
    WHERE clearness(latitude, day, radiation) + sunshine_ratio(latitude, day, sunshine) IS NOT NULL
    GROUP BY station, month, date),
  gaps AS (
    SELECT *, date - 1 - lag(date, 1, 0) OVER (PARTITION BY station, month ORDER BY date) AS gap_before,
           strftime('%d', month || '-01', '+1 month', '-1 day') + 0 AS month_length
    FROM days)
SELECT station, month AS day, latitude, count(*) AS days, avg(radiation) AS radiation, avg(sunshine) AS sunshine
FROM gaps
GROUP BY station, month
HAVING month_length - count(*) <= 10 AND max(gap_before) <= 4 AND month_length - max(date) <= 4;
