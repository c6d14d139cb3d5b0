# The library as a file, `make install` from a clone that is then deleted, and each package, all
# tried outside the checkout. `make test-packages` builds the packages first.
. tests/shell/checks.inc
top=$PWD
dist=$(cd "$BUILD/dist" && pwd)
away=$(mktemp -d)
trap 'rm -rf "$away"' EXIT
cp fixtures/dubai-sharjah.csv "$away/cities.csv"

expect "exports" "sqlite3_extension_init sqlite3_solar_init sqlite3_solarcommand_init" "$(LC_ALL=C nm -D --defined-only "$LIBRARY" | awk '{ print $3 }' | paste -s -d ' ' -)"
expect "libraries" "libc.so.6 libm.so.6" "$(objdump -p "$LIBRARY" | awk '$1 == "NEEDED" { print $2 }' | sort | paste -s -d ' ' -)"
# Of our own objects: zlib brings a default allocator, which is never used.
expect "no other allocator" "" "$(nm --undefined-only "$BUILD"/ext/*.o "$BUILD"/ext/*/*.o "$BUILD"/ext/*/*/*.o | grep -E ' (malloc|calloc|realloc|free$|qsort|fopen)')"
if [ "$(uname -m)" = x86_64 ]; then
    expect "the oldest glibc" "2.[234]*" "$(objdump -T "$LIBRARY" | sed -n 's/.*GLIBC_\([0-9.]*\).*/\1/p' | sort -V | tail -n 1 | grep -E '^2\.[234](\.|$)')"
    expect "AVX only in the copies that the loader picks for it" "avx2" "$(objdump -d "$LIBRARY" | awk '/^[0-9a-f]+ </ { name = $2 } /\tv[a-z]+ .*%[xy]mm/ { print name }' |
        sed 's/.*\.avx2[.>].*/avx2/' | sort -u)"
fi
expect "the DLL's exports" "*sqlite3_extension_init*sqlite3_solar_init*" "$(objdump -p "$dist/solar.dll")"
expect "the DLL's libraries" "KERNEL32.dll msvcrt.dll" "$(objdump -p "$dist/solar.dll" | awk '/DLL Name/ { print $3 }' | paste -s -d ' ' -)"
cp "$LIBRARY" "$away/my copy-2.so"
expect "any file name" 12.0 "$($SQLITE3 -cmd ".load '$away/my copy-2.so'" :memory: 'SELECT daylength(0, 1)')"

reports() {
    rm -f report.html
    "$2/bin/solar-report" FILE=cities.csv 2>/dev/null
    expect "$1" "*2,098 kWh/m²*" "$(cat report.html)"
}

cd "$away" || exit 1
unset MAKEFLAGS MAKELEVEL
checkout=$away/checkout
git clone -q "file://$top" "$checkout"
make -s -j 2 -C "$checkout" BUILD=build install PREFIX="$away/my prefix" >/dev/null 2>&1
make -s -C "$checkout" BUILD=build install DESTDIR="$away/staged" PREFIX=/opt/solar 2>/dev/null
expect DESTDIR "*/opt/solar/lib/solar.so" "$(find staged -name solar.so)"
make -s -C "$checkout" uninstall DESTDIR="$away/staged" PREFIX=/opt/solar
expect uninstall "" "$(find staged -type f -o -name sqlite-solar)"
rm -rf "$checkout"
reports "installed, with the checkout gone" "$away/my prefix"

mkdir tar && tar -xzf "$dist"/*.tar.gz -C tar --strip-components=1
reports "the tarball" tar
dpkg-deb -x "$dist"/*.deb deb
reports "the .deb" deb/usr

/usr/bin/python3 -m venv venv && venv/bin/pip -q install --no-index "$dist"/*linux*.whl
expect "the wheel" "33.8" "$(venv/bin/python -c 'import sqlite3, sqlite_solar
db = sqlite3.connect(":memory:")
sqlite_solar.load(db)
print(db.execute("SELECT round(extraterrestrial(43, 105), 1)").fetchone()[0])')"

# With no PATH, there is no sqlite3 and no shell to find.
PATH='' venv/bin/solar-report FILE=cities.csv OUT=python.html CSV=python.csv 2>/dev/null
deb/usr/bin/solar-report FILE=cities.csv OUT=shell.html CSV=shell.csv 2>/dev/null
expect "the Python command as a function" 0 "$(venv/bin/python -c 'import sqlite_solar.report
print(sqlite_solar.report.run("FILE=cities.csv"))' 2>/dev/null)"
expect "both commands write the same bytes" "" "$(cmp python.html shell.html 2>&1; cmp python.csv shell.csv 2>&1)"
cd "$top" && REPORT_COMMAND=$away/venv/bin/solar-report sh tests/shell/report_command.sh
