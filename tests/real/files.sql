-- The rows, and one column's count and sum, of each publisher's file, read with no options.
CREATE VIRTUAL TABLE temp.[knmi-de-bilt.txt] USING station_file('$SHARED/stations/knmi-de-bilt.txt');
SELECT count(*), count([Q]), sum([Q]) FROM [knmi-de-bilt.txt];
--> 14610|14610|14339436±1e-6
CREATE VIRTUAL TABLE temp.[dwd-mannheim.txt] USING station_file('$SHARED/stations/dwd-mannheim.txt');
SELECT count(*), count([FG_STRAHL]), sum([FG_STRAHL]) FROM [dwd-mannheim.txt];
--> 13757|13625|14850791±1e-6
CREATE VIRTUAL TABLE temp.[meteireann-dublin.csv] USING station_file('$SHARED/stations/meteireann-dublin.csv');
SELECT count(*), count([g_rad]), sum([g_rad]) FROM [meteireann-dublin.csv];
--> 30467|17930|17038312±1e-6
CREATE VIRTUAL TABLE temp.[hko-sunshine.csv] USING station_file('$SHARED/stations/hko-sunshine.csv');
SELECT count(*), count([數值/Value]), sum([數值/Value]) FROM [hko-sunshine.csv];
--> 23101|23101|119761.0±1e-6
CREATE VIRTUAL TABLE temp.[hko-radiation.csv] USING station_file('$SHARED/stations/hko-radiation.csv');
SELECT count(*), count([數值/Value]), sum([數值/Value]) FROM [hko-radiation.csv];
--> 17076|17076|226335.14±1e-6
CREATE VIRTUAL TABLE temp.[hko-tmax.csv] USING station_file('$SHARED/stations/hko-tmax.csv');
SELECT count(*), count([數值/Value]), sum([數值/Value]) FROM [hko-tmax.csv];
--> 11110|11103|292137.2±1e-6
CREATE VIRTUAL TABLE temp.[power-chakwal.csv] USING station_file('$SHARED/stations/power-chakwal.csv');
SELECT count(*), count([ALLSKY_SFC_SW_DWN]), sum([ALLSKY_SFC_SW_DWN]) FROM [power-chakwal.csv];
--> 9132|9131|46720.08±1e-6
CREATE VIRTUAL TABLE temp.[inmet-belo-horizonte.csv] USING station_file('$SHARED/stations/inmet-belo-horizonte.csv');
SELECT count(*), count([INSOLACAO TOTAL, DIARIO(h)]), sum([INSOLACAO TOTAL, DIARIO(h)]) FROM [inmet-belo-horizonte.csv];
--> 11323|11078|73994.8±1e-6
CREATE VIRTUAL TABLE temp.[dwd-wuerzburg-10min.txt] USING station_file('$SHARED/stations/dwd-wuerzburg-10min.txt');
SELECT count(*), count([GS_10]), sum([GS_10]) FROM [dwd-wuerzburg-10min.txt];
--> 52704|52671|436300.5±1e-6
CREATE VIRTUAL TABLE temp.[weatherlink-tab.txt] USING station_file('$SHARED/stations/weatherlink-tab.txt');
SELECT count(*), count([Temp Out]), sum([Temp Out]) FROM [weatherlink-tab.txt];
--> 35|35|934.2±1e-6
CREATE VIRTUAL TABLE temp.[weatherlink-aligned.txt] USING station_file('$SHARED/stations/weatherlink-aligned.txt');
SELECT count(*), count([Solar Rad.]), sum([Solar Rad.]) FROM [weatherlink-aligned.txt];
--> 260|260|22236±1e-6
CREATE VIRTUAL TABLE temp.[toa5-daily.dat] USING station_file('$SHARED/stations/toa5-daily.dat');
SELECT count(*), count([AirT_Max]), sum([AirT_Max]) FROM [toa5-daily.dat];
--> 57|57|1056.867±1e-6

-- Each service's recipe gives the values of the tidy file.
CREATE VIRTUAL TABLE temp.file USING station_file('$SHARED/stations/daily.csv');
CREATE TEMP TABLE tidy AS SELECT * FROM file;

CREATE VIRTUAL TABLE temp.raw USING station_file('$SHARED/stations/knmi-de-bilt.txt');
.read sql/recipes/knmi.sql
SELECT count(*), sum(ifnull(abs(o.radiation - t.radiation) < 1e-9, o.radiation IS t.radiation)
           AND ifnull(abs(o.sunshine - t.sunshine) < 1e-9, o.sunshine IS t.sunshine)
           AND ifnull(abs(o.tmax - t.tmax) < 1e-9, o.tmax IS t.tmax)
           AND ifnull(abs(o.tmin - t.tmin) < 1e-9, o.tmin IS t.tmin)
           AND ifnull(abs(o.tmean - t.tmean) < 1e-9, o.tmean IS t.tmean)
           AND ifnull(abs(o.humidity - t.humidity) < 1e-9, o.humidity IS t.humidity)
           AND ifnull(abs(o.cloud - t.cloud) < 1e-9, o.cloud IS t.cloud))
FROM observations AS o JOIN tidy AS t USING (day) WHERE t.station = 'de-bilt';
--> 14610|14610
DROP TABLE raw;
DROP TABLE observations;

CREATE VIRTUAL TABLE temp.raw USING station_file('$SHARED/stations/dwd-mannheim.txt');
.read sql/recipes/dwd.sql
SELECT count(*), sum(ifnull(abs(o.radiation - t.radiation) < 1e-9, o.radiation IS t.radiation)
           AND ifnull(abs(o.sunshine - t.sunshine) < 1e-9, o.sunshine IS t.sunshine)
           AND ifnull(abs(o.diffuse - t.diffuse) < 1e-9, o.diffuse IS t.diffuse))
FROM observations AS o JOIN tidy AS t USING (day) WHERE t.station = 'mannheim';
--> 13757|13757
DROP TABLE raw;
DROP TABLE observations;

CREATE VIRTUAL TABLE temp.raw USING station_file('$SHARED/stations/meteireann-dublin.csv');
.read sql/recipes/met-eireann.sql
SELECT count(*), sum(ifnull(abs(o.radiation - t.radiation) < 1e-9, o.radiation IS t.radiation)
           AND ifnull(abs(o.sunshine - t.sunshine) < 1e-9, o.sunshine IS t.sunshine)
           AND ifnull(abs(o.tmax - t.tmax) < 1e-9, o.tmax IS t.tmax)
           AND ifnull(abs(o.tmin - t.tmin) < 1e-9, o.tmin IS t.tmin))
FROM observations AS o JOIN tidy AS t USING (day) WHERE t.station = 'dublin';
--> 18049|18049
DROP TABLE raw;
DROP TABLE observations;

CREATE VIRTUAL TABLE temp.raw USING station_file('$SHARED/stations/power-chakwal.csv');
.read sql/recipes/nasa-power.sql
SELECT count(*), sum(ifnull(abs(o.radiation - t.radiation) < 1e-9, o.radiation IS t.radiation)
           AND ifnull(abs(o.tmax - t.tmax) < 1e-9, o.tmax IS t.tmax)
           AND ifnull(abs(o.tmin - t.tmin) < 1e-9, o.tmin IS t.tmin)
           AND ifnull(abs(o.tmean - t.tmean) < 1e-9, o.tmean IS t.tmean)
           AND ifnull(abs(o.humidity - t.humidity) < 1e-9, o.humidity IS t.humidity))
FROM observations AS o JOIN tidy AS t USING (day) WHERE t.station = 'chakwal';
--> 9132|9132
DROP TABLE raw;
DROP TABLE observations;

-- A WeatherLink export has one whole day, 12 February 2021.
CREATE VIRTUAL TABLE temp.raw USING station_file('$SHARED/stations/weatherlink-aligned.txt');
.parameter set :latitude 43
.parameter set :longitude 0
.parameter set :date_order dmy
.parameter set :utc_offset 0
.parameter set :degrees C
.read sql/recipes/weatherlink.sql
SELECT radiation / (SELECT sum([Solar Rad.]) * 600 / 1e6 FROM raw WHERE Date = '12/02/21'), tmax > tmin
FROM observations WHERE day = '2021-02-12';
--> 1±1e-9|1
