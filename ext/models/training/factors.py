"""Station records as the factors of ext/models/factors.h, which the tests hold to the same values.

The numbers in a factor's formula are its definition: ext/models/factors.c and surroundings.c say how they were
chosen, and docs/models.md lists them.
"""
import csv
import datetime
from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
COLUMNS = "latitude longitude elevation radiation sunshine tmax tmin tmean humidity cloud precipitation".split()

# As in ext/models/surroundings.c and world.h.
HALF_MONTH, HALF_YEAR = 15, 182  # days
TYPICAL_SUNSHINE_RATIO, TYPICAL_RANGE, TYPICAL_DEPARTURE, TYPICAL_WETNESS = 0.5, 11, 0.22, 0.2
USUAL_ELEVATION, HIGHEST_ELEVATION = 300, 3500  # m
HOUR_OF_OVERHEAD_SUN = 4.9212  # MJ/m², which is the solar constant for an hour

# As in ext/models/variables.h and day.h: values beyond these are impossible.
COLDEST, HOTTEST, WETTEST, SUNSHINE_SLACK = -90, 60, 1900, 0.5

# Both were set by judgement.
FEWEST_DAYS_IN_MONTH = 25  # for its mean to stand for it
FAINTEST_SUN = 1  # H0 in MJ/m², below which K is mostly twilight


@dataclass
class Record:
    """One station's days or months that have a measured K. A factor is NaN without its inputs."""
    network: str
    name: str
    serial: Array
    h0: Array
    k: Array
    factors: dict[str, Array]


def sun(latitude: float, day: Array) -> tuple[Array, Array]:
    """H0 and day length, after Cooper."""
    phi, delta = np.radians(latitude), np.radians(23.45) * np.sin(2 * np.pi * (284 + day) / 365)
    sunset = np.arccos(np.clip(-np.tan(phi) * np.tan(delta), -1, 1))
    path = np.cos(phi) * np.cos(delta) * np.sin(sunset) + sunset * np.sin(phi) * np.sin(delta)
    return 86400 / np.pi * 1367e-6 * (1 + 0.033 * np.cos(2 * np.pi * day / 365)) * path, 24 * sunset / np.pi


def only(values: Array, valid: Array) -> Array:
    return np.where(valid, values, np.nan)


def squash(values: Array) -> Array:
    squashed: Array = values / (1 + abs(values) / 4)
    return squashed


def beside(values: Array, days: int) -> Array:
    """The next (1) or previous (-1) day's value; NaN beyond the ends."""
    return np.concatenate([values[1:], [np.nan]] if days > 0 else [[np.nan], values[:-1]])


def usual(values: Array, reach: int, typical: float, weight: float) -> Array:
    """The mean within `reach` days, with `weight` made-up days at the typical value."""
    def total(addends: Array) -> Array:
        return np.convolve(addends, np.ones(2 * reach + 1))[reach:reach + len(addends)]
    mean: Array = (total(np.nan_to_num(values)) + weight * typical) / (total(~np.isnan(values)) + weight)
    return only(mean, ~np.isnan(values))


def factors_of(v: dict[str, Array], monthly: bool) -> dict[str, Array]:
    def near(values: Array, days: int) -> Array:
        other = values if monthly else beside(values, days)
        return only(np.where(np.isnan(other), values, other), ~np.isnan(values))

    def around(values: Array, typical: float, weight: float = 1, reach: int = HALF_MONTH) -> Array:
        return values if monthly else usual(values, reach, typical, weight)

    s, tmax, tmin, humidity = np.clip(v["sunshine"] / v["length"], 0, 1), v["tmax"], v["tmin"], v["humidity"]
    dt, rain = tmax - tmin, v["precipitation"] / (v["precipitation"] + 2)
    usual_dt, angle = around(dt, TYPICAL_RANGE), v["angle"]
    departure = (dt - usual_dt) / (usual_dt + 1)
    return {
        "1": np.ones(len(s)), "height": (v["h0"] / v["length"] / HOUR_OF_OVERHEAD_SUN - 0.5) * 5,
        "elevation": np.clip(np.nan_to_num(v["elevation"], nan=USUAL_ELEVATION), 0, HIGHEST_ELEVATION) / 1000,
        **{f"cos{n}": np.cos(n * angle) for n in (1, 2, 3)}, **{f"sin{n}": np.sin(n * angle) for n in (1, 2, 3)},
        "sun": s - 0.5, "root_sun": np.sqrt(s) - 0.7, "sunless": (s == 0) + 0 * s,
        "usual_sun": around(s, TYPICAL_SUNSHINE_RATIO) - TYPICAL_SUNSHINE_RATIO,
        "root_range": np.sqrt(dt) - 3, "tmin": (tmin - 10) / 10,
        "clearing": (0.2 - 0.9 * np.exp(-(0.031 + 0.201 * np.exp(-0.185 * usual_dt)) * dt ** 1.5)) * 5,
        "usual_range": np.sqrt(np.clip(usual_dt, 4, 20)) - 3,
        "year_range": np.sqrt(np.clip(around(dt, TYPICAL_RANGE, reach=HALF_YEAR), 4, 18)) - 3,
        "departure": squash(departure * 2.5),
        "unsettled": (np.minimum(around(abs(departure), TYPICAL_DEPARTURE, 5), 0.5) - TYPICAL_DEPARTURE) * 10,
        "night": np.sqrt(np.maximum(tmax - near(tmin, 1), 0)) - 3, "frost": squash(np.maximum(-tmax, 0)) / 4,
        "tmax_before": squash((near(tmax, -1) - tmax) / 2.5), "tmax_after": squash((near(tmax, 1) - tmax) / 2.5),
        "tmin_before": squash((near(tmin, -1) - tmin) / 2.5), "warmth": squash((tmax - around(tmax, 0, 0)) / 3),
        "skew": np.nan_to_num(np.clip((v["tmean"] - (tmax + tmin) / 2) / 1.5, -3, 3)) + 0 * dt,
        "wet": (v["precipitation"] >= 0.1) - 0.3 + 0 * rain, "rain": (rain - TYPICAL_WETNESS) * 3,
        "downpour": v["precipitation"] / (v["precipitation"] + 20) * 5,
        "rain_before": (near(rain, -1) - TYPICAL_WETNESS) * 3,
        "rain_after": (near(rain, 1) - TYPICAL_WETNESS) * 3,
        "usual_rain": (around(rain, TYPICAL_WETNESS) - TYPICAL_WETNESS) * 6,
        "humidity": (humidity - 70) / 20, "dryness": (np.sqrt(100 - humidity) - 5.3) / 2,
        "damper": squash((humidity - around(humidity, 0, 0)) / 10), "cloud": (v["cloud"] - 4) / 4,
    }


def calendar_of(rows: list[dict[str, str]]) -> tuple[Array, dict[str, Array]]:
    """A value for every calendar day, NaN where it is absent or impossible."""
    serials = np.array([datetime.date.fromisoformat(row["day"]).toordinal() for row in rows])
    serial = np.arange(serials.min(), serials.max() + 1)
    v = {name: np.full(len(serial), np.nan) for name in COLUMNS}
    for name, values in v.items():
        values[serials - serial[0]] = [float(row.get(name) or "nan") for row in rows]
    latitude = float(np.nanmean(v["latitude"]))
    day = np.array([datetime.date.fromordinal(each).timetuple().tm_yday for each in serial])
    v["h0"], v["length"] = sun(latitude, day)
    v["angle"] = 2 * np.pi * day / 365.25 + np.pi * (latitude < 0)
    temperatures = (v["tmin"] >= COLDEST) & (v["tmin"] <= v["tmax"]) & (v["tmax"] <= HOTTEST)
    v["tmax"], v["tmin"] = only(v["tmax"], temperatures), only(v["tmin"], temperatures)
    for name, high in (("radiation", v["h0"]), ("sunshine", v["length"] + SUNSHINE_SLACK), ("humidity", 100),
                       ("cloud", 8), ("precipitation", WETTEST)):
        v[name] = only(v[name], (v[name] >= 0) & (v[name] <= high))
    return serial, v


def monthly_means(serial: Array, v: dict[str, Array]) -> tuple[Array, dict[str, Array]]:
    """The means of the variables that have enough days in the month."""
    firsts = [i for i, each in enumerate(serial) if i == 0 or datetime.date.fromordinal(each).day == 1]
    means = {}
    for name, values in v.items():
        count = np.add.reduceat(~np.isnan(values) * 1, firsts)
        means[name] = only(np.add.reduceat(np.nan_to_num(values), firsts) / count, count >= FEWEST_DAYS_IN_MONTH)
    return serial[firsts], means


def read_records(path: str, monthly: bool) -> list[Record]:
    stations = defaultdict(list)
    with open(path, newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            stations[row["network"], row["station"]].append(row)
    records = []
    for (network, name), rows in sorted(stations.items()):
        with np.errstate(invalid="ignore", divide="ignore"):
            serial, v = monthly_means(*calendar_of(rows)) if monthly else calendar_of(rows)
            kept = (v["radiation"] > 0) & (v["h0"] > FAINTEST_SUN)
            factors = {factor: values[kept] for factor, values in factors_of(v, monthly).items()}
        h0 = v["h0"][kept]
        records.append(Record(network, name, serial[kept], h0, v["radiation"][kept] / h0, factors))
    return records
