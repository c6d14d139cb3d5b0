-- Numbers
SELECT group_concat(to_number(column1), ' ')
FROM (VALUES (' 8.1 '), ('1e3'), ('8,1'), (',1'), ('−3.2'), ('0,125'), ('+5.'), (7), ('1,2345'),
             (char(160) || '2' || char(13)));
--> 8.1 1000.0 8.1 0.1 -3.2 0.125 5.0 7.0 1.2345 2.0
SELECT count(to_number(column1))
FROM (VALUES (NULL), (''), ('  '), ('na'), ('N/A'), ('NAN'), ('Null'), ('-'), ('--'), ('---'), ('***'));
--> 0
SELECT quote(to_number('-999.0', -9999, -999)), quote(to_number(' M', 'M')), to_number(5, -999, 'M', NULL);
--> NULL|NULL|5.0
SELECT to_number('1,234');
--! value '1,234' is ambiguous
SELECT to_number('1,234.5');
--! is not a number
SELECT to_number('12abc', -999);
--! to_number(): value '12abc' is not a number
SELECT to_number('0x10');
--! is not a number
SELECT to_number('1' || char(0) || '2');
--! is not a number
SELECT to_number(x'31');
--! is a blob
SELECT to_number(9e999);
--! is infinite
SELECT to_number('-1e999');
--! is infinite
SELECT to_number();
--! too few arguments

-- Days: 15 June 2020 is day 167.
SELECT day_of_year(column1), count(*)
FROM (VALUES ('2020-06-15'), ('2020-06-15T08:00:00+04:00'), ('2020-06-15 23:59:59.5-11:00'), ('2020/6/15'),
             ('15.06.2020'), ('15-jun-2020'), ('June 15, 2020'), ('15 Jun 2020 1:30 PM'), (20200615),
             ('20200615'), (' 2020-06-15 '), (167), ('167'), (167.0), (2459015.5), ('2459016.49'),
             (1592222400), ('1592222400'), (202006152350), ('20200615T0800Z'))
GROUP BY 1;
--> 167|20
SELECT day_of_year('2016-12-31'), day_of_year('2000-03-01'), day_of_year('1900-03-01'), day_of_year(366);
--> 366|61|60|366
SELECT day_of_year('2021-02-29');
--! day '2021-02-29' is not a date: February 2021 has 28 days
SELECT day_of_year(20210431);
--! April 2021 has 30 days
SELECT day_of_year('2021-13-01');
--! there is no month 13
SELECT day_of_year('03/04/2020');
--! is ambiguous: the day or the month may come first; read it with to_day(
SELECT day_of_year('25/12/2020');
--! is ambiguous
SELECT day_of_year('03-04-2020');
--! is ambiguous
SELECT day_of_year('15.06.20');
--! is ambiguous
SELECT day_of_year('2020-06-15 25:00');
--! time of day
SELECT day_of_year('2020-06-15x');
--! time of day
SELECT day_of_year(0);
--! day 0 is not a day
SELECT day_of_year(367);
--! is not a day
SELECT day_of_year(167.5);
--! is not a day
SELECT day_of_year(43997);
--! 'excel'
SELECT day_of_year('2020-06');
--! a whole month

-- Every date of four centuries, against SQLite's own calendar.
SELECT count(*), sum(day_of_year(date(value + 0.5)) = strftime('%j', value + 0.5) + 0
                     AND to_day(value + 0.5) = date(value + 0.5))
FROM generate_series(2378496, 2524957);
--> 146462|146462

SELECT group_concat(mean_day(value)), mean_day('Sept'), mean_day('2020-02') FROM generate_series(1, 12);
--> 17,47,75,105,135,162,198,228,258,288,318,344|258|47
SELECT mean_day(13);
--! month 13 is not 1..12

SELECT to_day('03/04/2020', 'dmy'), to_day('03/04/2020', 'MDY'), to_day('03/04/20', 'ymd'), to_day('June 15, 2020');
--> 2020-04-03|2020-03-04|2003-04-20|2020-06-15
SELECT to_day('1/2/68', 'dmy'), to_day('1/2/69', 'dmy'), to_day('15-Jun-20', 'dmy'), to_day(1062020, 'dmy');
--> 2068-02-01|1969-02-01|2020-06-15|2020-06-01
SELECT to_day(43997, 'excel'), to_day('43997.75', 'excel'), to_day(59, 'excel'), to_day(61, 'excel'), quote(to_day('NA'));
--> 2020-06-15|2020-06-15|1900-02-28|1900-03-01|NULL
SELECT to_day(60, 'excel');
--! never was
SELECT to_day('25/12/2020', 'mdy');
--! there is no month 25
SELECT to_day('2020-06');
--! is a month
SELECT to_day(167);
--! is not a date
SELECT to_day('2020-06-15', 'ydm');
--! order 'ydm' is not one of dmy, mdy, ymd, excel

-- Times, against SQLite's own.
SELECT to_time('20200615:0810') - unixepoch('2020-06-15 08:10');
--> 0
SELECT to_time('27/01/06 18:10', 'dmy', '-03:00') - unixepoch('2006-01-27 21:10'),
       to_time('1/27/06 6:10p', 'mdy', -3) - unixepoch('2006-01-27 21:10'),
       to_time('1/27/06 12:10 AM', 'mdy') - unixepoch('2006-01-27 00:10'),
       to_time('2020-06-15T08:00:00+04:00', 'ymd', '+01:00') - unixepoch('2020-06-15 04:00'),
       to_time('2020-06-15 08:00', NULL, 5.5) - unixepoch('2020-06-15 02:30'),
       to_time('2020-06-15 24:00') - unixepoch('2020-06-16'),
       to_time(202006150830) - unixepoch('2020-06-15 08:30'),
       to_time(2020061508, 'ymd') - unixepoch('2020-06-15 08:00'),
       to_time(43997.75, 'excel') - unixepoch('2020-06-15 18:00'),
       to_time(2459015.75) - unixepoch('2020-06-15 06:00'),
       to_time(1592222400, NULL, '+02:00') - 1592222400;
--> 0|0|0|0|0|0|0|0|0|0|0
SELECT to_time('2020-06-15 08:00', 'ymd', 'Paris');
--! utc_offset 'Paris'

-- Units, by hand.
SELECT to_mj(1, 'MJ/m2'), to_mj(5, 'kWh/m²'), to_mj(5000, 'wh/M2'), to_mj(1500, 'kJ/m2'), to_mj(2e6, 'J/m2'),
       to_mj('253', 'J/cm2'), to_mj(100, 'Langley'), to_mj(250, 'W/m^2'), from_mj(18, 'kWh/m2/day'),
       from_mj(21.6, 'W/m2'), quote(to_mj('', 'J/cm2'));
--> 1.0|18.0|18.0|1.5|2.0|2.53|4.184|21.6|5.0|250.0|NULL
SELECT to_mj(NULL, 'BTU');
--! to_mj(): unit 'BTU' is not one of MJ/m2, kWh/m2

-- Any one wrong character spoils a plain date.
SELECT day_of_year('2020-06-1:');
--! cannot be read
SELECT day_of_year('2020-06-:1');
--! is not a date
SELECT day_of_year('20:0-06-15');
--! is not a date
SELECT day_of_year('2020-0/-15');
--! is not a date
