-- SIMULATED stations that each lack something, or have something wrong. Read fixtures/simulated.sql first.
CREATE TABLE "my stations"(station, day, latitude, radiation, sunshine, tmax, tmin);
INSERT INTO "my stations"
SELECT 'A <b>&''é', day, latitude, radiation, sunshine, tmax, tmin FROM simulated WHERE day < '2014'
UNION ALL SELECT 'Only sunshine', day, latitude, NULL, sunshine, NULL, NULL FROM simulated WHERE day < '2013'
UNION ALL SELECT 'Only temperatures', date(day, '182 days'), -latitude, NULL, NULL, tmax, tmin FROM simulated WHERE day < '2012'
UNION ALL SELECT 'Only radiation', day, latitude, radiation, NULL, NULL, NULL FROM simulated WHERE day < '2012'
UNION ALL SELECT 'Wrong unit', day, latitude, radiation * 100, sunshine, NULL, NULL FROM simulated WHERE day < '2012'
UNION ALL SELECT 'Polar', day, 80, clearness(latitude, day, radiation) * extraterrestrial(80, day),
                 sunshine_ratio(latitude, day, sunshine) * daylength(80, day), NULL, NULL FROM simulated WHERE day < '2012'
UNION ALL SELECT 'One row', '2020-06-15', 10, 20, 8, NULL, NULL
UNION ALL SELECT NULL, NULL, NULL, NULL, NULL, NULL, NULL;
