-- A plain import: every column is TEXT, and a blank is ''.
.import --csv $SHARED/stations/daily.csv observations
.import --csv $SHARED/expected/fits.csv expected

SELECT station, fit ->> 'n' - n, fit ->> 'intercept' - a, fit ->> 'slope' - b
FROM (SELECT station, linfit(clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine)) AS fit
      FROM observations GROUP BY station)
JOIN expected USING (station) WHERE model = 'angstrom' AND objective = 'ratio' ORDER BY station;
--> de-bilt|0|0±1e-8|0±1e-8
--> dublin|0|0±1e-8|0±1e-8
--> hong-kong|0|0±1e-8|0±1e-8
--> mannheim|0|0±1e-8|0±1e-8
