# What publishers' real downloads have and tidy samples lack. The data are simulated, and the
# answers are by hand.
. tests/shell/checks.inc

# rows COLUMNS LINE...: reads a file of those lines, and answers on one line.
rows() {
    columns=$1
    shift
    printf '%s\n' "$@" >"$SCRATCH/file"
    again "$columns"
}

again() {
    sql :memory: "SELECT $1 FROM solar_read('$SCRATCH/file')" | tr '\n' ' '
}

# Short and long lines.
expect "the Met Office: a moved site, a short row, a closed site" "52.4|18.0|1.0|4.0 52.4|18.0|2.0| 52.4|18.0|1.0|5.0 " \
    "$(rows 'latitude, elevation, precipitation, sunshine' 'Saltby' 'Location 654300E 294600N 25m amsl to July 2007' \
        '& from Sept 2007 653000E 293800N, Lat 52.4 Lon 1.7, 18m amsl' '   yyyy  mm   tmax    tmin      af    rain     sun' \
        '              degC    degC    days      mm   hours' '   1945   3    9.6     2.6       0    31.0   124.0' \
        '   1945   4   11.8     4.1       1    60.0' '   1945   5   15.6     8.6       0    31.0   155.0$' 'Site closed')"
expect "Canada's days to come" "4|1 " "$(rows 'count(*), count(tmax)' '"Climate Identifier","999S001"' '' \
    '"Date/Time","Year","Month","Day","Max Temp (°C)","Max Temp Flag"' '"2015-01-01","2015","01","01","-2.2",""' \
    '"2015-01-02","2015","01","02"' '"2015-01-03","2015","01","03"' '"2015-01-04","2015","01","04"')"
expect "Korea's missing comma" "998|5.9|-1.7 " "$(rows 'DISTINCT station, tmax, tmin' \
    '지점번호,지점명,일시,평균기온(℃),최고기온(℃),최고기온시각,최저기온(℃),최저기온시각일교차' \
    998,가람,2020-01-01,1.2,5.9,14:53,-1.7,06:29,7.6 998,가람,2020-01-02,1.2,5.9,14:53,-1.7,06:29,7.6)"
expect "a comment after a row" "3|52.5 " "$(rows 'count(*), sum(radiation)' 'year day radn maxt mint' '2002 1 17.5 27 14' \
    '2002 2 17.5 27 14 ! 2 days, estimated' '2002 3 17.5 27 14')"
site='@ INSI      LAT     LONG  ELEV'
names='@DATE  SRAD  TMAX  TMIN  RAIN'
expect "DSSAT's nameless values and remarks" "3|6.0 " "$(rows 'count(*), sum(precipitation)' "$names" \
    '82001   5.9  24.4  15.6   1.0' '82002   5.9  24.4  15.6   2.0  12.0  88.1' '82003        24.4  15.6   3.0  estimated')"
expect "DSSAT's blanks about the site, and a comment" "|29.5|-82.5||2 " "$(rows 'station, latitude, longitude, elevation, count(*)' "$site   TAV" \
    '         29.500  -82.500        20.9' "$names" '82001   5.9  24.4  15.6   1.0' '* patched' '82002   5.9  24.4  15.6   1.0')"
expect "CABO with commas" "51.97|1989-01-02|1.88 " "$(rows 'latitude, max(day), radiation' '* Simulated' 5.67,51.97,7,0,0 \
    1,1989,1,900,2.9,8.4,0.8,4.4,0.6 1,1989,2,1880,2.9,8.4,0.8,4.4,0.6)"
expect "blanks after tabs" "2101|22.5 " "$(rows 'count(*), max(radiation)' "$(printf 'year\tday\tradn\tmaxt\tmint\n'
    awk 'BEGIN { for (i = 0; i < 2100; i++) printf "%d\t%d\t20\t25\t9\n", 1960 + i / 300, 1 + i % 300 }')" '1970 1 22.5 25 9')"
expect "PVGIS, padded by a spreadsheet" "2019-04-30|8.64 " "$(rows 'day, round(radiation, 6)' 'Longitude (decimal degrees): 2,,,,' \
    'month,year,,,' "$(seq -f '%g,2019,,,' 12)" 'time(UTC),T2m,RH,G(h),WS10m' "$(seq -f '20190430:%02g00,9.5,70,100,2' 0 23)")"
expect "EnergyPlus without its comments" "1994-06-30|8.64 " "$(rows 'day, round(radiation, 6)' \
    LOCATION,Lindenau,-,AUT,Simulated,999010,48.35,15.12,1.0,312.0 'DESIGN CONDITIONS,0' 'DATA PERIODS,1,1,Data,Sunday, 6/30, 6/30' \
    "$(seq -f '1994,6,30,%g,60,?9,14.9,12.3,87,97700,0,1322,359,100,0,50' 24)")"

# Joined files, and line ends.
expect "joined DSSAT files" "ZZAA|10.0|1982-01-01 ZZAA|10.0|1982-01-02 9ZZB|-20.0|1982-01-01 " "$(rows 'station, latitude, day' \
    '*WEATHER : A' "$site" '  ZZAA   10.000   30.000    10' "$names" '82001   5.9  24.4  15.6   1.0' '82002   5.9  24.4  15.6   1.0' \
    '*WEATHER : B' "$site" '  9ZZB  -20.000   30.000    10' "$names" '82001   5.9  24.4  15.6   1.0')"
head -n 6 "$SCRATCH/file" | tr '\n' '\r' >"$SCRATCH/ends" && mv "$SCRATCH/ends" "$SCRATCH/file"
expect "lines that end in CR" "10.0|1982-01-01 " "$(again 'max(latitude), min(day)')"
tr '\r' '\n' <"$SCRATCH/file" | awk '{ printf "%s\r\r\n", $0 }' >"$SCRATCH/ends" && mv "$SCRATCH/ends" "$SCRATCH/file"
expect "lines that end in CR CR LF" "10.0|1982-01-01 " "$(again 'max(latitude), min(day)')"
expect "joined sheets" "Alto|1.0 Alto|2.0 Bajo|3.0 " "$(rows 'station, sunshine' 'Station: Alto' 'date,sun (h)' 2020-01-01,1 2020-01-02,2 \
    'Station: Bajo' 'date,sun (h)' 2020-01-01,3)"
expect "hours, and then days" "*line 7 is of a second table*" "$(rows day 'time,temperature_2m (°C)' 2020-01-01T00:00,1 2020-01-01T01:00,1 \
    2020-01-01T02:00,1 '' 'time,temperature_2m_max (°C),precipitation_sum (mm)' 2020-01-01,1,0)"

# Flags and codes.
expect "CABO's flags under the station's number" "1989-02-12|1.88 1989-02-13|5.73 " "$(rows 'day, radiation' '* Simulated' \
    '   5.67  51.97     7.  -0.18 -0.55' '   1 1989  43     1.   1.0   1.0   3.000   1.0   3.0' \
    '   1 1989  43  1880.   2.0   8.0   0.810   4.0   0.6' '   1 1989  44  5730.   1.0   3.0   0.520   2.0   1.0')"
expect "POWER's old code, at one point" "|-27.5| |-27.5|20.0 " "$(rows 'station, latitude, radiation' 'Location: Latitude  -27.5   Longitude 151.8' \
    'ALLSKY_SFC_SW_DWN Simulated (MJ/m^2/day)' LAT,LON,YEAR,DOY,ALLSKY_SFC_SW_DWN -27.5,151.8,2015,1,-99 -27.5,151.8,2015,2,20)"
expect "Japan's dry days" "0.0 1.5  " "$(rows precipitation ',北,北' '年月日,平均気温(℃),降水量の合計(mm)' ',,' 2021/1/1,5,-- 2021/1/2,5,1.5 2021/1/3,5,///)"
expect "Hong Kong's title, and 29 February 1900" "King's Park|1900-02-28|10.5 King's Park|1900-03-01|10.5 " "$(rows 'station, day, radiation' \
    "\"Global Solar Radiation (MJ/m²) - King's Park\"" '年/Year,月/Month,日/Day,數值/Value' 1900,2,28,10.5 '1900,2,29,***' 1900,3,1,10.5)"
expect "an impossible date" "*file' line 3, column 'date', has '2021-02-30', *; mend or remove that row*" \
    "$(rows day 'date,sun (h)' 2021-02-28,1 2021-02-30,2 2021-03-01,3)"
expect "two digits, across 1936" "*line 3*write the years with four*" "$(rows day 'date,sun (h)' 12/31/35,1 1/1/36,2)"
expect "decimal commas after years of blanks" "22.125 " "$(rows 'max(tmean)' 'date;sun (h);tmean (C)' \
    "$(sql :memory: "WITH n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n LIMIT 2100) SELECT date('1961-01-01', i || ' days') || ';;' FROM n")" \
    '1970-01-01;,8;22,125')"

# Other sets of columns, and other units.
expect "NOAA behind an index" "10.0|6.35 " "$(rows 'DISTINCT tmax, precipitation' ,DATE,STATION,PRCP,TMAX \
    0,2020-01-01,USW00000001,0.25,50 1,2020-01-02,USW00000001,0.25,50)"
expect "NOAA's months" "20.0|2.5654 " "$(rows 'tmax, round(precipitation, 4)' STATION,DATE,PRCP,TMAX,TMIN USW00000001,2020-06,3.03,68.0,50.9)"
expect "NOAA's whole degrees Celsius" "31.0|12.5 " "$(rows 'tmax, precipitation' STATION,DATE,PRCP,TMAX INM00000001,2020-01-01,12.5,31.0)"
expect "NOAA's old codes" "| " "$(rows 'latitude, tmax' STATION,LATITUDE,DATE,PRCP,TMAX GHCND:USW00000001,unknown,20000101,25,9999)"
expect "CoAgMET in Fahrenheit" "30.0|15.0 " "$(rows 'DISTINCT tmax, tmin' name,date,tmax,tmin,solar,windrun,et_asce \
    zzz09,2021-06-25,86,59,270,120,0.3 zzz09,2021-06-26,86,59,270,120,0.3)"
expect "CoAgMET in winter" "*column 'tmax' has no unit*could be in °C or °F*" "$(rows tmax name,date,tmax,tmin,solar,windrun,et_asce \
    zzz09,2021-01-25,41,23,110,120,0.04 zzz09,2021-01-26,41,23,110,120,0.04)"
expect "and with the unit given" "5.0|-5.0" \
    "$(sql :memory: "SELECT DISTINCT tmax, tmin FROM solar_read('$SCRATCH/file', '{\"units\":{\"tmax\":\"F\"}}')")"
expect "the DWD's old names" "2.5|4.4|1.2 " "$(rows 'sunshine, tmax, tmean' \
    'STATIONS_ID; MESS_DATUM; LUFTTEMPERATUR; LUFTTEMPERATUR_MAXIMUM;SONNENSCHEINDAUER;eor' '99;18900101;1.2;4.4;2.5;eor')"
expect "Météo-France's months" "2020-01|10.0|5.0|2.0 " "$(rows 'day, radiation, sunshine, precipitation' \
    'NUM_POSTE;NOM_USUEL;AAAAMM;RR;INST;GLOT' '01999002;VAL;202001;62.0;9300;31000')"
expect "INMET's two rows a day" "2000-01-01|3.5|28.1|17.2|6.5 " "$(rows 'day, precipitation, tmax, tmin, sunshine' \
    'Estacao;Data;Hora;Precipitacao;TempMaxima;TempMinima;Insolacao;' '89999;01/01/2000;0000;;28.1;;6.5;' '89999;01/01/2000;1200;3.5;;17.2;;')"

# People's own sheets.
expect "seconds of arc" "-22.51|-47.5 " "$(rows 'round(latitude, 6), longitude' "Latitude: 22º 30' 36\" sul - Longitude: 47º 30' 00\" oeste" \
    'Data;Insolação (h)' '13/01/2020;5')"
expect "seconds of arc in quotes" "-22.51 " "$(rows 'round(latitude, 6)' "Latitude,\"22°30'36\"\" S\"" '' 'date,sun (h),rain (mm)' '2020-01-13,5,0')"
expect "a long sentence is no longitude" " " "$(rows longitude 'Three lines long,2002' 'date,sun (h),rain (mm)' 2020-01-13,5,0)"
expect "words for nothing" "7.25|0.0| || 1.0|2.0|3.0 " "$(rows 'sunshine, precipitation, tmax' 'date;sun (h);rain (mm);tmax (C)' \
    '2020-01-01;7h15;nil;-99.9' '2020-01-02;k.A.;sin dato;mq' '2020-01-03;1;2;3')"
expect "stray text in a tidy table's extras" "3.0|0.0|0.0 || |0.0|0.0 " "$(rows 'longitude, precipitation, wind' \
    day,sunshine,longitude,precipitation,wind 2020-01-01,1,3,0,0 2020-01-02,2,east,lots,gale 2020-01-03,3,999,T,calm)"
expect "and its reason" "*stray text counts as missing*" "$(sql :memory: "SELECT reason FROM solar_columns('$SCRATCH/file') WHERE name = 'wind'")"

# CABO's rows of flags are told by their values. Reading a full-width digit must not spoil the station's name.
expect "a name beyond ASCII beside such digits" "é|0.0 é|0.5 " "$(rows 'station, precipitation' '* simulated' ' 5.67 51.97 7. -0.18 -0.55' \
    'é 1990 1 2000. 1.0 5.0 0.7 3.0 0.0' 'é 1990 2 2000. 1.0 5.0 0.7 3.0 ０.５')"
