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

-- Every form at every station, for both objectives.
CREATE VIEW wanted AS
SELECT expected.*, inputs, json_object('model', model, 'objective', objective) AS choice, latitude, day,
       radiation, sunshine, tmax, tmin, tmean, humidity, cloud
FROM expected JOIN solar_models ON name = model JOIN observations USING (station);
CREATE TABLE fits AS
SELECT station, model, objective, solar_fit(choice, latitude, day, radiation, sunshine) AS fit
FROM wanted WHERE inputs = 'sunshine' GROUP BY 1, 2, 3
UNION ALL
SELECT station, model, objective,
       solar_fit(choice, latitude, day, radiation,
                 CASE WHEN inputs LIKE 'sunshine%' THEN sunshine WHEN inputs LIKE 'tmax%' THEN tmax ELSE tmean END,
                 CASE WHEN inputs LIKE '%tmin' THEN tmin WHEN inputs LIKE '%tmean' THEN tmean ELSE humidity END)
FROM wanted WHERE inputs LIKE '%,%' AND inputs NOT LIKE '%,%,%' GROUP BY 1, 2, 3
UNION ALL
SELECT station, model, objective, solar_fit(choice, latitude, day, radiation, sunshine, tmean, humidity)
FROM wanted WHERE inputs = 'sunshine, tmean, humidity' GROUP BY 1, 2, 3
UNION ALL
SELECT station, model, objective, solar_fit(choice, latitude, day, radiation, tmax, tmin, cloud)
FROM wanted WHERE inputs = 'tmax, tmin, cloud' GROUP BY 1, 2, 3;
SELECT model IN ('exponential', 'power', 'temperature_power', 'bristow_campbell'), count(*),
       sum(fit ->> 'n' = n + 0 AND fit ->> 'warnings' = '[]'),
       max(max(abs(fit ->> 'a' - a), ifnull(abs(fit ->> 'b' - b), b <> ''), ifnull(abs(fit ->> 'c' - c), c <> ''),
               ifnull(abs(fit ->> 'd' - d), d <> ''))),
       max(abs(fit ->> 'rmse' - rmse))
FROM fits JOIN expected USING (station, model, objective) WHERE fit ->> 'status' = 'ok' GROUP BY 1;
--> 0|68|68|0±1e-8|0±1e-8
--> 1|32|32|0±1e-4|0±1e-6

-- Each slip is named, at every station that it can be made at.
CREATE VIEW slipped AS
SELECT station, slip, solar_fit('angstrom', latitude * iif(slip = 'wrong sign', -1, 1), day,
       from_mj(radiation, iif(slip LIKE '%²' OR slip = 'langley', slip, 'MJ/m2')),
       to_number(sunshine) * CASE slip WHEN 'tenths' THEN 10 WHEN 'minutes' THEN 60 ELSE 1 END) AS fit
FROM observations, (SELECT column1 AS slip FROM (VALUES ('J/cm²'), ('kWh/m²'), ('W/m²'), ('Wh/m²'), ('kJ/m²'), ('langley'),
                                                        ('tenths'), ('minutes'), ('wrong sign')))
WHERE station <> 'chakwal' GROUP BY 1, 2;
SELECT count(*), group_concat(iif(json_array_length(fit, '$.warnings') = 1 AND fit ->> 'warnings' LIKE '% ' || slip || '%'
           AND (fit ->> 'status' = 'ok' OR fit ->> 'message' LIKE '% ' || slip || '%'), NULL, station || ' ' || slip || fit))
FROM slipped;
--> 36|
