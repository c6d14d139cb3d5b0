#!/bin/sh
# Writes the starting inputs for each fuzzer under the given folder.
set -eu
corpus=$1

# One seed for each line of the standard input.
lines() {
    mkdir -p "$corpus/$1"
    awk -v folder="$corpus/$1" '{ file = folder "/seed-" NR; printf "%s", $0 > file; close(file) }'
}

printf '%s\n' ' 8.1 ' 1e3 8,1 ,1 −3.2 1,234 N/A 9007199254740993.5 4.9e-324 -inf | lines number
printf '%s\n' 2020-06-15 2020-06-15T08:00:00.5+04:00 15.06.2020 15-jun-2020 'June 15, 2020' 20200615 Sept 2020-06 \
    2459015.5 1592222400 '1/27/06 6:10p' 202006150830 43997.75 | lines date
printf '%s\n' 'a*exp(b*x)' 'a*x^b' 'b1/(1+exp[b2-b3*x])' '-a**2+sqrt(abs(x2))/ln(pi)' 'a*sin(b*x)+atan(1e3)' | lines formula
{
    sed -n "s/^INSERT[^{]*\({.*}\)');$/\1/p" fixtures/fits-v1.sql
    echo '{"formula":"a*\u0078","start":{"a":1e-4}}'
    echo '{"model":"cubic","objective":"radiation"}'
    echo '{"kind":"bar","title":"\ud83d\ude00","diagonal":true}'
    echo '{"latitude":"52,1","unit":"J/cm2","columns":{"day":"d","cloud":null},"models":["power"],"test_from":"2009-01-01"}'
} | lines json
mkdir -p "$corpus/file"
for file in fixtures/files/*; do
    { printf 0 && cat "$file"; } >"$corpus/file/$(basename "$file")"
done
printf '0\377\376a\000;\000b\000\n\0001\000,\0005\000;\0002\000' >"$corpus/file/utf-16"
{ printf 0 && gzip <fixtures/files/plain.csv; } >"$corpus/file/gzip"
for page in CP932:東京,気温 CP949:서울,기온 GBK:北京,气温 CP1251:Омск,Дата; do
    printf '0,a,a\n%s,b\n,,c\n1,2*,#N/A\n' "${page#*:}" | iconv -f UTF-8 -t "${page%:*}" >"$corpus/file/${page%:*}"
done
mkdir -p "$corpus/workbook"
printf '%s\0' '<w date1904="0" appName="Calc"><sheet name="a&amp;" state="visible" r:id="1"/></w>' \
    '<R Id="1" Type="/worksheet" Target="s"/><R Type="/styles" Target="/xl/f"/><R Type="/sharedStrings" Target="t"/>' \
    '<si><t>a&#xE9;_x000D_</t></si><si><r><t><![CDATA[b]]></t></r><rPh><t>c</t></rPh></si><!-- d -->' \
    '<numFmt numFmtId="164" formatCode="[h]\ &quot;a&quot;yy;0"/><cellXfs><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs>' \
    '<row r="2"><c r="A2" t="s"><v>1</v></c><c t="inlineStr"><is><t>"b</t></is></c></row><row><c s="0"><v>44256.5</v></c>
    <c s="1"><f>A1</f><v>1.234</v></c></row><row><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c></row>' >"$corpus/workbook/seed"
mkdir -p "$corpus/read"
for file in fixtures/downloads/*; do
    { printf 0 && head -c 4000 "$file"; } >"$corpus/read/$(basename "$file")"
done
