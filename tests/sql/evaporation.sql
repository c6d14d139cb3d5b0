-- FAO paper 56, example 18: Uccle on 6 July, with wind of 10 km/h at 10 m.
SELECT vapour_pressure(21.5, 12.3, 84, 63), wind_at_2m(10 / 3.6, 10), clear_sky(50.8, 187, 100),
       et0(50.8, '2021-07-06', 22.07, 21.5, 12.3, 100, wind_at_2m(10 / 3.6, 10), vapour_pressure(21.5, 12.3, 84, 63));
--> 1.409±0.0005|2.078±0.0005|30.90±0.05|3.88±0.005

-- Its example 3; and by hand from e(25) = 3.1678 and e(18) = 2.0640.
SELECT vapour_pressure(24.5), vapour_pressure(15), vapour_pressure(25, 18, 68), vapour_pressure(25, 18, 82, 54);
--> 3.075±0.0005|1.705±0.0005|1.7788±0.0001|1.7015±0.0001

-- A wet sensor's highest reading may pass 100% a little, and counts as 100.
SELECT vapour_pressure(25, 18, 102, 54), quote(vapour_pressure(25, 18, 106, 54));
--> 1.8873±0.0001|NULL

-- Its example 17, April in Bangkok, has 5.72 mm; the soil heat of 0.14 MJ/m² that it takes off is worth 0.04.
SELECT et0(13.73, 'April', 22.65, 34.8, 25.6, 2, 2, 2.85);
--> 5.76±0.01

-- By hand, from H0 = 41.658941.
SELECT clear_sky(52.1, 167), clear_sky(52.1, 167, 2000), clear_sky(80, 355), clear_sky(52.1, 'Jun') / extraterrestrial(52.1, 'Jun');
--> 31.244206±1e-6|32.910563±1e-6|0.0|0.75±1e-12

-- NumPy, from FAO's equations: the defaults, a southern highland, the pole, a leap February and a leap year's last day.
SELECT et0(45, 196, 25, 30, 15), et0(45, 196, 25, 30, 15, 0, 2, vapour_pressure(15)), et0(-16.5, 15, 24, 15, 3, 3800, 4, 0.6),
       et0(90, 172, 30, 2, -1), et0(40, '2020-02', 10, 12, 2), et0(40, '2020-12-31', 7, 10, 0);
--> 5.446447±1e-6|5.446447±1e-6|4.441761±1e-6|2.274978±1e-6|1.467063±1e-6|0.999673±1e-6

-- Likewise: under 0.3 of the clear sky, and above it; polar night with wind, and without, where the equation gives -0.26.
SELECT et0(52, 172, 4, 18, 12), et0(52, 172, 35, 28, 12), et0(78, 355, 0, -5, -12, 0, 8, 0.1), et0(78, 355, 0, -5, -12, 0, 0, 0.1);
--> 1.178172±1e-6|6.627163±1e-6|1.458603±1e-6|0.0

-- What is remembered for one latitude is not given to another.
SELECT et0(column1, 196, 25, 30, 15) FROM (VALUES (20), (45)) LIMIT 1 OFFSET 1;
--> 5.446447±1e-6

-- It has an answer on every day at every latitude, where FAO's polar night and Cooper's differ too.
SELECT count(*), count(mm), min(mm) FROM (
    SELECT et0(l.value / 2.0, d.value, clear_sky(l.value / 2.0, d.value) / 2, -5, -6) AS mm
    FROM generate_series(-180, 180) AS l, generate_series(1, 366) AS d);
--> 132126|132126|0.0

-- A missing or impossible value gives NULL, and never a default. 14 is a vapour pressure in hPa.
SELECT count(et0(45, column1, column2, column3, column4, column5, column6, column7)) FROM (VALUES
    (NULL, 25, 30, 15, 0, 2, 1), (196, '', 30, 15, 0, 2, 1), (196, 25, NULL, 15, 0, 2, 1), (196, 25, 30, 'NA', 0, 2, 1),
    (196, 25, 30, 15, NULL, 2, 1), (196, 25, 30, 15, 0, NULL, 1), (196, 25, 30, 15, 0, 2, NULL),
    (196, 0, 30, 15, 0, 2, 1), (196, 45, 30, 15, 0, 2, 1), (196, 25, 15, 30, 0, 2, 1), (196, 25, 86, 59, 0, 2, 1),
    (196, 25, 30, 15, -999, 2, 1), (196, 25, 30, 15, 0, -1, 1), (196, 25, 30, 15, 0, 999, 1),
    (196, 25, 30, 15, 0, 2, -1), (196, 25, 30, 15, 0, 2, 14));
--> 0
SELECT coalesce(clear_sky(45, 1, NULL), clear_sky(45, 1, 9999), clear_sky(NULL, 1), vapour_pressure(NULL), vapour_pressure(-999),
                vapour_pressure(25, 18, 101), vapour_pressure(18, 25, 50), vapour_pressure(25, 18, 54, 82), vapour_pressure(25, 18, 82, ''),
                wind_at_2m(-1, 10), wind_at_2m(3, NULL), 'none');
--> none

SELECT et0(45, 196, NULL, 30, 15, 0, 'calm');
--! et0(): wind 'calm' is not a number
SELECT vapour_pressure(25, 18);
--! too few arguments; it takes (dewpoint) or (tmax, tmin, humidity) or
SELECT wind_at_2m(3, 0);
--! wind_at_2m(): height 0 is outside 0.12..500
