"""Prints the tables of docs/accuracy.md. Each network is scored by a library whose `world` never saw it.

usage: accuracy.py daily.csv FOLDER, where FOLDER/<network>/solar is that library
"""
import csv
import math
import sqlite3
import sys
from collections import defaultdict
from statistics import fmean, geometric_mean

INPUTS = {"sunshine": "sunshine", "tmax, tmin": "tmax, tmin", "and precipitation": "tmax, tmin, precipitation",
          "all": "sunshine, tmax, tmin, tmean, humidity, cloud, precipitation"}
RIVALS = ["hargreaves_coastal", "mahmood_hubbard", "thornton_running"]
SITE = "station, day, latitude, longitude, elevation"

# These define the cases that docs/accuracy.md reports. All were set by judgement.
FEWEST_SCORED_DAYS = 60  # for a station's RMSE to count
THREE_YEARS = "rows > 1000"  # with a few days missing
AFTER_TWO_YEARS = "number > 730"  # so that no scored day is near a measured one
NEAREST_KM, FURTHEST_NEAREST_KM = 30, 120  # a nearer neighbour would flatter the result
REACH_KM, EARTH_RADIUS_KM = 500, 6371  # as in ext/study/neighbours.c and network.c
STAGGER_DAYS = 53  # each station's hidden days start so much later in the year, so that all seasons are tried

# For each case and network, a ratio of RMSEs and a coverage for each station.
results: dict[str, dict[str, list[tuple[float, float]]]] = defaultdict(lambda: defaultdict(list))


def score(db: sqlite3.Connection, network: str, case: str, inputs: str, kept: str = "FALSE", options: str = "{}",
          stations: str = "TRUE", scored: str = "TRUE") -> None:
    """Hides the radiation but where `kept`, and compares its estimates with FAO's on the days that have the inputs."""
    default = "solar_estimate('fao56', latitude, day, sunshine)" if "sunshine" in inputs else \
        "solar_estimate('hargreaves_inland', latitude, day, tmax, tmin)"
    db.executescript(f"""DROP VIEW IF EXISTS shown; CREATE VIEW shown AS
        SELECT {SITE}, iif({kept}, radiation, NULL) AS radiation, {inputs} FROM days WHERE {stations}""")
    results[case][network] += db.execute(f"""
        SELECT rmse(estimate, radiation) / rmse(fao, radiation), avg(radiation BETWEEN low AND high)
        FROM (SELECT station, day, radiation AS estimate, low, high FROM solar_series('shown', ?))
        JOIN (SELECT *, {default} AS fao FROM days WHERE NOT ({kept}) AND {scored}) USING (station, day)
        WHERE fao + estimate + clearness(latitude, day, radiation) + {inputs.replace(",", " +")} IS NOT NULL
        GROUP BY station HAVING count(*) >= {FEWEST_SCORED_DAYS}""", [options]).fetchall()


def score_neighbours(db: sqlite3.Connection, network: str) -> None:
    """Scores the stations that have a neighbour at a middling distance. Nearer neighbours are left out."""
    sites = {name: (math.radians(lat), math.radians(lon))
             for name, lat, lon in db.execute("SELECT DISTINCT station, latitude, longitude FROM days")}
    for name, (phi, lam) in sites.items():
        km = {other: EARTH_RADIUS_KM * math.acos(min(1, math.sin(phi) * math.sin(p) +
                                                     math.cos(phi) * math.cos(p) * math.cos(lam - q)))
              for other, (p, q) in sites.items()}
        if any(NEAREST_KM <= each <= FURTHEST_NEAREST_KM for each in km.values()):
            chosen = ", ".join(f"'{other}'" for other in sites if other == name or NEAREST_KM <= km[other] < REACH_KM)
            for case in "sunshine", "tmax, tmin", "and precipitation":
                score(db, network, f"neighbours; {case}", INPUTS[case], f"station <> '{name}'",
                      stations=f"station IN ({chosen})")


def score_own_years(db: sqlite3.Connection, network: str) -> None:
    """`adaptive` against the best of the literature's forms, at stations with three years."""
    for case in "all", "and precipitation":
        db.executescript(f"""DROP VIEW shown; CREATE VIEW shown AS SELECT {SITE}, radiation, {INPUTS[case]} FROM days
            WHERE {THREE_YEARS}
              AND station IN (SELECT station FROM days WHERE precipitation > 0 OR '{case}' = 'all')""")
        results[f"own years, against the best form; {case}"][network] += db.execute("""
            SELECT max(rmse) FILTER (WHERE model = 'adaptive') /
                   min(rmse) FILTER (WHERE NOT model IN ('adaptive', 'combined')), NULL
            FROM solar_compare('shown', '{"also":["adaptive"]}')
            WHERE rank AND model IN (SELECT name FROM solar_models WHERE kind = 'form') GROUP BY station""").fetchall()


def score_network(db: sqlite3.Connection, network: str) -> None:
    alone, rainy = '{"neighbours":false}', INPUTS["and precipitation"]
    for case in "sunshine", "tmax, tmin", "and precipitation":
        score(db, network, f"world; {case}", INPUTS[case])
        score(db, network, f"own, every fifth month hidden; {case}", INPUTS[case], "(number / 30 + offset) % 5", alone)
    for rival in RIVALS:
        score(db, network, f"{rival}; tmax, tmin", INPUTS["tmax, tmin"], options=f'{{"models":["{rival}"]}}')
    score(db, network, "thornton_running; and precipitation", rainy, options='{"models":["thornton_running"]}')
    for count in 0, 10, 30, 90, 365:
        score(db, network, f"{count} days measured; and precipitation", rainy,
              f"number - offset BETWEEN 1 AND {count}", alone, THREE_YEARS, AFTER_TWO_YEARS)
    score_neighbours(db, network)
    score_own_years(db, network)


def main(path: str, folder: str) -> None:
    with open(path, newline="", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    for network in sorted({row[0] for row in rows}):
        db = sqlite3.connect(":memory:")
        db.enable_load_extension(True)
        db.load_extension(f"{folder}/{network}/solar")
        db.execute(f"CREATE TABLE raw({' NUMERIC, '.join(header)} NUMERIC)")
        db.executemany(f"INSERT INTO raw VALUES ({', '.join('?' * len(header))})",
                       ([cell or None for cell in row] for row in rows if row[0] == network))
        db.executescript(f"""
            CREATE TABLE days AS SELECT *, row_number() OVER (PARTITION BY station ORDER BY day) AS number,
                count(*) OVER (PARTITION BY station) AS rows,
                dense_rank() OVER (ORDER BY station) * {STAGGER_DAYS} % 365 AS offset FROM raw;
            CREATE INDEX by_station ON days(station, day)""")
        score_network(db, network)
    print("| case | stations | ratio | coverage | by network |\n|---|---|---|---|---|")
    for case, networks in results.items():
        def summary(pairs: list[tuple[float, float]]) -> list[str]:
            coverage = "" if pairs[0][1] is None else f"{100 * fmean(pair[1] for pair in pairs):.0f}"
            return [f"{geometric_mean(pair[0] for pair in pairs):.2f}", coverage]
        every = [pair for pairs in networks.values() for pair in pairs]
        each = ", ".join(f"{network} {'/'.join(summary(pairs))}" for network, pairs in networks.items() if pairs)
        print(f"| {case} | {len(every)} | {' | '.join(summary(every))} | {each} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
