# station_file on gzip, zip and xlsx. The archives are made here, by gzip and zip.
. tests/shell/station_file.inc
parts=$SCRATCH/parts
archive=$SCRATCH/archive.zip
rows="a,b/1,2/3,4"

# pack [ZIP OPTIONS]: all that is in $parts.
pack() {
    rm -f "$archive"
    (cd "$parts" && zip -q -r "$@" ../archive.zip .)
}

# overwrite FILE OFFSET BYTES: an offset below 0 counts from the end.
overwrite() {
    # shellcheck disable=SC2059 # the bytes are a printf format
    printf "$3" | dd of="$1" bs=1 seek=$(($2 < 0 ? $(wc -c <"$1") + $2 : $2)) conv=notrunc 2>/dev/null
}

count() {
    sql :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$1')" "SELECT count(*), sum(a) FROM t"
}

{ printf 'a,b\n1,' | gzip && printf '2\n3,4\n' | gzip && printf '\0\0'; } >"$file"
expect "gzip in two members" "$rows" "$(table "$file")"
{ echo a,b && seq 400000 | sed 's/$/,1/'; } | gzip >"$file"
expect "a long gzip" "400000|80000200000" "$(count "$file")"
head -c 800000 "$file" >"$file.cut"
expect "gzip cut short" "*cut short*" "$(count "$file.cut")"
overwrite "$file" -8 'XXXX'
expect "gzip with a wrong checksum" "*checksum*" "$(count "$file")"
yes 1,2222222222222222222222222222222222222222222222222222222222222222222222 | head -n 500000 | gzip >"$file"
cat "$file" "$file" >"$file.twice"
expect "gzip that swells" "*too large to unpack*" "$(sql :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$file.twice')" "SELECT count(*) FROM t")"

mkdir -p "$parts/data" "$parts/__MACOSX"
printf 'a,b\n1,2\n3,4\n' | tee "$parts/data/one.csv" "$parts/__MACOSX/one.csv" "$parts/.hidden" >"$parts/about.html"
for how in -0 -9 -fd -fz; do # stored, deflated, with data descriptors, as Zip64
    pack $how
    expect "zip $how" "$rows" "$(table "$archive")"
done
pack -P secret
expect "a password" "*archive.zip/data/one.csv' is encrypted*" "$(table "$archive")"
printf 'Made up\nin 2021\n' >"$parts/readme.txt"
pack
expect "notes beside the table" "$rows" "$(table "$archive")"
printf 'c,d\n5,6\n' | gzip >"$parts/data/two.csv.gz"
pack
expect "two tables" "*several tables*member= from 'one.csv', 'two.csv.gz', 'readme.txt'" "$(table "$archive")"
expect "member=" "c,d/5,6" "$(table "$archive" "member='TWO*'")"
expect "no such member" "*no file that matches member='x'" "$(table "$archive" member=x)"
head -c 200 "$archive" >"$file"
expect "zip cut short" "*damaged or cut short*" "$(table "$file")"
rm -r "$parts" && mkdir "$parts"
printf 'a,b\n1,2\n3,4\n' >"$parts/a"
pack -0 -X
overwrite "$archive" 35 7
expect "zip with a wrong checksum" "*checksum (CRC)*" "$(table "$archive")"
pack -0 -X
overwrite "$archive" -45 '\0\0\0\177' # the size, in the directory
expect "zip that says it swells" "*too large to unpack*" "$(table "$archive")"
overwrite "$archive" -45 '\5\0\0\0'
expect "zip that swells and does not say" "*size is not what*" "$(table "$archive")"
cp "$archive" "$parts/inner.zip" && pack
expect "zip in zip" "*inner.zip' is an archive inside another*" "$(table "$archive")"
(cd "$parts" && tar -cf - a) | gzip >"$file"
expect tar "*a tar archive*" "$(table "$file")"
touch "$parts/mimetype" "$parts/content.xml" && pack
expect ods "*OpenDocument*save it as xlsx*" "$(table "$archive")"
reads xls "*old Excel workbook*" '\320\317\021\340\241\261'
expect "Shift-JIS in gzip in zip" "年月日,日照時間(時間),日照時間(時間) 品質情報,平均気温(℃)/'2021/3/1',5.9,8,-1.5/'2021/3/2',4.1,8,0.5" \
    "$(table fixtures/files/archive.zip "member='*.gz'")"

# One workbook as openpyxl wrote it, and as LibreOffice then calculated and saved it.
first="day,read at,radiation,twice,sunny,note/'1899-12-25','2021-03-01 10:30:00',9.5"
expect openpyxl "$first,'=C4\*2','TRUE','R&D <é>'/'1900-02-28','2021-03-02 00:00:00',1.234,'=C5/0','FALSE',N/'2021-03-03','07:15:00',N,'=C6\*2',N,'\"dome\" cleaned'" \
    "$(table fixtures/files/openpyxl.xlsx)"
expect LibreOffice "$first,19,'TRUE','R&D <é>'/'1900-02-27','2021-03-02 00:00:00',1.234,N,'FALSE',N/*" "$(table fixtures/files/libreoffice.xlsx)"
expect "a workbook in a zip" "$first,19,*" "$(table fixtures/files/archive.zip member=book.xlsx)"
expect "a hidden sheet, by name" "a,b/1,2" "$(table fixtures/files/openpyxl.xlsx sheet=2020)"
expect "a sheet by number" "a,b/1,2" "$(table fixtures/files/openpyxl.xlsx sheet=3)"
expect "no such sheet" "*its sheets are Notes, Daily, 2020, Empty" "$(table fixtures/files/openpyxl.xlsx sheet=5)"

# sheet NAME WANTED ROWS [WORKBOOK'S PROPERTIES]: under the names a and b, which are on row 2.
sheet() {
    rm -r "$parts" && mkdir -p "$parts/xl/_rels"
    echo "<x:workbook><x:workbookPr ${4:-}/><x:sheets><x:sheet name='S' r:id='r1'/></x:sheets></x:workbook>" >"$parts/xl/workbook.xml"
    echo '<Relationships><Relationship Id="r1" Type="a/worksheet" Target="/xl/s.xml"/><Relationship Type="a/styles" Target="f.xml"/>
        <Relationship Type="a/sharedStrings" Target="t.xml"/></Relationships>' >"$parts/xl/_rels/workbook.xml.rels"
    echo '<sst><si><t>a</t></si><si/><si><r><t xml:space="preserve">東 </t></r><r><rPr><b/></rPr><t>京</t></r><rPh><t>トウ</t></rPh></si></sst>' >"$parts/xl/t.xml"
    echo '<s><numFmt numFmtId="164" formatCode="0.0 &quot;days&quot;;[Red]0"/><numFmt numFmtId="165" formatCode="[h]:mm"/>
        <numFmt numFmtId="166" formatCode="[$-407]d/\ mmm\ yy;@"/><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
        <cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></s>' >"$parts/xl/f.xml"
    echo "<?xml version='1.0'?><x:worksheet><x:dimension ref='A1'/><x:sheetData><x:row r='2'><x:c t='s'><x:v>0</x:v></x:c>
        <x:c t='inlineStr'><x:is><x:t>b</x:t></x:is></x:c></x:row>$3</x:sheetData></x:worksheet>" >"$parts/xl/s.xml"
    pack
    expect "$1" "$2" "$(table "$archive")"
}
row() { echo "<row><c $1</c><c $2</c></row>"; }
sheet "dates" "a,b/'2021-03-01','2021-03-01 18:00:00'" "$(row 's="1"><v>44256</v>' 's="4"><v>44256.7499999999</v>')"
sheet "dates from 1904" "a,b/'2021-03-01','1904-01-01'" "$(row 's="1"><v>42794</v>' 's="4"><v>0</v>')" "date1904='1'"
sheet "styles that are not dates" "a,b/1.5,'30:00:00'" "$(row 's="2"><v>1.5</v>' 's="3"><v>1.25</v>')"
sheet "rich text and escapes" "a,b/1,'東 京'/2,'é é <&> _x1_'" \
    "$(row '><v>1</v>' 't="s"><v>2</v>')$(row '><v>2</v>' 't="str"><f>A1&gt;0</f><v>&#233;_x000A_&#xE9;<!-- > --><![CDATA[ <&>]]> _x1_</v>')"
sheet "sparse cells and rows" "a,b/N,2/3,N/4,N" \
    '<row r="5"><c r="B5"><v>2</v></c></row><row r="6"/><row r="9"><c r="A9"><v>3</v></c><c r="Z9" s="1"/></row>'"$(row '><v>4</v>' 't="e"><v>#N/A</v>')"
sheet "numbers among text with commas" "a,b/1,2.5/2,1.234" "$(row '><v>1</v>' 't="str"><v>2,5</v>')$(row '><v>2</v>' '><v>1.234</v>')"
sheet "a string that is not there" "*damaged workbook*" "$(row '><v>1</v>' 't="s"><v>3</v>')"
sheet "cells out of order" "*damaged workbook*" "$(row 'r="B3"><v>1</v>' 'r="A3"><v>3</v>')"
sheet "an entity of its own" "*damaged workbook*" '<!DOCTYPE a [<!ENTITY b "c">]>'
sheet "too far right" "*row 3 is over the limit of 2000 columns*" "$(row '><v>1</v>' 'r="XFD3"><v>3</v>')"
sheet "too far down" "*more rows than the limit of 1048576*" '<row r="1048577"/>'
