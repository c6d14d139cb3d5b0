-- Ångström's coefficients for each season of `observations`, as the view `seasonal_fits`.
CREATE TEMP VIEW seasonal_fits AS
SELECT station, season, json_extract(fit, '$.n') AS n, json_extract(fit, '$.a') AS a,
       json_extract(fit, '$.b') AS b, json_extract(fit, '$.rmse') AS rmse, fit
FROM (SELECT station, substr('DJFMAMJJASON', 1 + substr(to_day(day), 6, 2) % 12 / 3 * 3, 3) AS season,
             solar_fit('angstrom', latitude, day, radiation, sunshine) AS fit
      FROM observations
      GROUP BY station, season);
