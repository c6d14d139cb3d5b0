CREATE VIEW five AS SELECT value AS x, value * 1.7 AS y FROM generate_series(1, 5);

-- Round ticks, labels and a legend. y runs from 1.7 to 8.5, so its axis from 0 to 10 in twos.
SELECT svg LIKE '<svg xmlns="http://www.w3.org/2000/svg" %</svg>', svg LIKE '%>0</text>%>2</text>%>4</text>%>6</text>%>8</text>%>10</text>%',
       svg LIKE '%>Title</text>%>name</text>%>Up (m)</text>%>Along (s)</text>%'
FROM (SELECT plot_svg('name', x, y, '{"title":"Title","x_label":"Along (s)","y_label":"Up (m)"}') AS svg FROM five);
--> 1|1|1

-- Users' text stays text, wherever it goes.
SELECT instr(svg, '<b>'), (length(svg) - length(replace(svg, 'A &lt;b&gt;&amp;&#39;é', ''))) / length('A &lt;b&gt;&amp;&#39;é')
FROM (SELECT plot_svg(t, t, 1, json_object('title', t, 'x_label', t, 'y_label', t)) AS svg FROM (SELECT 'A <b>&''é' AS t));
--> 0|6
SELECT escape_html('"a"' || char(1) || CAST(x'ff' AS TEXT)), quote(escape_html('')), quote(escape_html(NULL));
--> &quot;a&quot;��|''|NULL

-- A NULL breaks a line, and so does a missing date: each piece starts with a move and "h0".
SELECT (length(a) - length(replace(a, 'h0', ''))) / 2, (length(b) - length(replace(b, 'h0', ''))) / 2, (length(c) - length(replace(c, 'h0', ''))) / 2
FROM (SELECT plot_svg('', x, y) AS a, plot_svg('', x, nullif(y, 3 * 1.7)) AS b,
             plot_svg('', '2020-01-0' || x, y) FILTER (WHERE x <> 3) AS c FROM five);
--> 1|2|2

-- Dates, categories in the order in which they come, and the 1:1 line.
SELECT plot_svg('', (2000 + 3 * x) || '-06', y) LIKE '%>2004</text>%>2006</text>%', plot_svg('', char(70 - x), y, '{"kind":"bar"}') LIKE '%>E</text>%>A</text>%',
       plot_svg('', x, y, '{"kind":"scatter","diagonal":true}') LIKE '%>1:1</text>%' FROM five;
--> 1|1|1

-- Nothing, one point, a constant and extreme values all draw without a number that is not finite.
SELECT (SELECT plot_svg('', x, y) FROM five WHERE 0) LIKE '%No data%', plot_svg('', x, NULL) LIKE '%No data%',
       plot_svg('', 1, 1) || plot_svg('', x, 0) || plot_svg('', x * 1e299, y * 1e-320) || plot_svg('', 1e15 + x, -1e300, '{"kind":"bar"}')
           NOT GLOB '*[NI][Un][Lf]*'
FROM five;
--> 1|1|1

-- 15,000 dots, or a line through as many, stay light.
SELECT length(plot_svg('', value * 7919 % 1009, value * 104729 % 997, '{"kind":"scatter"}')) < 150000,
       length(plot_svg('', value, value * 104729 % 997)) < 50000 FROM generate_series(1, 15000);
--> 1|1

-- A band goes out along the greatest y and back along the least. With no text above it, the y axis
-- runs from 0 at 292 to 10 at 22. A NULL breaks the band, and each piece is closed with a z.
CREATE VIEW edges(x, y) AS VALUES (1, 0), (1, 10), (2, 6), (2, 4), (3, NULL), (4, 2), (4, 8);
SELECT plot_svg('', x, y, '{"kind":"band","ink":"#123abc"}') GLOB '*fill="#123abc"*d="M* 22.0L* 130.0L* 184.0L* 292.0zM* 76.0L* 238.0z"*' FROM edges;
--> 1

-- At 60°, a degree east is half as long as a degree north; also across the date line, and in the south.
CREATE VIEW places(map, name, longitude, latitude) AS VALUES
    (1, 'a', 10, 59), (1, 'b', 14, 61), (2, 'a', 178, -61), (2, 'b', -178, -59), (3, 'a', 358, 59), (3, 'b', 2, 61);
CREATE VIEW maps AS SELECT map, plot_svg('', longitude, latitude, '{"kind":"map"}', name) AS svg FROM places GROUP BY map;
WITH dots AS (SELECT map, substr(svg, instr(svg, '"><title>a') - 31) AS a, substr(svg, instr(svg, '"><title>b') - 31) AS b FROM maps)
SELECT (substr(b, instr(b, 'cx=') + 4) - substr(a, instr(a, 'cx=') + 4)) / (substr(a, instr(a, 'cy=') + 4) - substr(b, instr(b, 'cy=') + 4)) FROM dots;
--> 1±0.002
--> 1±0.002
--> 1±0.002
SELECT svg LIKE '%>60.0°S<%>178°E<%>180°<%>178°W<%>a</text>%>b</text>%' FROM maps WHERE map = 2;
--> 1
SELECT instr(svg, '<b>'), svg LIKE '%<title>&lt;b&gt;</title>%', svg LIKE '%>90.0°S<%', svg LIKE '%>90.1°%'
FROM (SELECT plot_svg('', 0, -90, '{"kind":"map"}', '<b>') AS svg);
--> 0|1|1|0
SELECT plot_svg('', 10, 91, '{"kind":"map"}');
--! y a latitude of -90..90
SELECT plot_svg(x, x, y, json_object('kind', CASE x WHEN 1 THEN 'map' END)) FROM five;
--! every series must be of the kind map
SELECT plot_svg('', 1, 1, '{"ink":"#00\"><b"}');
--! is not a colour

SELECT plot_svg('', 1, 1, '{"kind":"pie"}');
--! kind 'pie' is not one of line, scatter, bar
SELECT plot_svg('', 1, 1, '{"colour":"red"}');
--! unknown option 'colour'
SELECT plot_svg('', 1, y, '{"kind":"bar"}') FROM five;
--! two bars at '1'
SELECT plot_svg(value, 1, 1) FROM generate_series(1, 25);
--! limit of 24
SELECT plot_svg('', 'c' || value, 1) FROM generate_series(1, 501);
--! limit of 500
SELECT plot_svg('', 1, 'abc');
--! y 'abc' is not a number
