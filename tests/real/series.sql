-- The floors of docs/accuracy.md. Here `world` has seen the stations; `make world-accuracy` leaves their networks out.
CREATE VIRTUAL TABLE temp.file USING station_file('$SHARED/world/daily.csv');
CREATE TABLE days AS SELECT *, dense_rank() OVER (ORDER BY station) AS number FROM file;
CREATE INDEX by_day ON days(station, day);
CREATE TABLE cases(name, inputs, hidden);
CREATE VIEW shown AS
SELECT station, day, latitude, longitude, elevation, iif(inputs = 's', sunshine, NULL) AS sunshine, iif(inputs = 's', NULL, tmax) AS tmax, tmin,
       iif(inputs = 'tp', precipitation, NULL) AS precipitation, radiation AS truth, network,
       iif(CASE hidden WHEN 'stations' THEN number % 4 = 0 WHEN 'months' THEN (month_of(day) + number) % 5 = 0 ELSE 1 END, NULL, radiation) AS radiation
FROM cases CROSS JOIN days;
CREATE TEMP VIEW scores AS
SELECT exp(avg(ln(ratio))) AS ratio, avg(inside) AS inside FROM (
    SELECT rmse(s.radiation, truth) / rmse(coalesce(angstrom(o.latitude, day, sunshine), solar_estimate('hargreaves_inland', o.latitude, day, tmax, tmin)), truth) AS ratio,
           avg(truth BETWEEN low AND high) AS inside
    FROM solar_series('shown') AS s JOIN kept AS o USING (station, day) GROUP BY station);
CREATE TABLE kept AS SELECT * FROM shown;
CREATE INDEX kept_by_day ON kept(station, day);
CREATE TRIGGER choose AFTER INSERT ON cases BEGIN
    DELETE FROM cases WHERE rowid <> NEW.rowid;
    DELETE FROM kept;
    INSERT INTO kept SELECT * FROM shown WHERE radiation IS NULL AND clearness(latitude, day, truth) + coalesce(sunshine, tmax + tmin) NOT NULL;
END;

INSERT INTO cases VALUES ('no measurements', 's', 'all');
SELECT ratio <= 0.92, inside FROM scores;
--> 1|0.9±0.05
INSERT INTO cases VALUES ('no measurements', 't', 'all');
SELECT ratio <= 0.92, inside FROM scores;
--> 1|0.9±0.05
INSERT INTO cases VALUES ('no measurements', 'tp', 'all');
SELECT ratio <= 0.83, inside FROM scores;
--> 1|0.9±0.05
INSERT INTO cases VALUES ('neighbours', 't', 'stations');
SELECT ratio <= 0.76, inside FROM scores;
--> 1|0.9±0.05
INSERT INTO cases VALUES ('own measurements', 'tp', 'months');
SELECT inside FROM scores;
--> 0.9±0.03

-- On a station's own years, against the best of the literature's forms.
CREATE VIEW long AS SELECT * FROM days WHERE station IN (SELECT station FROM days GROUP BY 1 HAVING count(*) > 1000);
SELECT exp(avg(ln(ratio))) <= limits.column2 FROM (VALUES ('', 0.82), ('"sunshine":null,"tmean":null,"humidity":null,"cloud":null', 0.85)) AS limits,
     (SELECT column1, max(iif(model = 'adaptive', rmse, NULL)) / min(iif(model IN ('adaptive', 'combined'), NULL, rmse)) AS ratio
      FROM (VALUES (''), ('"sunshine":null,"tmean":null,"humidity":null,"cloud":null')), solar_compare('long', '{"also":["adaptive"],"columns":{' || column1 || '}}')
      WHERE rank AND model IN (SELECT name FROM solar_models WHERE kind = 'form') GROUP BY column1, station) USING (column1) GROUP BY column1;
--> 1
--> 1

-- A pyranometer that ran for one season only, at each of the five stations.
CREATE VIRTUAL TABLE temp.five USING station_file('$SHARED/stations/daily.csv');
CREATE TABLE seasonal AS SELECT station || column1 AS station, day, latitude, tmax, tmin, radiation AS truth,
                                iif((month_of(day) - column1 + 12) % 12 < 3, radiation, NULL) AS radiation
                         FROM five, (VALUES (3), (6), (9), (12)) WHERE tmax + tmin + clearness(latitude, day, radiation) NOT NULL;
CREATE INDEX seasonal_by_day ON seasonal(station, day);
SELECT count(*), max(abs(bias)) <= 0.12, min(least) > 0, min(inside) >= 0.8 FROM (
    SELECT avg(f.radiation) / avg(truth) - 1 AS bias, min(f.radiation) AS least, avg(truth BETWEEN low AND high) AS inside
    FROM solar_fill('seasonal') AS f JOIN seasonal USING (station, day) WHERE source <> 'measured' GROUP BY station);
--> 16|1|1|1
