"""Times the extension against its baselines in one run, checks that the answers agree, and prints
the ratios. usage: bench.py LIBRARY FOLDER. A missed target is reported; only disagreement fails."""

import json
import os
import sqlite3
import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import Any, Callable

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # everything here runs on one thread
import baseline  # noqa: E402
from reading import WRITERS, growth_works, import_works  # noqa: E402
from report import report_works  # noqa: E402

LIBRARY, FOLDER = sys.argv[1], Path(sys.argv[2])
SCAN = "SELECT station, count(latitude), count(day), count(radiation), count(sunshine) FROM observations GROUP BY 1"
FIT = "SELECT station, solar_fit('angstrom', latitude, day, radiation, sunshine) ->> 'b' FROM observations GROUP BY 1"
LINFIT = """SELECT station,
    linfit(clearness(latitude, day, radiation), sunshine_ratio(latitude, day, sunshine)) ->> 'slope'
    FROM observations GROUP BY 1"""
COMPARE = "SELECT station || ' ' || model, rmse, mbe, mabe, mpe, mape, r2 FROM solar_compare('observations')"


def cli(database: Path | str, *commands: str) -> str:
    command = ["sqlite3", "-init", os.devnull, "-bail", "-cmd", f".load {LIBRARY}", str(database), *commands]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def connect(path: Path) -> sqlite3.Connection:
    db = sqlite3.connect(path)
    db.enable_load_extension(True)
    db.load_extension(LIBRARY)
    return db


def race(rounds: int, *works: Callable[[], Any]) -> list[tuple[list[float], Any]]:
    """The times of each work, and its answer. They take turns, so that noise hits all alike."""
    times: list[list[float]] = [[] for _ in works]
    answers: list[Any] = [None] * len(works)
    for _ in range(rounds):
        for i, work in enumerate(works):
            start = time.perf_counter()
            answers[i] = work()
            times[i].append(time.perf_counter() - start)
    return list(zip(times, answers))


def query(db: sqlite3.Connection, sql: str) -> Callable[[], dict[str, float]]:
    return lambda: {row[0]: row[1] for row in db.execute(sql)}


def agree(ours: dict[str, float], theirs: dict[str, float], tolerance: float) -> None:
    if not ours or ours.keys() != theirs.keys() or not all(abs(ours[key] - theirs[key]) <= tolerance for key in ours):
        sys.exit(f"The answers disagree by more than {tolerance}.")


def report(work: str, tops: list[float], bottoms: list[float], relation: str, target: float) -> None:
    ratio = median(top / bottom for top, bottom in zip(tops, bottoms))
    met = ratio <= target if relation == "at most" else ratio >= target
    print(f"{work:<48} {median(tops):7.3f} s /{median(bottoms):7.3f} s  {ratio:6.2f}   "
          f"{relation} {target:<4g}{'met' if met else 'MISSED'}", flush=True)


def report_memory(work: str, database: Path | str, *commands: str, limit: int = 64) -> None:
    peak = cli(database, f".output {os.devnull}", *commands, ".output", ".system grep VmHWM /proc/$PPID/status")
    megabytes = int(peak.split()[1]) / 1024
    print(f"{work:<48} {megabytes:26.1f} MB  under {limit:<6}{'met' if megabytes < limit else 'MISSED'}", flush=True)


def bench_fits(db: sqlite3.Connection, network: Path) -> None:
    (scan, _), (fit, slopes), (linfit, line_slopes) = race(31, query(db, SCAN), query(db, FIT), query(db, LINFIT))
    agree(slopes, line_slopes, 1e-12)
    report("solar_fit / bare scan", fit, scan, "at most", 1.3)
    report("linfit(clearness, sunshine_ratio) / bare scan", linfit, scan, "at most", 1.8)

    (pandas, pandas_slopes), (fit, _) = race(5, lambda: baseline.angstrom(db), query(db, FIT))
    agree(slopes, pandas_slopes, 1e-10)
    report("pandas and NumPy / solar_fit", pandas, fit, "at least", 8)

    csv = FOLDER / "fits.csv"
    cli(network, ".mode csv", f".once {csv}", "SELECT station, day, latitude, radiation, sunshine FROM observations")
    with subprocess.Popen(["node", "tests/bench/duckdb.mjs", FOLDER, csv],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as node:
        def duckdb() -> dict[str, float]:
            assert node.stdin and node.stdout
            print(file=node.stdin, flush=True)
            return json.loads(node.stdout.readline())

        agree(slopes, duckdb(), 1e-10)  # this run also waits for the data to load
        (fit, _), (duck, _) = race(15, query(db, FIT), duckdb)
    report("solar_fit / DuckDB on one thread", fit, duck, "at most", 1)


def bench_compare(db: sqlite3.Connection) -> None:
    (scipy, theirs), (compare, ours), (with_fits, _) = race(
        3, lambda: baseline.compare(db), query(db, COMPARE), query(db, COMPARE.replace("r2", "r2, fit")))
    agree(ours, theirs, 1e-5)
    report("pandas and SciPy / solar_compare", scipy, compare, "at least", 10)
    report("the same, with every fit written as JSON too", scipy, with_fits, "at least", 10)


def bench_order(db: sqlite3.Connection) -> None:
    mean = "SELECT 'mean', avg(extraterrestrial(latitude, day)) FROM "
    (by_date, a), (by_station, b) = race(15, query(db, mean + "by_date"), query(db, mean + "by_station"))
    agree(a, b, 1e-9)
    report("extraterrestrial, date order / station order", by_date, by_station, "at most", 2)


def time_growth(small: sqlite3.Connection, large: sqlite3.Connection, sql: str) -> tuple[list[float], list[float]]:
    """One large run, and the mean of ten small ones. A small run follows each tenth of the large, so
    that both meet the same noise."""
    count = len(query(small, sql)())
    [(start, cursor)] = race(1, lambda: large.execute(sql))
    (tenths, rows), (wholes, answers) = race(10, lambda: cursor.fetchmany(count), query(small, sql))
    agree(answers, {"S" + row[0][1:]: row[1] for row in rows if row[0][0] == "J"}, 0)
    return [sum(start + tenths)], [sum(wholes) / 10]


def bench_growth(db: sqlite3.Connection, network: Path) -> None:
    large = FOLDER / "large.db"
    large.unlink(missing_ok=True)
    schema = db.execute("SELECT sql FROM sqlite_schema WHERE name = 'observations'").fetchone()[0]
    cli(large, schema, f"ATTACH '{network}' AS small",
        *(f"INSERT INTO observations SELECT char({ord('A') + copy}) || substr(station, 2), day, latitude, "
          "radiation, sunshine, tmax, tmin, tmean, humidity, cloud FROM small.observations" for copy in range(10)))
    large_db = connect(large)
    for name, sql in ("solar_fit", FIT), ("linfit", LINFIT), ("solar_compare", COMPARE):
        report(f"{name}, ten times the rows / once", *time_growth(db, large_db, sql), "at most", 11)
        report_memory(f"{name}, ten times the rows", large, sql)
    report_memory("solar_fit, all those rows as one group", large, FIT.replace("GROUP BY 1", ""))
    large.unlink()


def bench_series() -> None:
    """The larger network is ten copies of the smaller, too far apart to lend to one another."""
    small, large = FOLDER / "neighbours.db", FOLDER / "large.db"
    small.unlink(missing_ok=True)
    cli(small, ".read tests/bench/neighbours.sql")
    db = connect(small)
    columns = [row[1] for row in db.execute("PRAGMA table_info(observations)")][1:]
    scan = f"SELECT station, {', '.join(f'count({column})' for column in columns)} FROM observations GROUP BY 1"
    series = """SELECT 'mean', avg(radiation), count(station), count(day), sum(high - low), count(source), count(model),
        count(note), sum(clear_sky), sum(diffuse), sum(et0) FROM solar_series('observations')"""
    (scans, _), (times, _) = race(7, query(db, scan), query(db, series))
    report("solar_series, with neighbours / bare scan", times, scans, "at most", 12)
    (pages, size), (scans, _) = race(7, *report_works(LIBRARY, small, FOLDER))
    report(f"the report, 1,500 days ({size / 1e6:.1f} MB) / bare scan", pages, scans, "at most", 20)

    copied = ", ".join(columns).replace("longitude", "longitude + 30 * {0}")
    cli(large, db.execute("SELECT sql FROM sqlite_schema WHERE name = 'observations'").fetchone()[0],
        f"ATTACH '{small}' AS small",
        *(f"INSERT INTO observations SELECT {copy} || station, {copied.format(copy)} FROM small.observations"
          for copy in range(10)))
    (ten_times, a), (once, b) = race(1, query(connect(large), series), query(db, series))
    agree(a, b, 1e-9)
    report("solar_series, ten times the stations / once", ten_times, once, "at most", 12)
    report_memory("solar_series, ten times the stations", large, series, limit=256)
    large.unlink()


def bench_files(network: Path) -> None:
    csv, huge = FOLDER / "network.csv", FOLDER / "huge.csv"
    cli(network, ".mode csv", ".headers on", f".once {csv}", "SELECT * FROM observations")
    total = "SELECT total(radiation) FROM t"
    (ours, a), (theirs, b) = race(
        3,
        lambda: cli(":memory:", f"CREATE VIRTUAL TABLE temp.f USING station_file('{csv}')",
                    "CREATE TABLE t AS SELECT * FROM f", total),
        lambda: cli(":memory:", f".import --csv {csv} t", total))
    agree({"total": float(a)}, {"total": float(b)}, 1e-3)
    report("station_file into a table / .import", ours, theirs, "at most", 1)
    (ours, read), (theirs, imported) = race(3, *import_works(LIBRARY, csv))
    agree(read, imported, 1e-3)
    report("solar_read into a table / .import", ours, theirs, "at most", 1)
    header, rows = csv.read_bytes().split(b"\n", 1)
    with huge.open("wb") as out:
        out.write(header + b"\n")
        while out.tell() < 1e9:
            out.write(rows)
    report_memory("station_file, a 1 GB file", ":memory:",
                  f"CREATE VIRTUAL TABLE temp.t USING station_file('{huge}')", total)
    huge.unlink()


def bench_sources() -> None:
    for kind in WRITERS:
        (ten_times, a), (once, b) = race(7, *growth_works(LIBRARY, FOLDER, kind))
        agree(a, b, 1e-9)
        report(f"solar_read, ten times the {kind} / once", ten_times, once, "at most", 12)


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
    bench_series()
    bench_files(network)
    bench_sources()


main()
