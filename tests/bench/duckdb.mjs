// Ångström fits in DuckDB, on one thread, with the data already loaded and typed.
// usage: node duckdb.mjs FOLDER_WITH_NODE_MODULES CSV; for each line of input, prints the slopes
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

const { DuckDBInstance } = createRequire(resolve(process.argv[2]) + '/')('@duckdb/node-api');
const db = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
await db.run(`CREATE TABLE observations AS SELECT * FROM read_csv($1, header = false, columns =
  {station: 'TEXT', day: 'DATE', latitude: 'DOUBLE', radiation: 'DOUBLE', sunshine: 'DOUBLE'})`, [process.argv[3]]);

const query = `
  WITH a AS (SELECT *, dayofyear(day) AS n, radians(latitude) AS phi FROM observations),
    b AS (SELECT *, radians(23.45) * sin(2 * pi() * (284 + n) / 365) AS delta FROM a),
    c AS (SELECT *, acos(greatest(-1, least(1, -tan(phi) * tan(delta)))) AS sunset FROM b),
    d AS (SELECT *, sunset * 24 / pi() AS length, 0.0864 / pi() * 1367 * (1 + 0.033 * cos(2 * pi() * n / 365))
            * (cos(phi) * cos(delta) * sin(sunset) + sunset * sin(phi) * sin(delta)) AS h0 FROM c),
    e AS (SELECT station, CASE WHEN radiation > 0 AND radiation <= h0 THEN radiation / h0 END AS k,
                 CASE WHEN sunshine >= 0 AND sunshine <= length + 0.5 THEN least(1, sunshine / length) END AS s FROM d)
  SELECT station, regr_slope(k, s), regr_intercept(k, s) FROM e GROUP BY station`;

for await (const _ of createInterface({ input: process.stdin }))
  console.log(JSON.stringify(Object.fromEntries((await db.runAndReadAll(query)).getRows())));
