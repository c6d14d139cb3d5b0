#!/bin/sh
# Prints the C file that holds the given files of SQL as the list `built_in_sections`.
set -eu

echo '#include "report/sections.h"'
echo 'const Section built_in_sections[] = {'
for file in "$@"; do
    printf '{"%s", (const char *)(const unsigned char[]){\n' "${file##*/}"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
done
echo '{NULL, NULL}};'
