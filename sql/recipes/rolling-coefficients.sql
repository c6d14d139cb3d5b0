-- Ångström's coefficients over the 365 days up to the first of each month, as the view
-- `rolling_coefficients`. A drift in them usually means a drift in an instrument.
CREATE TEMP VIEW rolling_coefficients AS
SELECT station, day, json_extract(fit, '$.n') AS n, json_extract(fit, '$.intercept') AS a,
       json_extract(fit, '$.slope') AS b
FROM (SELECT station, to_day(day) AS day,
             linfit(clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine))
                 OVER (PARTITION BY station ORDER BY julianday(to_day(day)) RANGE 364 PRECEDING) AS fit
      FROM observations)
WHERE day LIKE '%-01' AND json_extract(fit, '$.n') >= 300;
