# The page shows the figures of solar_totals, in kWh/m². tests/unit/test_totals.c checks those figures.
. tests/shell/checks.inc
db=$SCRATCH/my.db

# Simulated: 2018, 2019, and the leap year 2020 without its last day.
sql "$db" "CREATE TABLE observations AS WITH RECURSIVE n(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM n WHERE n < 1094)
    SELECT date('2018-01-01', n || ' days') AS day, 0 AS latitude, n * 7 % 11 AS sunshine FROM n"
page=$(sql -readonly "$db" "SELECT text FROM solar_report('table:observations')" | tr '\n' ' ')

# shows NAME BY PERIOD PATTERN: the pattern is SQL that is made from that row of solar_totals.
shows() {
    expect "$1" "$(sql "$db" "SELECT $4 FROM solar_totals('observations', '{\"by\":\"$2\"}') WHERE period IS $3")" "$page"
}

kwh="round(total / 3.6), round((high - total) / 3.6)"
shows "the mean year" mean_year NULL "printf('*<b>%,d kWh/m² <small>± %d<*', $kwh)"
shows "its interval" mean_year NULL "printf('*between %,d and %,d kWh*',
    round(total / 3.6) - round((high - total) / 3.6), round(total / 3.6) + round((high - total) / 3.6))"
shows "a year" year "'2019'" "printf('*>2019<td>%,d<td>%d<*', $kwh)"
shows "365 days are not a whole leap year" year "'2020'" "printf('*>2020, 365 of its days<td>%,d<*', round(365 * radiation / 3.6))"
shows "a month of the mean year" mean_month "'Jan'" "printf('*>Jan<td>%.0f<td>%.2f<td>%.2f<*', total / 3.6, radiation, (high - total) / 31)"
