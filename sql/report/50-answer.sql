-- A station's answer: its radiation per year, how much of it was measured, and how far to trust it.
CREATE TEMP TABLE report_answer_limits AS
SELECT 0.1 AS least_daily_margin, -- in MJ/m²; a smaller one would be shown as 0.0
       6 AS most_warnings,        -- more would push the answer off the screen, and all are listed further down
       15 AS least_days_of_month, -- half a month; the mean of fewer days says little about it
       0.1 AS noted_share,        -- of the record; a doubt about fewer days hardly moves the total
       3 AS least_years;          -- two years show no range worth the name

-- The margin covers only the estimates. Where the total rests on the station's pyranometer, its error comes on top.
INSERT INTO report_html
WITH figures AS (
    SELECT *, CASE WHEN NOT shows_margin THEN 'sensor error'
                   WHEN source = 'station' OR measured > 0.5 THEN printf('%,d + sensor error', round(kwh_margin))
                   ELSE printf('%,d', round(kwh_margin)) END AS yearly_error,
              CASE WHEN estimates > 0
                   THEN printf(' <small>± %.1f</small>', max(least_daily_margin, min(step_margin, margin))) END AS daily_error,
              CASE WHEN is_monthly THEN 'month’s mean' ELSE 'day' END AS one_estimate
    FROM report_answers, report_answer_limits WHERE days > 0)
SELECT id, printf('<div class="figures%s"><div>%s</div><div><b>%s</b>of %,d %s%s measured</div>%s</div>',
    CASE WHEN doubts THEN ' doubted' END,
    CASE WHEN kwh NOT NULL
         THEN printf('<b>%,d kWh/m² <small>± %s</small></b>a year on level ground, or %.1f MJ/m² a day',
                     round(kwh), yearly_error, radiation)
         ELSE printf('<b>%.1f MJ/m²%s</b>a day on level ground, in this part of the year', radiation, daily_error) END,
    percent_measured, steps, step, CASE WHEN steps > 1 THEN 's' END,
    CASE WHEN step_margin NOT NULL
         THEN printf('<div><b>±%.1f MJ/m²</b>on an estimated %s, 9 times in 10</div>', step_margin, one_estimate) END)
FROM figures;

INSERT INTO report_html
SELECT id, '<p class="warning"><b>No radiation could be given.</b> '
    || 'No day has a valid measurement, nor a latitude with sunshine, cloud or both temperatures.</p>'
FROM report_answers WHERE days = 0;

-- The warnings: the major findings, and then what the series lacks.
INSERT INTO report_html
WITH major AS (
    SELECT *, row_number() OVER (PARTITION BY id ORDER BY is_doubt DESC, rowid) AS place
    FROM report_findings WHERE is_major)
SELECT id, printf('<p class="warning"><b>%s.</b> %s%s</p>',
    CASE WHEN is_doubt THEN 'In doubt' ELSE 'Take care' END,
    escape_html(problem),
    CASE WHEN kind <> 'unit' THEN ''
         WHEN variable = 'radiation' THEN ' With the command, add <code>UNIT=</code> and that unit.'
         ELSE printf(' With the command, add <code>OPTIONS=''{"units":{"%s":"…"}}''</code>.', variable) END)
FROM major, report_answer_limits WHERE place <= most_warnings ORDER BY id, place;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Part of a year.</b> The series has only %d of the 12 months, '
                  || 'so there is no yearly total. It adds up to %,d kWh/m².</p>',
                  month_count, round(from_mj(days * radiation, 'kWh/m2')))
FROM report_answers WHERE days > 0 AND kwh IS NULL;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Part of a year.</b> One month rests on only %d of its days, '
                  || 'so the yearly total is less sure than it looks.</p>', thinnest_month)
FROM report_answers, report_answer_limits WHERE kwh NOT NULL AND thinnest_month < least_days_of_month;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Take care.</b> For %.0f%% of the record: %s.</p>',
                  100.0 * sum(e.days) / span, escape_html(caution))
FROM report_answers JOIN report_estimates AS e USING (id), report_answer_limits
WHERE caution NOT NULL GROUP BY id, caution HAVING sum(e.days) >= noted_share * span;

INSERT INTO report_html
SELECT id, printf('<p class="warning"><b>Take care.</b> For %.0f%% of the record there is no weather to go by, '
                  || 'and the season’s usual value stands in.</p>', 100 * climate)
FROM report_answers, report_answer_limits WHERE climate >= noted_share;

-- How far to trust it.
INSERT INTO report_html
WITH clauses AS (
    SELECT *, CASE WHEN source_count > 1 THEN 'mostly from ' ELSE 'from ' END || long AS whence,
              CASE WHEN doubts THEN ', if the data is sound' END AS proviso
    FROM report_answers LEFT JOIN report_words USING (source) WHERE days > 0)
SELECT id, printf('<p>%s%s%s</p>',
    CASE WHEN estimates IS NULL
         THEN printf('Every %s with a value was measured, so the figure is as good as the instrument.', step)
         WHEN measured = 0 THEN printf('There is no measured radiation to use. The series comes %s.', whence)
         ELSE printf('The rest comes %s.', whence) END,
    CASE WHEN estimates IS NULL OR kwh IS NULL THEN ''
         WHEN shows_margin
         THEN printf(' Had every day been measured, the total would lie between %,d and %,d kWh/m², 9 times in 10%s.',
                     round(kwh) - round(kwh_margin), round(kwh) + round(kwh_margin), proviso)
         ELSE ' Those estimates move the total by less than 1 kWh/m².' END,
    CASE WHEN measured > 0 AND is_full
         THEN ' A pyranometer has an error of its own, of up to 2% for the best and 10% for a moderate one.' END)
FROM clauses;

-- A year that rests much on the season's usual values would narrow the range, so it does not count.
INSERT INTO report_html
WITH ranges AS (
    SELECT id, count(*) AS whole_years, min(kwh) AS least, max(kwh) AS most
    FROM report_years, report_answer_limits WHERE is_whole AND climate <= noted_share GROUP BY id)
SELECT id, CASE
    WHEN whole_years >= least_years AND measured < 0.5
    THEN printf('<p>Single years run from %,d to %,d kWh/m²; real years vary more than estimated ones.</p>',
                round(least), round(most))
    WHEN whole_years >= least_years
    THEN printf('<p>Single years run from %,d to %,d kWh/m².</p>', round(least), round(most))
    ELSE '<p>The record has few whole years, and others may differ from them by several per cent.</p>' END
FROM report_answers LEFT JOIN ranges USING (id), report_answer_limits WHERE kwh NOT NULL AND years NOT NULL;
