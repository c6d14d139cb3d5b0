-- Every unit that solar_read knows, against its definition: a mile is 1,609.344 m, a nautical mile 1,852 m, a foot 0.3048 m,
-- a langley 4.184 J/cm² and a Btu 1,055.056 J. The data are made up.
CREATE TABLE units(variable, unit, given, wanted);
INSERT INTO units VALUES
    ('radiation', 'MJ/m2', 18, 18), ('radiation', 'kWh/m2', 5, 18), ('radiation', 'Wh/m2', 5000, 18), ('radiation', 'kJ/m2', 18000, 18),
    ('radiation', 'J/m2', 18e6, 18), ('radiation', 'J/cm2', 1800, 18), ('radiation', 'langley', 500, 20.92),
    ('radiation', 'Btu/ft2', 1000, 1.055056 / 0.3048 / 0.3048), ('radiation', 'W/m2', 250, 21.6), ('radiation', 'kW/m2', 0.25, 21.6),
    ('sunshine', 'h', 6, 6), ('sunshine', 'min', 330, 5.5), ('sunshine', 's', 19800, 5.5),
    ('tmax', 'C', 30, 30), ('tmax', 'F', 86, 30), ('tmax', 'K', 303.15, 30), ('tmax', '0.1 F', 860, 30),
    ('humidity', '%', 60, 60), ('humidity', 'fraction', 0.6, 60),
    ('cloud', 'oktas', 6, 6), ('cloud', 'tenths', 5, 4), ('cloud', '%', 75, 6), ('cloud', 'fraction', 0.75, 6),
    ('elevation', 'm', 500, 500), ('elevation', 'ft', 1000, 304.8),
    ('precipitation', 'mm', 3, 3), ('precipitation', 'cm', 3, 30), ('precipitation', 'in', 2, 50.8), ('precipitation', '0.01 in', 200, 50.8),
    ('wind', 'm/s', 5, 5), ('wind', 'km/h', 18, 5), ('wind', 'km/day', 432, 5), ('wind', 'mph', 10, 16093.44 / 3600), ('wind', 'knots', 10, 18520.0 / 3600);
CREATE VIEW given AS SELECT rowid AS station, '2020-06-15' AS day, given AS reading, 10 AS tmin FROM units;
SELECT count(*), group_concat(iif(abs(found / wanted - 1) < 1e-5, NULL, variable || ' in ' || unit)) FROM (
    SELECT units.*, CASE variable WHEN 'radiation' THEN radiation WHEN 'sunshine' THEN sunshine WHEN 'tmax' THEN tmax WHEN 'humidity' THEN humidity
                                  WHEN 'cloud' THEN cloud WHEN 'elevation' THEN elevation WHEN 'precipitation' THEN precipitation ELSE wind END AS found
    FROM units, solar_read('table:given', json_object('columns', json_object(variable, 'reading'), 'units', json_object(variable, unit))) AS r
    WHERE r.station + 0 = units.rowid);
--> 34|

-- Under the heading "Month", the order is the one that puts every date on a first.
CREATE VIEW european AS SELECT column1 AS Month, 5 AS sunshine FROM (VALUES ('01/01/2020'), ('01/02/2020'), ('01/03/2020'));
CREATE VIEW american AS SELECT column1 AS Month, 5 AS sunshine FROM (VALUES ('01/01/2020'), ('02/01/2020'), ('03/01/2020'));
SELECT group_concat(day, ' ') FROM solar_read('table:european') UNION ALL SELECT group_concat(day, ' ') FROM solar_read('table:american');
--> 2020-01 2020-02 2020-03
--> 2020-01 2020-02 2020-03
