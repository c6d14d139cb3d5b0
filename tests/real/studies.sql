.import --csv $SHARED/stations/daily.csv observations
.import --csv $SHARED/expected/compare.csv expected
CREATE TABLE shuffled AS SELECT * FROM observations ORDER BY rowid * 7919 % 10007;
CREATE TABLE compared AS SELECT * FROM solar_compare('shuffled');
SELECT count(*), sum(c.n = e.n + 0 AND (rank NOT NULL) = ranked + 0), max(abs(c.rmse - e.rmse))
FROM expected AS e JOIN compared AS c USING (station, model);
--> 50|50|0±1e-5

-- `combined` against the best of the sixteen forms: at most 0.97 at each station, and 0.93 overall.
SELECT count(*), max(ratio) <= 0.97, exp(avg(ln(ratio))) <= 0.93
FROM (SELECT rmse / (SELECT min(rmse + 0) FROM expected WHERE station = c.station AND ranked = '1') AS ratio
      FROM compared AS c WHERE model = 'combined');
--> 5|1|1

-- On single years it beats `cubic` at every station on average, and never trails it by 1%.
CREATE VIEW years AS SELECT station || substr(day, 1, 4) AS year, * FROM observations;
SELECT count(*), max(mean) < 0.97, max(worst) < 1.01 FROM (
    SELECT avg(ratio) AS mean, max(ratio) AS worst FROM (
        SELECT station, sum(rmse * (model = 'combined')) / sum(rmse * (model = 'cubic')) AS ratio
        FROM solar_compare('years', '{"columns":{"station":"year"},"models":["cubic","combined"]}')
        WHERE n > 330 GROUP BY station HAVING count(*) = 2)
    GROUP BY substr(station, 1, 4));
--> 4|1|1

-- Every fifth month is hidden: 87 to 93% lie within their intervals, and winter is like summer.
CREATE TABLE hidden AS
SELECT station, day, latitude, sunshine, tmax, tmin, tmean, humidity, cloud, radiation AS truth,
       iif((substr(day, 1, 4) * 12 + substr(day, 6, 2)) % 5 = 0, NULL, radiation) AS radiation
FROM observations;
SELECT avg(inside), avg(inside) FILTER (WHERE month IN (12, 1, 2)) - avg(inside) FILTER (WHERE month IN (6, 7, 8))
FROM (SELECT station, substr(day, 6, 2) + 0 AS month, truth + 0 BETWEEN low AND high AS inside
      FROM solar_fill('hidden') JOIN hidden AS h USING (station, day) WHERE h.radiation IS NULL AND truth <> '')
GROUP BY station;
--> 0.9±0.03|0±0.05
--> 0.9±0.03|0±0.05
--> 0.9±0.03|0±0.05
--> 0.9±0.03|0±0.05
--> 0.9±0.03|0±0.05

-- Belo Horizonte has no radiation, and one day of 39.2 h.
CREATE VIRTUAL TABLE temp.belo USING station_file('$SHARED/stations/inmet-belo-horizonte.csv');
CREATE TABLE filled AS SELECT * FROM solar_fill('belo', '{"latitude":-19.934,"columns":{"day":"Data Medicao",
    "sunshine":"INSOLACAO TOTAL, DIARIO(h)","tmax":"TEMPERATURA MAXIMA, DIARIA(°C)","tmin":"TEMPERATURA MINIMA, DIARIA(°C)"}}');
SELECT count(*), sum(source = 'fao56'), count(low),
       (SELECT source FROM filled JOIN belo ON day = [Data Medicao] WHERE [INSOLACAO TOTAL, DIARIO(h)] = 39.2)
FROM filled;
--> 11323|11077|0|hargreaves_inland
