#!/bin/sh
# The trainer gives the committed coefficients, and sees the very factors that the library does.
. tests/shell/checks.inc
sh .make/need python3-numpy
python=${PYTHON:-/usr/bin/python3}
data=$SHARED/world/daily.csv

expect "make world reproduces the coefficients" "" \
    "$("$python" -B ext/models/training/train.py "$data" | diff - ext/models/world_table.inc 2>&1 | head -n 5)"

# Every term at once, each with its own coefficient, at a station that has every input.
head -n 1 "$data" >"$SCRATCH/one.csv"
grep '^switzerland,' "$data" >>"$SCRATCH/one.csv"
PYTHONPATH=ext/models/training "$python" -B - "$SCRATCH" <<'END' >"$SCRATCH/check.sql"
import json, sys
import numpy as np
import factors, model
[sample] = model.samples_of(factors.read_records(sys.argv[1] + "/one.csv", False), 31, False)
terms = model.terms_of(False)
weights = np.append(0.4, np.cos(np.arange(1, len(terms))) / 500)
inputs = ["sunshine", "tmax", "tmin", "tmean", "humidity", "cloud", "precipitation"]
options = json.dumps({"columns": {"radiation": None},
                      "fit": {"model": "adaptive", "submodels": [{"inputs": inputs, "coefficients": dict(zip(terms, weights))}]}})
wanted = json.dumps({str(serial): k for serial, k in zip(sample.record.serial[sample.rows], sample.x @ weights)})
print(f"""CREATE VIRTUAL TABLE temp.one USING station_file('{sys.argv[1]}/one.csv');
CREATE TABLE wanted AS SELECT date(key + 1721424.5) AS day, value FROM json_each('{wanted}');
SELECT count(*) > 2000, max(abs(clearness(latitude, day, radiation) - value)) < 1e-9
FROM solar_series('one', '{options}') JOIN wanted USING (day);""")
END
expect "the trainer's terms are the library's" "1|1" "$(sql :memory: <"$SCRATCH/check.sql")"
