# station_file on small simulated files, written here byte by byte.
# shellcheck disable=SC2059 # the bytes are printf formats
. tests/shell/station_file.inc

clean="day,rad,note/'2021-03-01',9.5,'é'/'2021-03-02',N,'a, b'/'2021-03-03',-0.25,N"
rows='2021-03-01,9.5,é\n2021-03-02,,"a, b"\n2021-03-03,-0.25,\n'
reads plain "$clean" "day,rad,note\n$rows"
reads "byte-order marks" "$clean" "\357\273\277\357\273\277day,rad,note\n$rows"
reads "no last line end" "$clean" 'day,rad,note\n2021-03-01,9.5,é\n2021-03-02,NA,"a, b"\n2021-03-03,-.25,'
reads "mixed line ends" "$clean" 'day,rad,note\r2021-03-01,9.5,é\r\n2021-03-02,-999,"a, b"\r\r\n2021-03-03,-0.25,\n\032'
reads "Windows-1252" "$clean" 'day,rad,note\n2021-03-01,9.5,\351\n2021-03-02,-9999.0,"a, b"\n2021-03-03,-0.25,\n'
reads "semicolons and commas" "$clean" 'sep=;\nday;rad;note;\n2021-03-01;9,5;é;\n2021-03-02;***;a, b;\n2021-03-03;-,25;;\n'
reads tabs "$clean" 'day\trad\tnote\n2021-03-01\t9.5\té\n2021-03-02\t\ta, b\n2021-03-03\t-0.25\t\n'
reads "all quoted" "$clean" '"day", "rad", "note"\n"2021-03-01", "9,5", "é"\n"2021-03-02", "", "a, b"\n"2021-03-03", "-0,25", ""\n'
reads "titles and blanks" "$clean" "A \"title, with a quote\nLatitude,52.1\n\n# day,rad,note\n\n$rows\n,,\n"
reads "padded by a spreadsheet" "$clean" "Daily values,,\nStation:,Nowhere,\n,,\nday,rad,note\n$rows,,\nMade up for a test,,\n"
reads "units and a total" "$clean" "day,rad,note\nyyyy-mm-dd,MJ/m²,\n${rows}Total,9.25,\n\n* means nothing\n3 rows in all\n"
reads "a footer with a figure" "$clean" "day,rad,note\n$rows\n(c) nobody\nMade up for a test, 2001-2024\n"
reads "a station's own table first" "$clean" "latitude,longitude,height\n52.1,5.2,2\n\nday,rad,note\n$rows"
reads "a remark among the rows" "$clean" 'day,rad,note\n# new sensor, new mast, same site\n2021-03-01,9.5,é\n# cleaned\n2021-03-02,,"a, b"\n2021-03-03,-0.25,\n'
reads "two files joined" "a,b/1,2/3,4/5,6/7,8" 'Title\na,b\n1,2\nThe end\nTitle\na,b\n3,4\n5,6\n7,8\n'
for encoding in UTF-16 UTF-16LE UTF-16BE; do
    printf "day,rad,note\n$rows" | iconv -f UTF-8 -t $encoding >"$file"
    expect $encoding "$clean" "$(table "$file")"
done

reads "leading blanks" "a,b,c,d/N,N,N,7" 'a,b,c,d\n,,,7\n'
reads "zeros" "id,month,code/'00123',1,'07'/'10456',12,'12'" 'id,month,code\n00123,01,07\n10456,12,12\n'
reads "a line break and quotes" "a,b/1,'x/\"y\"'/2,'5\" pipe'" 'a,b\n1,"x\n""y"""\n2,5" pipe\n'
reads "names" "a,A_2,a_3,c4,b c/1,2,3,4,5" ' a ,A,a,,"b\nc"\n1,2,3,4,5\n'
reads "two rows of names" "Date,Temp Out,Solar Rad./'1/3/21',8.5,412" ',Temp,Solar\nDate,Out,Rad.\n1/3/21,8.5,412\n'
margin='site;land\nAa;Bb\n\nday;sun;;Notes:\n1;5;;made up\n2;6;;\n3;7\n4;8\n5;9\n'
reads "notes beside the rows" "day,sun,c3,Notes:/1,5,N,'made up'/2,6,N,N/3,7,N,N/4,8,N,N/5,9,N,N" "$margin"
reads "a row too short for those" "*line 10 has 1 field*" "${margin}6\n"
reads "names that are numbers" "day,5,10/'2021-03-01',1,2/'2021-03-02',3,4" 'day,5,10\n2021-03-01,1,2\n2021-03-02,3,4\n'
reads "years over months" "Month,2015,2016/'Jan',62.1,70/'Feb',80,90" 'Sunshine (h)\nMonth,2015,2016\nJan,62.1,70\nFeb,80,90\n'
reads "a year's total over months" "month,sun/'Year',1800/'Jan',62/'Feb',80" 'month,sun\nYear,1800\nJan,62\nFeb,80\n'
reads "a flag in the first row" "day,rain/1,'T'/2,3/3,4/4,5" 'day,rain\n1,T\n2,3\n3,4\n4,5\n'
reads "a flag in the first named row" "site,rain/'Aa','T'/'Aa',3/'Aa',4/'Aa',5" 'site,rain\nAa,T\nAa,3\nAa,4\nAa,5\n'
reads "no header" "c1,c2/1,2/3,4" '1,2\n3,4\n'
reads "only words" "name,land/'Aa','Bb'" 'name,land\nAa,Bb\n'
reads "one column" "time/'2021-03-01 10:00'/'2021-03-01 11:00'" 'time\n2021-03-01 10:00\n2021-03-01 11:00\n'
reads "loose spaces" "YY,MM,wind/2021,3,1.5/2021,12,100.25" '#YY MM wind\n#yr mo m/s\n2021 3 1.5\n2021 12 100.25\n'
reads "aligned, with blank columns" "day,rad,dew,wind,par,snow/1,17.1,N,N,5.9,N/2,3.3,N,N,13.8,N" \
    'day   rad   dew  wind   par  snow\n  1  17.1               5.9\n  2   3.3              13.8\n'
reads "aligned, with flags and a remark" "year,month,tmax,tmin,rain,sun,c7/2021,1,7.5,1.5,50,60,N/*/2021,4,9.5,2.5,20,90,'Provisional'/*" \
    "year month tmax tmin rain sun\n$(printf '2021     %s  %s  %s   %s  %s\\n' 1 7.5 1.5 50 '60#' 2 7.5 1.5 40 '70#' 3 8.5 2.5 30 '80#' \
        4 9.5 2.5 20 '90#  Provisional' 5 9.5 2.5 10 '95#  Provisional')"
reads "words that stand askew" "a,b,c/1,2.5,3.5/9,1,1/2,4.5,5.5" 'a    b     c\n1    2.5   3.5\n9  1     1\n2    4.5   5.5\n'
reads "spaces and commas" "a,b/1.5,2.5/3.5,4.5" '  a    b\n1,5  2,5\n3,5  4,5\n'
reads "thousands" "a,b/1234.5,0.5/2.5,1.125" 'a;b\n1.234,5;0,5\n2,5;1,125\n'
expect "a logger's four rows" "TIMESTAMP,RECORD,AirT_Max,SlrMJ_Tot,Note/*,0,9.3,9.68,'dome cleaned, level checked'/*,1,7.4,N,N/*,2,N,5.5,'said \"fine\"'" \
    "$(table fixtures/files/logger.dat)"
expect "aligned, with a blank cell" "Date,Time,Temp Out,Out Hum,Solar Rad.,Hi Solar Rad.,Wind Dir/*,530,N/*/'01/03/21','12:10',10.1,N,468,470,'NW'/*" \
    "$(table fixtures/files/aligned.txt)"

reads "spreadsheet errors" "day,a,b/1,N,N/N,N,2/3,N,N" 'day,a,b\n1,#DIV/0!,#N/A\n#REF!,#¡VALOR!,2\n3,#####,Err:502\n'
reads "marks" "day,a,b/1,6.6,7/2,-5.9,8/3,-2.5,'x*'" 'day,a,b\n1,6.6*,7#\n2,-5.9 ),8$\n3,2.5-,x*\n'
reads "full-width digits" "day,a,b/'2021/3/1',-12.5,'Ａ１'" 'day,a,b\n２０２１／３／１,－１２．５,Ａ１\n'
reads "months that are all missing" "month,a,b/'Jan',N,N/'Feb',1,2/'Mar',N,N" 'month,a,b\nJan,M,M\nFeb,1,2\nMar,M,M\n' "missing='M'"
reads "names that are all missing" "site,a,b/'Aa',N,N/'Bb',1,2/'Cc',N,N" 'site,a,b\nAa,M,M\nBb,1,2\nCc,M,M\n' "missing='M', header=1"
reads "months that are all flags" "month,a,b/'Jan','M','M'/'Feb',1,2/'Mar',3,4/'Apr','M','M'" 'month,a,b\nJan,M,M\nFeb,1,2\nMar,3,4\nApr,M,M\n'
reads "sub-headings of two stations" "c1,Aa sun,Aa sun flag,Bb sun/'2021/3/1',5,8,6" 'Made up\n\n,Aa,Aa,Bb\n,sun,sun,sun\n,,,\n,,flag,\n2021/3/1,5,8,6\n'
reads "merged names" "day,rain,temp max,min/1,2,3,4" 'day,rain,temp,\n,,max,min\n1,2,3,4\n'
reads "Russian names and units" "дата,сияние/1,2" 'дата,сияние\nсут,ч\n1,2\n'
reads "a sentence above aligned names" "year,rain,sun/2021,1.5,2.5" 'Stars mean estimates.\nyear   rain    sun\n2021    1.5    2.5\n'
reads "a remark that touches a value" "year,rain,sun/2019,1.5,2.5/2020,1.5,3.5/2021,1.5,4.5/2022,1.5,5.5" \
    'year  rain   sun\n2019   1.5   2.5\n2020   1.5   3.5Moved to the roof\n2021   1.5   4.5\n2022   1.5   5.5\nSite closed\n'
reads "numbers that touch" "day,tmax,tmin,rain/1,-11.5,-18.75,100.25/2,-1.5,N,0.0" 'day  tmax  tmin  rain\n  1-11.50-18.75100.25\n  2 -1.50        0.00\n'
expect DSSAT "@ DATE,SRAD,TMAX,TMIN,RAIN,DEWP,WIND/2021001,6.1,-3.5,-15.25,0.0,N,N/2021002,3.5,-11.5,-18.75,12.0,N,210.0/2021003,N,-9.0,-12.5,N,N,N/2021004,5.5,-1,-8,0,N,N" \
    "$(table fixtures/files/dssat.wth)"
reads "DSSAT, a place to the right" "@DATE,SRAD,TMAX,TMIN/99360,3.85,-11.5,-18.7" '@DATE  SRAD  TMAX  TMIN\n99360   3.85-11.50-18.70\n'
reads "DSSAT, out of line" "@DATE,SRAD,TMAX,TMIN/99360,3.8,11.5,8.7" '@DATE  SRAD  TMAX  TMIN\n99360 3.8 11.5 8.7\n'
reads "DSSAT, out of line and short" "*line 2 has 3 fields*" '@DATE  SRAD  TMAX  TMIN\n99360 3 1\n'

# in_code_page ENCODING TEXT WANTED [OPTIONS]
in_code_page() {
    printf 'n,name\n1,%s\n' "$2" | iconv -f UTF-8 -t "$1" >"$file"
    expect "$2 in $1" "$3" "$(table "$file" "${4:-}")"
}
for pair in CP932:東京 CP932:ポ表ソ CP932:℃ CP949:서울 CP949:℃ GBK:北京 GBK:℃ CP1251:Омск CP1251:Київ \
    CP1252:AÇÕES CP1252:à CP1252:°C CP1252:Þórshöfn "CP1252:L$(printf '\342\200\231')Aquila"; do
    in_code_page "${pair%:*}" "${pair#*:}" "n,name/1,'${pair#*:}'"
done
for pair in CP1253:Θεσσαλονίκη CP1256:الشارقة KOI8-R:Москва BIG5:全天空日射量 EUC-JP:平均気温 GBK:侯蛊苦镣; do
    in_code_page "${pair%:*}" "${pair#*:}" "*line 2, column 2*do not settle*encoding=*"
done
in_code_page GBK 侯蛊苦镣 "n,name/1,'侯蛊苦镣'" encoding=gbk
in_code_page CP1251 я "n,name/1,'я'" "encoding='windows-1251'"
{ echo 'n,name' && seq 300000 | sed 's/$/,a/' && seq 300000 | sed 's/$/,表東京/'; } | iconv -f UTF-8 -t CP932 >"$file"
expect "a code page that shows late" "a|300000 表東京|300000" "$(sql :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$file')" \
    "SELECT name, count(*) FROM t GROUP BY name" | paste -s -d ' ' -)"

reads "header=" "x,y/1,2" 'a,b\nx,y\n1,2\n' header=2
reads "header=0" "c1,c2/'a','b'/1,2" 'a,b\n1,2\n' header=0
reads "skip=" "c1,c2/1,2/3,4" 'Nowhere\n52.1,5.2\n1,2\n3,4\n' "header=0, skip=2"
reads "skip= past the end" "*no line 4 for skip=*" 'a,b\n1,2\n' skip=3
reads "skip= past the header" "*header=1 is among the lines that skip=1*" 'a,b\n1,2\n' "skip=1, header=1"
reads "separator=" "a,b/1,2" 'a:b\n1:2\n' "separator=':'"
reads "decimal= a comma" "a,b/1.234,2" 'a;b\n1,234;2\n' "decimal=','"
reads "decimal= a point" "a,b/1234.0,2" 'a;b\n1,234;2\n' "decimal='.'"
reads "one column of commas" "a/1.5/2.5" 'a\n1,5\n2,5\n' "separator=none"
reads "missing=" "a,b,c/N,N,-999" 'a,b,c\n-99.90,M,-999\n' "missing='-99.9, M'"
reads "encoding=" "a,b/1,'Ã©'" 'a,b\n1,é\n' "encoding='windows-1252'"

reads "a row too short" "*line 3 has 2 fields, but the table has 3 columns*" 'a,b,c\n1,2,3\n4,5\n6,7,8\n'
reads "a row too long" "*line 3 has 4 fields*" 'a,b,c\n1,2,3\n4,5,5,6\n6,7,8\n'
reads "a first row that does not fit" "*line 2 has 2 fields*" 'a,b,c\n1,2\n3,4,5\n6,7,8\n9,9,9\n'
reads "a last row cut off" "*line 4 has 1 field,*" 'day,b\n2021-03-01,1\n2021-03-02,2\n2021-0'
reads "a named row cut off" "*line 4 has 2 fields*" 'site,month,b\nAa,Jan,1\nAa,Feb,2\nAa,Ma'
reads "another separator" "*line 4 has 1 field*" 'day,b\n2021-03-01,1\n2021-03-02,2\n2021-03-03;3\n'
reads "prose among the rows" "*line 3 has 1 field*" 'a,b\n1,2\nlogger restarted\n3,4\n'
reads "an aligned row without a field" "*line 4 has 2 fields*" '  a   b   c\n1.0 2.0 3.0\n1.0 2.0 3.0\n1.0 3.0\n1.0 2.0 3.0\n'
reads "an open quote" "*line 3 opens a quote*" 'a,b\n1,x\n2,"y\n3,z\n'
reads "an ambiguous comma" "*line 2, column 1, has '1,234', which is ambiguous*decimal=*" 'a;b\n1,234;2\n'
reads "a header that does not fit" "*no line above it fits*header=*" 'a,b\n1,2,3\n4,5,6\n'
reads "an unknown option" "*unknown option sep=*" 'a\n' "sep=';'"
reads "a wrong option" "*header= takes a line number*" 'a\n' "header=yes"
reads empty "*is empty" ''
reads "only blanks" "*is empty" '\357\273\277 \r\n\n'
reads binary "*binary*" '\001\002\003abcdefgh\004'
expect "a folder" "*is a folder*" "$(table "$SCRATCH")"
expect "no file" "*does not exist*" "$(table "$SCRATCH/none.csv")"
printf 'a,b\n1,2\n3,%01048577d\n' 0 >"$file"
expect "a long line" "*line 3 is longer than the limit of 1048576 bytes*" "$(table "$file")"
seq -s , 2100 >"$file"
expect "many columns" "*more columns than the limit of 2000*" "$(table "$file")"

# Far past the window that is held in memory, in either width of encoding.
for encoding in UTF-8 UTF-16; do
    { echo 'n,note' && seq 400000 | sed 's/$/,"é😀"/'; } | iconv -f UTF-8 -t $encoding >"$file"
    expect "a long file in $encoding" "400000|80000200000|400001|1" "$(sql :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$file')" \
        "SELECT count(*), sum(n), max(rowid), min(length(note) = 2) FROM t")"
done

# A database from someone else cannot read files through its views or triggers.
printf 'a,b\n1,2\n' >"$file"
sql "$SCRATCH/sent.db" "CREATE VIRTUAL TABLE f USING station_file('$file'); CREATE VIEW v AS SELECT * FROM f;
    CREATE TABLE t(x); CREATE TRIGGER g AFTER INSERT ON t BEGIN SELECT * FROM f; END"
expect "a view" "*unsafe use of virtual table*" "$(sql "$SCRATCH/sent.db" 'SELECT * FROM v')"
expect "a trigger" "*unsafe use of virtual table*" "$(sql "$SCRATCH/sent.db" 'INSERT INTO t VALUES (1)')"
expect "direct use" "1|2" "$(sql "$SCRATCH/sent.db" 'SELECT * FROM f')"
rm "$file"
expect "dropped after its file has gone" "0" "$(sql "$SCRATCH/sent.db" 'DROP TABLE f' "SELECT count(*) FROM sqlite_master WHERE name = 'f'")"
