-- The method, in brief.
INSERT INTO report_html VALUES (NULL, '<section class="appendix" id="method"><h2>Method</h2>
<p><b>Units.</b> Radiation is on level ground, in MJ/m² per day; totals are in kWh/m², and 1 kWh is 3.6 MJ. The clearness K is its share of that above
the atmosphere, which like day length follows Cooper, with a solar constant of 1367 W/m². s is sunshine over day length, and dT the day’s range of temperature.</p>
<p><b>The series</b> has every day from a station’s first to its last. A valid measurement stands. Any other day is estimated from its weather, by a model that
starts from stations around the world and moves towards this station’s measurements, or its neighbours’, as far as they carry.</p>
<p><b>Totals.</b> The yearly total adds up the twelve monthly means of the series. Every ± is a 90% interval for the estimates in it: a station’s unknown bias
counts in full, and the errors of single days partly cancel. It takes measurements as true, though the WMO’s guide to instruments expects a day’s sum to be
off by up to 2% from the best pyranometers, and 10% from moderate ones.</p>
<p><b>Ranking.</b> A station’s years, or in a short record its months, are left out in turn and estimated by a fit to the others. Ranked models are scored on
the very same days. An equation’s coefficients and charts are those of its fit to all the days.</p>
<p><b>Uses.</b> ET₀ is FAO-56’s Penman–Monteith for grass. Diffuse radiation that was not measured follows Erbs, Klein and Duffie, and beam is the rest. A tilted plane faces the equator
under an isotropic sky, which errs a little low, with a ground albedo of 0.2 and no shade.</p>
' || (SELECT CASE WHEN series_options = '{}' THEN ''
                  ELSE '<p><b>Options.</b> This series was made with options of its own, which overrule the method '
                       || 'above: <code>' || escape_html(series_options) || '</code></p>' END FROM report_settings)
|| '<p class="quiet">Made with sqlite-solar ' || solar_version() || '.</p></section>');
