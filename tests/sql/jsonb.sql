-- A fit or options may be JSONB wherever they may be JSON text. By hand: the line is y = 1 + 2x.
CREATE TABLE points(x, y);
INSERT INTO points VALUES (0, 1), (1, 3), (2, 5), (3, 7);
.read fixtures/simulated.sql
CREATE TABLE cubic AS SELECT solar_fit('cubic', latitude, day, radiation, sunshine) AS fit FROM simulated;
SELECT count(*) FROM cubic;
--> 1
SELECT predict(jsonb(linfit(y, x)), 10), predict(jsonb(nlfit(jsonb('{"formula":"a+b*x","start":{"a":0}}'), y, x)), 10) FROM points;
--> 21±1e-9|21±1e-9
SELECT solar_estimate(jsonb(fit), 40, 100, 8) = solar_estimate(fit, 40, 100, 8),
       fit = (SELECT solar_fit(jsonb_object('model', 'cubic'), latitude, day, radiation, sunshine) FROM simulated) FROM cubic;
--> 1|1
SELECT plot_svg('', x, y, jsonb('{"kind":"bar"}')) = plot_svg('', x, y, '{"kind":"bar"}') FROM points;
--> 1
SELECT model FROM solar_compare('simulated', jsonb('{"models":["power"]}'));
--> power
SELECT DISTINCT source FROM solar_fill('simulated', jsonb('{"models":["cubic"]}')) WHERE source IN ('cubic', 'combined');
--> cubic
SELECT count(*) > 0 FROM solar_qc('simulated', jsonb('{"latitude":-40}'));
--> 1

-- FAO-56's example 10, in the JSON5 that JSONB keeps as it was written.
SELECT solar_estimate(jsonb('{model:''angstrom'', coefficients:[.25, +0.5,]}'), -22.9, 135, 7.1);
--> 14.5±0.05

-- More fits than the cache holds, twice over: the sum of 1 to 200 is 20100.
WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 399)
SELECT sum(predict(jsonb_object('model', 'linfit_origin', 'coefficients', json_array(1 + i % 200)), 1)) FROM n;
--> 40200.0

SELECT solar_estimate(substr(jsonb(fit), 1, 100), 40, 100, 8) FROM cubic;
--! model is a blob, not text
SELECT predict(jsonb('[1, 2]'), 1);
--! fit is a blob, not text
SELECT predict(x'', 1);
--! fit is a blob, not text
SELECT nlfit(jsonb_object('formula', 'a*x+' || x), y, x) FROM points;
--! changes from
