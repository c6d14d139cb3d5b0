.read fixtures/simulated.sql
--include tests/sql/setup/neighbours.sql

-- Each factor against its definition in docs/models.md. A fit of 0.4 + 0.01·factor shows it.
CREATE TABLE days AS SELECT day, 40.4 AS latitude, 650 AS elevation, s * daylength(40.4, day) AS sunshine, tmax - 15 AS tmax, tmin - 15 AS tmin, humidity, precipitation
                     FROM sky WHERE day NOT LIKE '%13';
CREATE TABLE defined AS
WITH near AS (
    SELECT d.*, julianday(d.day) AS n, d.tmax - d.tmin AS dt, d.precipitation / (d.precipitation + 2.0) AS w, sunshine_ratio(40.4, d.day, d.sunshine) AS s,
           coalesce(b.tmax, d.tmax) AS tmax_b, coalesce(a.tmax, d.tmax) AS tmax_a, coalesce(b.tmin, d.tmin) AS tmin_b, coalesce(a.tmin, d.tmin) AS tmin_a,
           coalesce(b.precipitation, d.precipitation) AS p_b, coalesce(a.precipitation, d.precipitation) AS p_a
    FROM days AS d LEFT JOIN days AS b ON b.day = date(d.day, '-1 day') LEFT JOIN days AS a ON a.day = date(d.day, '1 day')),
usual AS (
    SELECT *, (total(dt) OVER m + 11) / (count(dt) OVER m + 1) AS m_dt, (total(s) OVER m + 0.5) / (count(s) OVER m + 1) AS m_s,
           (total(w) OVER m + 0.2) / (count(w) OVER m + 1) AS m_w, avg(tmax) OVER m AS m_tmax, avg(humidity) OVER m AS m_humidity,
           (total(dt) OVER y + 11) / (count(dt) OVER y + 1) AS y_dt
    FROM near WINDOW m AS (ORDER BY n RANGE BETWEEN 15 PRECEDING AND 15 FOLLOWING), y AS (ORDER BY n RANGE BETWEEN 182 PRECEDING AND 182 FOLLOWING))
SELECT day, json_object(
    'height', 5 * (extraterrestrial(40.4, day) / daylength(40.4, day) / 4.9212 - 0.5), 'elevation', 0.65, 'usual_sun', m_s - 0.5,
    'clearing', 1 - 4.5 * exp(-(0.031 + 0.201 * exp(-0.185 * m_dt)) * pow(dt, 1.5)), 'usual_range', sqrt(m_dt) - 3, 'year_range', sqrt(y_dt) - 3,
    'unsettled', 10 * ((total(abs(dt - m_dt) / (m_dt + 1)) OVER m + 1.1) / (count(dt) OVER m + 5) - 0.22), 'night', sqrt(max(0, tmax - tmin_a)) - 3,
    'wet', (precipitation >= 0.1) - 0.3, 'rain', 3 * (w - 0.2), 'downpour', 5.0 * precipitation / (precipitation + 20), 'usual_rain', 6 * (m_w - 0.2),
    'rain_before', 3 * (p_b / (p_b + 2.0) - 0.2), 'rain_after', 3 * (p_a / (p_a + 2.0) - 0.2), 'dryness', (sqrt(100 - humidity) - 5.3) / 2,
    'frost', max(0, -tmax) / (4.0 + max(0, -tmax))) AS plain,
    json_object('departure', 2.5 * (dt - m_dt) / (m_dt + 1), 'tmax_before', (tmax_b - tmax) / 2.5, 'tmax_after', (tmax_a - tmax) / 2.5,
    'tmin_before', (tmin_b - tmin) / 2.5, 'warmth', (tmax - m_tmax) / 3, 'damper', (humidity - m_humidity) / 10) AS squashed
FROM usual WINDOW m AS (ORDER BY n RANGE BETWEEN 15 PRECEDING AND 15 FOLLOWING);
CREATE TABLE wanted AS SELECT key, day, value FROM defined, json_each(plain) UNION ALL SELECT key, day, value / (1 + abs(value) / 4) FROM defined, json_each(squashed);
CREATE TABLE shown AS
SELECT key, day, 100 * (clearness(40.4, day, radiation) - 0.4) AS value FROM (SELECT DISTINCT key FROM wanted), solar_series('days', printf(
    '{"fit":{"model":"adaptive","submodels":[{"inputs":["sunshine","tmax","tmin","humidity","precipitation"],"coefficients":{"1":0.4,"%s":0.01}}]}}', key))
WHERE model = 'adaptive';
SELECT count(DISTINCT key), count(*) > 22 * 1000, max(abs(shown.value - wanted.value)) FROM shown JOIN wanted USING (key, day);
--> 22|1|0±1e-9

-- `world` is the sum of the terms that the catalogue gives: by hand, for s = 0.64 at 1,000 m.
CREATE VIEW one AS SELECT 100 AS day, 0 AS latitude, 1000 AS elevation, 7.68 AS sunshine;
SELECT clearness(0, 100, radiation) - (SELECT total(term.value * CASE term.key WHEN '1' THEN 1 WHEN 'elevation' THEN 1 WHEN 'sun' THEN 0.14 WHEN 'root_sun' THEN 0.1
        WHEN 'sunless' THEN 0 WHEN 'root_sun*height' THEN 0.1 * 5 * (extraterrestrial(0, 100) / 12 / 4.9212 - 0.5) ELSE 99 END)
    FROM solar_models, json_each(published_fit, '$.submodels') AS each, json_each(each.value, '$.coefficients') AS term
    WHERE name = 'world' AND json_extract(each.value, '$.inputs') = '["sunshine"]') FROM solar_series('one');
--> 0±1e-12

-- Rain that is booked on the morning after is put back on its own day.
CREATE VIEW rain AS SELECT 'on time' AS station, day, 40.4 AS latitude, tmax, tmin, precipitation FROM sky
UNION ALL SELECT 'late', day, 40.4, tmax, tmin, lag(precipitation) OVER (ORDER BY day) FROM sky;
SELECT count(*), max(spread) FROM (SELECT max(radiation) - min(radiation) AS spread FROM solar_series('rain') WHERE day BETWEEN '2014-02' AND '2016-12' AND source = 'world' GROUP BY day);
--> 1027±10|0±1e-9

-- The two standard models, against NumPy. With MTCLIM's table of air masses, the second's K would be 0.2% less.
SELECT solar_estimate('mahmood_hubbard', 40, 180, 30, 15), solar_estimate('mahmood_hubbard', 52, 20, 6, 0), solar_estimate('mahmood_hubbard', -30, 15, 30, 15),
       quote(solar_estimate('mahmood_hubbard', 70, 180, 30, 15));
--> 23.9591299587±1e-9|0.5041790010±1e-9|28.9066256067±1e-9|NULL
CREATE VIEW two AS SELECT column1 AS day, 45 AS latitude, 1500 AS elevation, column2 AS tmax, 10 AS tmin, column3 AS precipitation FROM (VALUES (180, 28, 0), (181, 18, 3));
SELECT source, clearness(45, day, radiation) FROM solar_fill('two', '{"models":["thornton_running"]}');
--> thornton_running|0.71787±0.0001
--> thornton_running|0.39840±0.0001

-- The new models join a comparison only when asked, and change nothing of the others'.
CREATE TABLE usual AS SELECT * FROM solar_compare('simulated');
SELECT count(*), sum(a.rmse = b.rmse AND a.n = b.n), count(DISTINCT iif(a.rank, a.n, NULL)), group_concat(iif(b.model IS NULL, a.model, NULL))
FROM solar_compare('simulated', '{"also":["adaptive","world"]}') AS a LEFT JOIN usual AS b USING (model);
--> 26|24|1|adaptive,world
