# solar_read on files and folders. The data are made up, and the answers are by hand.
. tests/shell/checks.inc

# write NAME LINE...
write() {
    name=$SCRATCH/$1
    shift
    mkdir -p "$(dirname "$name")"
    printf '%s\n' "$@" >"$name"
}

# rows COLUMNS SOURCE [OPTIONS]: on one line.
rows() {
    sql :memory: "SELECT $1 FROM solar_read('$SCRATCH/$2', '${3:-}')" | tr '\n' ' '
}

write sheet.csv 'Estación:;La Vega' 'Latitud:;33°30'"'"' S;Altitud (m):;520' '' 'Fecha;Radiación;Tmáx' ';kWh/m²;°C' \
    '13/01/2020;7,5;30,5' '14/01/2020;;31' '15/01/2020;5;29' ';;'
expect "a title block and a row of units" "La Vega|-33.5|520.0|2020-01-13|27.0|30.5 *|2020-01-15|18.0|29.0 " \
    "$(rows 'station, latitude, elevation, day, radiation, tmax' sheet.csv)"
write wide.csv "Durée d'insolation (heures)" 'Année;J;F;M;A;M;J;J;A;S;O;N;D' '2021;31;56;93;120;155;180;217;248;270;310;330;372'
expect "twelve initials under a title" "12|78.0 " "$(rows 'count(*), sum(sunshine)' wide.csv)"
write days.csv 'Global radiation (MJ/m2)' 'Year,Day,Jan,Feb,Mar' 2021,28,1,2,3 2021,29,4,,5 2021,30,6,,7
expect "days by months" "7|2021-03-30 " "$(rows 'count(*), max(day)' days.csv)"
for top in 'Date,Temperatura (°C),,Humedad (%),' ',Temperatura (°C),,Humedad (%),'; do
    write merged.csv "$top" "$([ "${top%%,*}" ] || echo Date),Max,Min,Max,Min" 2020-01-01,9,1,90,40 2020-01-02,9,1,90,40
    expect "merged headings: $top" "9.0|1.0||90.0|40.0 " "$(rows 'DISTINCT tmax, tmin, tmean, humidity_max, humidity_min' merged.csv)"
done
write merged.csv 'Date,Temperature (°C),,Sun' ',Max,Min,min' 2020-01-01,9,1,90 2020-01-02,9,1,90
expect "merged headings among units" "9.0|1.0||1.5 " "$(rows 'DISTINCT tmax, tmin, tmean, sunshine' merged.csv)"

# Several files.
write joined/sun.csv 'date,sun (h)' 2020-01-01,1 2020-01-02,2
write joined/temp.csv 'date,tmax (C),sun (min)' 2020-01-02,5,120 2020-01-03,6,
write joined/README.txt 'Readings from the roof.' '' 'Ask at the desk, in room 5, for more.'
expect "joined by day" "2020-01-01|1.0| 2020-01-02|2.0|5.0 2020-01-03||6.0 " "$(rows 'day, sunshine, tmax' joined)"
expect "notes are shown as left" "0|1" "$(sql :memory: "SELECT count(variable), count(reason) > 0 FROM solar_columns('$SCRATCH/joined') WHERE file LIKE '%README%'")"
write joined/zenith.csv 'date,sun (h)' 2020-01-02,3
expect "files that disagree" "*sun.csv' and '*zenith.csv' disagree on the sunshine of 2020-01-02, with 2 and 3;*" "$(rows day joined)"
expect "a station in each file" "sun temp zenith " "$(rows 'DISTINCT station' joined '{"columns":{"station":"file"}}')"
write joined/zenith.csv 'date,sun (h)' 2020-01-04,3 2020-01-05,3 2020-01-06,3 2020-01-07,3,4,5 2020-01-08,3
expect "a broken file is not passed over" '*zenith.csv'"'"' line 5 has 4 fields*' "$(rows 'count(*)' joined)"
write joined/zenith.csv 'month,sun (h)' Jan,3 Feb,4
expect "months beside days" "*zenith.csv' has months and '*temp.csv' has days*" "$(rows day joined)"
write hours/a.csv 'time,temp (C)' '2020-01-01 10:00,1' '2020-01-01 11:00,2'
write hours/b.csv 'time,temp (C)' '2020-01-01 10:00,1' '2020-01-01 11:00,4'
expect "loggers that disagree" "*a.csv' and '*b.csv' disagree on the t*" "$(rows day hours)"

# NASA POWER, in each community's unit: 18 MJ/m² is 5 kWh/m², or 208.33 W/m².
power() {
    write "power/$1.csv" '-BEGIN HEADER-' "Location: Latitude  $1   Longitude 30.5" "ALLSKY_SFC_SW_DWN   Shortwave ($2)" \
        '-END HEADER-' YEAR,DOY,ALLSKY_SFC_SW_DWN "2020,60,$3" 2020,61,-999
}
power 10 'MJ/m^2/day' 18
power 11 'kW-hr/m^2/day' 5
power 12 'W/m^2' 208.3333
expect "points are stations" "10, 30.5|18.0|2 11, 30.5|18.0|2 12, 30.5|18.0|2 " "$(sql :memory: "SELECT station, round(sum(radiation), 3), count(*)
    FROM solar_read('$SCRATCH/power') GROUP BY 1" | tr '\n' ' ')"
write monthly.csv PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN \
    ALLSKY_SFC_SW_DWN,2020,2,3,4,5,6,7,7,6,5,4,3,2,4.5 T2M_MAX,2020,9,9,9,9,9,9,9,9,9,9,9,9,9
expect "no unit, and a month's record" "16.2|0 " "$(rows 'round(avg(radiation), 3), count(tmax)' monthly.csv)"

write knmi.txt '# STN      LON(east)   LAT(north)     ALT(m)  NAME' '# 235:  4.781  52.928  1.20  DE KOOY' '# 260   5.180  52.100  -1.90  De Bilt' \
    '# STN,YYYYMMDD,   SQ,   RH,   NG' '  235,20200101,   -1,   -1,    9' '  260,20200101,   15,   21,    8' '  999,20200101,   15,   21,    8'
expect "KNMI's stations" "235|52.928|1.2|0.0|0.0| 260|52.1|-1.9|1.5|2.1|8.0 999|||1.5|2.1|8.0 " \
    "$(rows 'station, latitude, elevation, sunshine, precipitation, cloud' knmi.txt)"

write dwd/produkt_klima.txt 'STATIONS_ID;MESS_DATUM; TXK;eor' '  44;20200101; 5.5;eor' '  44;20200102; 6.5;eor'
write dwd/Metadaten_Geographie_00044.txt 'Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname' \
    '  44;  40.00; 52.9000;  8.2000;19690101;20070131;Nirgends' '  44;  44.00; 52.9336;  8.2370;20070201;        ;Nirgends'
write dwd/Metadaten_Fehlwerte_00044.txt 'Stations_ID;Parameter;Von_Datum;Bis_Datum;Anzahl;eor;' '44;TXK;01.01.2019;02.01.2019;2;eor;' '1;2;3;4;5;6;7;8;9;10'
expect "the DWD's notes give the position" "44|52.9336|44.0|5.5 44|52.9336|44.0|6.5 " "$(rows 'station, latitude, elevation, tmax' dwd)"

noaa() {
    write noaa.csv STATION,NAME,DATE,PRCP,TMAX "$1,X,2020-01-01,$2" "$1,X,2020-01-02,$2"
    rows 'DISTINCT precipitation, tmax' noaa.csv
}
expect "NOAA's three systems" "6.35|10.0 2.5|5.5 2.5|5.0 " "$(noaa USW00000001 0.25,50)$(noaa USW00000001 2.5,5.5)$(noaa USW00000001 25,50)"
expect "a sheet in capitals is not NOAA's" "0.25|20.0 " "$(noaa Farm 0.25,20)"

write jma.csv '模擬データ' '' ',北,北,南' '年月日,日照時間(時間),日照時間(時間),日照時間(時間)' ',,品質情報,' '2021年1月1日,2.5,8,3.5' '2021年1月2日,×,1,4.5'
expect "stations side by side" "北|2.5 北| 南|3.5 南|4.5 " "$(rows 'station, sunshine' jma.csv)"

write cabo.976 '* Simulated' '   5.67  51.97     7.   0.18  0.55' '-999 1976   1     1     1     1       3     1     1' \
    '   1 1976   1   2.2   2.0   9.7   0.730   3.6  12.1' '   1 1976   2   2.4   2.0   9.7   0.730   3.6  12.1'
expect "CABO's flags and sunshine" "1976-01-01|2.2||9.7 1976-01-02|2.4||9.7 " "$(rows 'day, sunshine, radiation, tmax' cabo.976)"

write prose.txt 'A letter' 'with, in it; no' 'table 1 2 3'
expect "no inner names" 0 "$(rows day prose.txt | grep -c -e '[a-z]=' -e 'station_file')"

write broken.csv 'Sunshine (h)' 'Year;Jan;Feb;Mar' 2020';1;2;3;4;5' 2021';1;2;3' 2022';1;2;3' 2023';1;2;3'
expect "a column named in a table that cannot be unfolded" "*has no column 'Date'*" "$(rows day broken.csv '{"columns":{"day":"Date"}}')"
