-- Starts the page with its head and its style.
--
-- The page is the lines of report_html. They are printed in order of `id`, and then in the order in which they were
-- added. A station's id puts a line in that station's part, 0 puts it before the stations, and NULL after them.
CREATE TEMP TABLE report_html(id, html);

INSERT INTO report_html VALUES (0, '<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Solar radiation report</title>
<style>
body { font: 16px/1.5 Helvetica, Arial, sans-serif; color: #222; background: #fff; max-width: 1060px; margin: 0 auto; padding: 24px; overflow-wrap: anywhere; }
h1 { font-size: .85em; letter-spacing: .08em; text-transform: uppercase; color: #005a8c; margin: 0; float: left; }
.read { max-width: none; margin: 0; text-align: right; font-size: .85em; } section { clear: both; }
h2 { font-size: 1.9em; line-height: 1.2; margin: .2em 0 0; } h3 { font-size: 1.2em; margin: 1.7em 0 .3em; }
section + section { border-top: 2px solid #0072b2; margin-top: 2.5em; padding-top: .8em; }
.compact h2, .appendix h2 { font-size: 1.4em; } .compact h3 { font-size: 1em; margin-top: .8em; }
p, li { max-width: 860px; } p, ul { margin: .5em 0; } a, summary { color: #005a8c; } summary { cursor: pointer; margin: .5em 0; }
.quiet, h2 + p { color: #555; font-size: .9em; }
.figures { display: flex; flex-wrap: wrap; gap: 10px 48px; margin: 14px 0; padding: 14px 20px; background: #eef5fa; border-radius: 8px; color: #444; font-size: .9em; }
.figures b { display: block; color: #111; font-size: 2em; line-height: 1.25; } .figures small { font-size: .6em; font-weight: normal; }
.compact .figures { padding: 8px 20px; margin: 8px 0; } .compact .figures b { font-size: 1.5em; }
.warning, .figures.doubted { background: #fdf1e7; } .warning { border-left: 4px solid #d55e00; padding: 6px 12px; max-width: none; } .doubt { color: #a33f00; font-weight: bold; }
.equation, pre, code { font-family: Menlo, Consolas, monospace; font-size: .88em; }
.equation, pre { background: #f4f4f4; padding: 8px 12px; border-radius: 4px; white-space: pre-wrap; max-width: none; } .equation span { white-space: nowrap; }
.scroll { overflow-x: auto; } table { border-collapse: collapse; font-size: .88em; margin: 8px 0; overflow-wrap: normal; }
th, td { padding: 2px 8px; text-align: right; border-bottom: 1px solid #e2e2e2; font-variant-numeric: tabular-nums; vertical-align: top; }
th { border-bottom-color: #444; vertical-align: bottom; line-height: 1.25; } th small { display: block; font-weight: normal; color: #555; }
.text { text-align: left; } .name { text-align: left; overflow-wrap: anywhere; min-width: 7em; } .best { font-weight: bold; } .wide { width: 100%; } .whole { white-space: nowrap; }
figure { margin: 6px 0; } svg { width: 100%; max-width: 560px; height: auto; } .map svg { max-width: 660px; }
.half { display: inline-block; box-sizing: border-box; width: 49.4%; padding-right: 20px; vertical-align: top; }
@media screen and (max-width: 760px) {
  body { padding: 12px; } h1 { float: none; } .read { text-align: left; } h2 { font-size: 1.5em; } .half { display: block; width: auto; padding: 0; }
  .figures { padding: 10px 12px; gap: 8px 24px; } .figures b { font-size: 1.6em; } table { font-size: .7em; } th, td { padding: 2px 3px; } .name { min-width: 5em; } .equation, pre { font-size: .75em; }
  .network tr { display: grid; grid-template-columns: 6fr 6fr 7fr 7fr 4fr 6fr; } .network tr > :first-child { grid-column: 1 / -1; border: 0; font-weight: bold; }
  .network td { min-width: 0; overflow-wrap: anywhere; }
}
@media print {
  body { font-size: 9.5pt; max-width: none; padding: 0; print-color-adjust: exact; } a, summary { color: inherit; text-decoration: none; } th, td { padding: 1px 5px; }
  section.compact { font-size: 8.5pt; margin-top: 1em; padding-top: 0; }
  section + section.full { break-before: page; border: 0; margin: 0; } .scroll { overflow: visible; } .map svg { max-width: 520px; } details:not([open]) { display: none; }
  h2, h3, h3 + p, summary { break-after: avoid; } figure, tr, pre, .figures, .half, .compact { break-inside: avoid; }
}
</style></head><body>
<h1>Solar radiation report</h1>');
