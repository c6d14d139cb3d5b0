"""Times the extension against its baselines in one run, checks that the answers agree, and prints
the ratios. usage: bench.py LIBRARY FOLDER. A missed target is reported; only disagreement fails."""

import json
import os
import sqlite3
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, Callable

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # everything here runs on one thread
import baseline  # noqa: E402

LIBRARY, FOLDER = sys.argv[1], Path(sys.argv[2])
SCAN = "SELECT station, count(latitude), count(day), count(radiation), count(sunshine) FROM observations GROUP BY 1"
FIT = "SELECT station, solar_fit('angstrom', latitude, day, radiation, sunshine) ->> 'b' FROM observations GROUP BY 1"
LINFIT = """SELECT station, linfit(clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine)) ->> 'slope'
            FROM observations GROUP BY 1"""
COMPARE = "SELECT station || ' ' || model, rmse, mbe, mabe, mpe, mape, r2 FROM solar_compare('observations')"


def cli(database: Path | str, *commands: str) -> str:
    return subprocess.run(["sqlite3", "-init", os.devnull, "-bail", "-cmd", f".load {LIBRARY}", str(database), *commands],
                          check=True, stdout=subprocess.PIPE, text=True).stdout


def connect(path: Path) -> sqlite3.Connection:
    db = sqlite3.connect(path)
    db.enable_load_extension(True)
    db.load_extension(LIBRARY)
    return db


def race(runs: int, *works: Callable[[], Any]) -> list[tuple[float, Any]]:
    """The best time of each work, and its answer. They take turns, so that noise hits all alike."""
    results = [(float("inf"), None)] * len(works)
    for _ in range(runs):
        for i, work in enumerate(works):
            start = time.perf_counter()
            answer = work()
            results[i] = (min(results[i][0], time.perf_counter() - start), answer)
    return results


def query(db: sqlite3.Connection, sql: str) -> Callable[[], dict[str, float]]:
    return lambda: {row[0]: row[1] for row in db.execute(sql)}


def agree(ours: dict[str, float], theirs: dict[str, float], tolerance: float) -> None:
    if not ours or ours.keys() != theirs.keys() or not all(abs(ours[key] - theirs[key]) <= tolerance for key in ours):
        sys.exit(f"The answers disagree by more than {tolerance}.")


def report(work: str, top: float, bottom: float, relation: str, target: float) -> None:
    ratio = top / bottom
    met = ratio <= target if relation == "at most" else ratio >= target
    print(f"{work:<48} {top:7.3f} s /{bottom:7.3f} s ={ratio:6.2f}   {relation} {target:<4g}{'met' if met else 'MISSED'}", flush=True)


def report_memory(work: str, database: Path | str, *commands: str) -> None:
    peak = cli(database, f".output {os.devnull}", *commands, ".output", ".system grep VmHWM /proc/$PPID/status")
    megabytes = int(peak.split()[1]) / 1024
    print(f"{work:<48} {megabytes:26.1f} MB  under 64    {'met' if megabytes < 64 else 'MISSED'}", flush=True)


def bench_fits(db: sqlite3.Connection, network: Path) -> None:
    (scan, _), (fit, slopes), (linfit, line_slopes) = race(9, query(db, SCAN), query(db, FIT), query(db, LINFIT))
    agree(slopes, line_slopes, 1e-12)
    report("solar_fit / bare scan", fit, scan, "at most", 1.3)
    report("linfit(clearness, sunshine_ratio) / bare scan", linfit, scan, "at most", 1.8)

    (pandas, pandas_slopes), (fit, _) = race(3, lambda: baseline.angstrom(db), query(db, FIT))
    agree(slopes, pandas_slopes, 1e-10)
    report("pandas and NumPy / solar_fit", pandas, fit, "at least", 8)

    csv = FOLDER / "fits.csv"
    cli(network, ".mode csv", f".once {csv}", "SELECT station, day, latitude, radiation, sunshine FROM observations")
    duck = json.loads(subprocess.run(["node", "tests/bench/duckdb.mjs", FOLDER, csv], check=True, stdout=subprocess.PIPE).stdout)
    agree(slopes, duck["slopes"], 1e-10)
    report("solar_fit / DuckDB on one thread", race(7, query(db, FIT))[0][0], duck["seconds"], "at most", 1)


def bench_compare(db: sqlite3.Connection) -> None:
    (scipy, theirs), (compare, ours), (with_fits, _) = race(
        2, lambda: baseline.compare(db), query(db, COMPARE), query(db, COMPARE.replace("r2", "r2, fit")))
    agree(ours, theirs, 1e-5)
    report("pandas and SciPy / solar_compare", scipy, compare, "at least", 10)
    report("the same, with every fit written as JSON too", scipy, with_fits, "at least", 10)


def bench_order(db: sqlite3.Connection) -> None:
    (by_date, a), (by_station, b) = race(5, *(query(db, f"SELECT 'mean', avg(extraterrestrial(latitude, day)) FROM {table}")
                                              for table in ("by_date", "by_station")))
    agree(a, b, 1e-9)
    report("extraterrestrial, date order / station order", by_date, by_station, "at most", 2)


def bench_growth(db: sqlite3.Connection, network: Path) -> None:
    large = FOLDER / "large.db"
    large.unlink(missing_ok=True)
    schema = db.execute("SELECT sql FROM sqlite_schema WHERE name = 'observations'").fetchone()[0]
    cli(large, schema, f"ATTACH '{network}' AS small",
        *(f"INSERT INTO observations SELECT char({ord('A') + copy}) || substr(station, 2), day, latitude, radiation, sunshine, "
          "tmax, tmin, tmean, humidity, cloud FROM small.observations" for copy in range(10)))
    large_db = connect(large)
    for name, sql, runs in ("solar_fit", FIT, 2), ("linfit", LINFIT, 2), ("solar_compare", COMPARE, 1):
        # Ten small runs take as long as one large, and so meet as much of the machine's noise.
        (many, all_answers), (few, answers) = race(runs, query(large_db, sql), lambda: [query(db, sql)() for _ in range(10)][0])
        agree(answers, {"S" + key[1:]: value for key, value in all_answers.items() if key[0] == "J"}, 0)
        report(f"{name}, ten times the rows / once", many, few / 10, "at most", 11)
        report_memory(f"{name}, ten times the rows", large, sql)
    report_memory("solar_fit, all those rows as one group", large, FIT.replace("GROUP BY 1", ""))
    large.unlink()


def bench_files(network: Path) -> None:
    csv, huge = FOLDER / "network.csv", FOLDER / "huge.csv"
    cli(network, ".mode csv", ".headers on", f".once {csv}", "SELECT * FROM observations")
    total = "SELECT total(radiation) FROM t"
    (ours, a), (theirs, b) = race(
        3,
        lambda: cli(":memory:", f"CREATE VIRTUAL TABLE temp.f USING station_file('{csv}')", "CREATE TABLE t AS SELECT * FROM f", total),
        lambda: cli(":memory:", f".import --csv {csv} t", total))
    agree({"total": float(a)}, {"total": float(b)}, 1e-3)
    report("station_file into a table / .import", ours, theirs, "at most", 1)
    header, rows = csv.read_bytes().split(b"\n", 1)
    with huge.open("wb") as out:
        out.write(header + b"\n")
        while out.tell() < 1e9:
            out.write(rows)
    report_memory("station_file, a 1 GB file", ":memory:", f"CREATE VIRTUAL TABLE temp.t USING station_file('{huge}')", total)
    huge.unlink()


def main() -> None:
    network = FOLDER / "network.db"
    network.unlink(missing_ok=True)
    cli(network, ".read tests/bench/network.sql")
    db = connect(network)
    print(f"200 simulated stations by 10,000 days; SQLite {sqlite3.sqlite_version}", flush=True)
    bench_fits(db, network)
    bench_compare(db)
    bench_order(db)
    bench_growth(db, network)
    bench_files(network)


main()
