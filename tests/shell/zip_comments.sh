# A zip archive may carry a comment on each of its files, and one on the whole.
. tests/shell/station_file.inc
archive=$SCRATCH/archive.zip

printf 'a,b\n1,2\n' >"$SCRATCH/one.csv"
printf 'c,d\n3,4\n' >"$SCRATCH/two.csv"
printf '%s\n' 'the first' 'the second' 'both' | zip -q -j -c -z "$archive" "$SCRATCH/one.csv" "$SCRATCH/two.csv"
expect "the archive has its comments" "*the first*the second*both*" "$(LC_ALL=C tr -c -d 'a-z ' <"$archive")"
expect "a file with a comment" "a,b/1,2" "$(table "$archive" member=one.csv)"
expect "a file after a comment" "c,d/3,4" "$(table "$archive" member=two.csv)"
