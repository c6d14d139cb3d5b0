# The report's totals by year and by month, from a series that is simple enough to sum by hand.
. tests/shell/checks.inc
db=$SCRATCH/my.db

# Simulated: 2018, 2019, and the leap year 2020 without its last day.
sql "$db" "CREATE TABLE observations AS WITH RECURSIVE n(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM n WHERE n < 1094)
    SELECT date('2018-01-01', n || ' days') AS day, 0 AS latitude, n * 7 % 11 AS sunshine FROM n"
known="UPDATE report_series SET radiation = 18, error = 2, lasting_error = 1;"
page=$({ cat sql/report/[01]*.sql sql/report/20*.sql && echo "$known" && cat sql/report/2[1-9]*.sql sql/report/[3-9]*.sql &&
    echo "SELECT printf('[%.3f]', margin) FROM report_means WHERE x = '2019-01';"; } | sql -readonly "$db" | tr '\n' ' ')

# 365 days of 18 MJ/m² are 1,825 kWh/m², and 90% lie within 1.645·√(365² + 3·365·(4 − 1))/3.6, or 168.8.
expect "a year's 90% interval" '*>2019<td>1,825<td>169<*' "$page"
expect "365 days are not a whole leap year" '*>2020, 365 of its days<td>1,825<*' "$page"
# One January: 1.645·√(1 + 3·3/31) is 1.869. The mean of three: 1.645·√(1 + 3·3/93) is 1.72.
expect "a month's 90% interval" '*\[1.869\]*' "$page"
expect "that of the mean year's month" '*>Jan<td>155<td>18.00<td>1.72<*' "$page"
