-- Ångström's coefficients for each season of `observations`, as the view `seasonal_fits`.
CREATE TEMP VIEW seasonal_fits AS
SELECT station, season, fit ->> 'n' AS n, fit ->> 'a' AS a, fit ->> 'b' AS b, fit ->> 'rmse' AS rmse, fit
FROM (SELECT station, substr('DJFMAMJJASON', 1 + substr(to_day(day), 6, 2) % 12 / 3 * 3, 3) AS season,
             solar_fit('angstrom', latitude, day, radiation, sunshine) AS fit
      FROM observations
      GROUP BY station, season);
