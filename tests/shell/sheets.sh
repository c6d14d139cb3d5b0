# A workbook's typed cells, and its sheets in turn. The data are simulated, and the answers are by hand.
. tests/shell/station_file.inc
parts=$SCRATCH/parts
book=$SCRATCH/book.xlsx

# sheet NUMBER: writes a sheet from the standard input, which has | between cells. A cell that
# starts with a digit is a number, and #1 is the shared text of that number.
sheet() {
    mkdir -p "$parts/xl/_rels"
    awk -F '|' 'BEGIN { print "<worksheet>" } END { print "</worksheet>" } {
        printf "<row>"
        for (i = 1; i <= NF; i++)
            if ($i ~ /^[0-9][0-9.E-]*$/) printf "<c><v>%s</v></c>", $i
            else if ($i ~ /^#/) printf "<c t=\"s\"><v>%s</v></c>", substr($i, 2)
            else printf "<c t=\"inlineStr\"><is><t>%s</t></is></c>", $i
        print "</row>" }' >"$parts/xl/$1.xml"
}

# pack COUNT [SHARED TEXT]: makes the workbook of that many sheets, which are called S1, S2...
pack() {
    seq "$1" | sed 's|.*|<sheet name="S&" r:id="r&"/>|' >"$parts/xl/workbook.xml"
    { seq "$1" | sed 's|.*|<R Id="r&" Type="a/worksheet" Target="&.xml"/>|' &&
        echo '<R Type="a/sharedStrings" Target="text.xml"/>'; } >"$parts/xl/_rels/workbook.xml.rels"
    echo "<sst><si><t>date</t></si><si><t>${2:-sun (h)}</t></si></sst>" >"$parts/xl/text.xml"
    rm -f "$book"
    (cd "$parts" && zip -q -r ../book.xlsx .)
}

# rows COLUMNS SOURCE [OPTIONS]: on one line.
rows() {
    sql :memory: "SELECT $1 FROM solar_read('$2', '${3:-}')" | tr '\n' ' '
}

printf '%s\n' 'a|b&#10;c|d' '1|x&#9;y|2' '3|"open|4' '5|p&#13;&#10;q;r,s|6' | sheet 1 && pack 1
expect "tabs, line breaks and quotes stay in their cells" "a,b c,d/1,'x y',2/3,'\"open',4/5,'p  q;r,s',6" "$(table "$book")"
expect "no separator splits a sheet" "a,b c,d/1,'x y',2/*" "$(table "$book" "separator=';'")"
printf '%s\n' 'a|b' '1|1.234' '2|1.234E-3' | sheet 1 && pack 1
expect "no decimal mark changes a number" "a,b/1,1.234/2,0.001234" "$(table "$book" "decimal=','")"
printf '%s\n' 'a|b' '1|1.234E5' | sheet 1 && pack 1
expect "nor one with an exponent" "a,b/1,123400.0" "$(table "$book" "decimal=','")"
printf '%s\n' 'a' '1.234' '1.234E5' '2,5' | sheet 1 && pack 1
expect "nor one in a sheet of one column" "a/1.234/123400.0/2.5" "$(table "$book" "decimal=','")"
printf '%s\n' 'station|#0|#1' '87.585|20210301|1.234' | sheet 1 && pack 1
expect "a station's number keeps its three decimals" "87.585|1.234 " "$(rows 'station, sunshine' "$book" '{"decimal":","}')"
printf '%s\n' 'Station:|87.585' 'Latitude:|1.234' '#0|#1|tmax (C)' '20210301|5|9' '20210302|6|8' | sheet 1 && pack 1
expect "so does one in a preamble" "87.585|1.234 " "$(rows 'DISTINCT station, latitude' "$book" '{"decimal":","}')"
printf '%s\n' 'a;b' 'x;2,5' 'y;3,5' | sheet 1 && pack 1
expect "a text that was pasted into one column" "a,b/'x',2.5/'y',3.5" "$(table "$book")"
printf '%s\n' 'Note:|"roof|Latitude:|52.5' 'Station:|Kew, west' '#0|#1' '20210301|5' | sheet 1 && pack 1
expect "the cells of a preamble" "Kew, west|52.5|2021-03-01|5.0 " "$(rows 'station, latitude, day, sunshine' "$book")"

printf '%s\n' 'Station:|"De Bilt" airport' '#0|#1' '20210301|5' | sheet 1 && pack 1
expect "a quote in a preamble's cell is part of it" '"De Bilt" airport' "$(sql :memory: "SELECT station FROM solar_read('$book')")"

# With 2.4 MB of text, this sheet is read in several windows, and opened again to go back.
awk 'BEGIN { print "station|#0|#1|note"; note = sprintf("%0100d", 0)
    for (i = 1; i <= 20000; i++) print "s" i "|20210301|" i % 10 "|x" note }' | sheet 1 && pack 1
expect "a long sheet" "20000|90000.0 " "$(rows 'count(DISTINCT station), sum(sunshine)' "$book")"
expect "its rowids are its rows" "2|20001" \
    "$(sql :memory: "CREATE VIRTUAL TABLE temp.t USING station_file('$book')" "SELECT min(rowid), max(rowid) FROM t")"

by_file='{"columns":{"station":"file"}}'
printf '%s\n' '#0|#1' '20210301|2' '20210302|3' | sheet 1
awk -v folder="$parts/xl" '{ text = text $0 } END {
    for (i = 2; i <= 1001; i++) { print text >(folder "/" i ".xml"); close(folder "/" i ".xml") } }' "$parts/xl/1.xml"
pack 1000
expect "1,000 sheets" "1000|2000|5000.0 " "$(rows 'count(DISTINCT station), count(*), sum(sunshine)' "$book" "$by_file")"
pack 1001
expect "1,001 sheets" "*more sheets than the limit of 1000*" "$(rows day "$book")"

# The second workbook has the same sheets, and another text under the same number.
mkdir "$SCRATCH/both"
pack 2 && cp "$book" "$SCRATCH/both/a.xlsx"
pack 2 'rain (mm)' && cp "$book" "$SCRATCH/both/b.xlsx"
printf 'date,tmax (C)\n2021-03-01,9\n' >"$SCRATCH/both/a.z.csv"
(cd "$SCRATCH/both" && zip -q ../both.zip ./*)
for source in both both.zip; do
    expect "each workbook has its own text: $source" "2021-03-01|2.0|9.0|2.0 2021-03-02|3.0||3.0 " \
        "$(rows 'day, sunshine, tmax, precipitation' "$SCRATCH/$source")"
done

expect "advice as station_file takes it" "*cells for sheet='it''s';*" "$(table "$book" "sheet='it''s'")"
expect "advice as solar_read takes it" "*cells for {\"sheet\":\"it's\"};*" "$(rows day "$book" "{\"sheet\":\"it''s\"}")"
printf 'date,sun (h)\n2021-03-01,1\n2021-03-02,2\ncheck header=3\n2021-03-03,3\n' >"$file"
expect "a line that looks like advice is quoted as it is" "*line 4 has 1 field*'check header=3'; *check \"separator\"*" "$(rows day "$file")"
printf 'date,sun (h)\n2021-03-01,1\n2021-02-30,2\n' >"$SCRATCH/a;b.csv"
expect "the remedy does not depend on the file's name" "*has 28 days; mend or remove that row*" "$(rows day "$SCRATCH/a;b.csv")"
