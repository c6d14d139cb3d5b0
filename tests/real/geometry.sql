.import --csv $SHARED/expected/geometry.csv expected
SELECT count(*), sum(abs(extraterrestrial(latitude, day) - extraterrestrial) < 1e-8),
       sum(abs(daylength(latitude, day) - daylength) < 1e-8)
FROM expected;
--> 80|80|80
