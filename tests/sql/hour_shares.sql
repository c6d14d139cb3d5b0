-- The afternoon's hours against Collares-Pereira and Rabl (1979), by NumPy: each hour's mean of cos ω − cos ωs, times a + b·cos ω,
-- scaled to the day's total. At the solstice the declination stands still, and at 0.425° E the sun's noon is at 12:00 UTC.
SELECT ghi FROM solar_hours(55, 0.425, '2020-06-20', 20) WHERE time / 3600 % 24 IN (13, 15, 17, 19, 21);
--> 580.99±0.15
--> 489.43±0.15
--> 317.62±0.15
--> 137.07±0.15
--> 7.92±0.15
SELECT ghi FROM solar_hours(-55, 0.425, '2020-06-20', 2) WHERE time / 3600 % 24 BETWEEN 13 AND 17;
--> 125.02±0.05
--> 97.48±0.05
--> 50.26±0.05
--> 5.02±0.05
--> 0.0
