.import --csv $SHARED/stations/daily.csv observations
.import --csv $SHARED/expected/diffuse-mannheim.csv expected
SELECT count(*), sum(got_n = n + 0), max(abs(got - rmse)) FROM (
    SELECT n, rmse, rmse(diffuse(model, latitude, day, radiation), diffuse) AS got,
           count(diffuse(model, latitude, day, radiation) + to_number(diffuse)) AS got_n
    FROM expected, observations WHERE station = 'mannheim' GROUP BY model);
--> 7|7|0±1e-8

.import --csv $SHARED/expected/tilted.csv planes
SELECT count(*), sum(abs(tilted(latitude, day, radiation, tilt, albedo, diffuse) - tilted) < 0.002) FROM planes;
--> 24|24
