"""Fits the `world` model, and the spread of stations about it that `adaptive` starts from.

A figure that is said to be set by judgement has no other source. `make world-accuracy` measures what it does.
"""
from collections import Counter
from dataclasses import dataclass

import numpy as np

from factors import Array, Record

# A pattern has a bit for each input, in the order of ext/models/submodels.h, but for tmean, which no shared term needs.
HUMIDITY, RAIN, CLOUD, RANGE, SUNSHINE = 1, 2, 4, 8, 16
PATTERNS = range(1, 32)
MARKERS = {HUMIDITY: "humidity", RAIN: "rain", CLOUD: "cloud", RANGE: "root_range", SUNSHINE: "sun"}
NEEDS = {factor: bits for bits, factors in {
    0: "1 height elevation cos1 sin1 cos2 sin2 cos3 sin3", HUMIDITY: "humidity dryness damper",
    RAIN: "wet rain downpour rain_before rain_after usual_rain", CLOUD: "cloud",
    RANGE: "root_range tmin clearing usual_range year_range departure unsettled night frost tmax_before tmax_after "
           "tmin_before warmth skew",
    SUNSHINE: "sun root_sun sunless usual_sun"}.items() for factor in factors.split()}

# The shared terms were chosen one at a time by the error on networks left out, and have the same
# coefficient everywhere. The local ones, chosen on years left out, are 0 until a station measures.
DAILY_SHARED = """1 height height*height elevation sun root_sun sunless root_sun*height clearing clearing*clearing night
    tmax_before tmax_before*tmax_before tmax_after tmax_after*tmax_after tmin_before unsettled departure
    departure*height usual_range usual_range*elevation year_range year_range*year_range frost rain wet downpour
    rain_before rain_after usual_rain rain*height wet*rain_after clearing*rain dryness damper damper*dryness cloud
    cloud*cloud"""
DAILY_LOCAL = """cos1 sin1 cos2 sin2 cos3 sin3 usual_sun sun*cos1 sun*tmin sun*departure sun*downpour sun*cloud
    root_range tmin tmin*cos1 tmin*warmth tmin*rain warmth warmth*dryness downpour*damper skew warmth*warmth warmth*rain
    night*rain tmax_after*tmin_before wet*rain_before"""
MONTHLY_SHARED = """1 height elevation sun usual_range usual_range*usual_range usual_range*elevation rain dryness
    cloud"""
MONTHLY_LOCAL = "cos1 sin1 cos2 sin2 root_sun tmin"
TERMS = {False: (DAILY_SHARED, DAILY_LOCAL), True: (MONTHLY_SHARED, MONTHLY_LOCAL)}

ORDINARY_H0 = 30  # MJ/m², as in ext/models/world.h; a row is weighted by its H0 over this

# A station takes part in a pattern only with about half a year of it. Set by judgement.
FEWEST_MONTHS, FEWEST_DAYS = 6, 150

# Each term but the constant is shrunk by this share of its sum of squares, which was set by judgement. The floor only
# keeps the equations solvable.
RIDGE_PENALTY, RIDGE_FLOOR = 2e-3, 1e-9

# A station's clearest days are this quantile of its K, on days with an H0 above this many MJ/m². Set by judgement.
CLEAREST, HIGH_SUN = 0.95, 20

# As row_variance() in ext/models/adaptive.c has them.
FOR_WEATHER, FOR_INSTRUMENTS_PER_DAY = 3, 0.01

# The spreads between stations start from these standard deviations of K. So many made-up stations keep them, which
# steadies a pattern that few real ones have. Set by judgement.
START_FOR_MEAN, START_FOR_SLOPE, MADE_UP_STATIONS = 0.04, 0.008, 2
ROUNDS = 25  # of expectation-maximisation

# A term whose sum of squares is below the first is absent. A variance of the second holds a term still.
ABSENT, HELD_STILL = 1e-9, 1e-12


def terms_of(monthly: bool) -> list[str]:
    return " ".join(TERMS[monthly]).split()


def needs(term: str) -> int:
    return NEEDS[term.split("*")[0]] | NEEDS[term.split("*")[-1]]


@dataclass
class Sample:
    """A station's rows that have a pattern's inputs. Terms that the pattern lacks are 0."""
    record: Record
    rows: Array
    x: Array
    gram: Array  # of the terms and then K, weighted by H0


def samples_of(records: list[Record], pattern: int, monthly: bool) -> list[Sample]:
    samples = []
    for record in records:
        inputs = sum(record.factors[marker] for bit, marker in MARKERS.items() if pattern & bit)
        rows = np.flatnonzero(~np.isnan(record.k + inputs))
        if len(rows) < (FEWEST_MONTHS if monthly else FEWEST_DAYS):
            continue
        x = np.stack([np.prod([record.factors[factor][rows] for factor in term.split("*")], axis=0)
                      if needs(term) & ~pattern == 0 else np.zeros(len(rows)) for term in terms_of(monthly)], axis=1)
        weighted = np.c_[x, record.k[rows]] * record.h0[rows, None] / ORDINARY_H0
        samples.append(Sample(record, rows, x, weighted.T @ weighted))
    return samples


def weights_of(samples: list[Sample]) -> Array:
    """A network counts as the root of its stations, since they share their instruments' bias."""
    sizes = Counter(sample.record.network for sample in samples)
    weights = np.array([sizes[sample.record.network] ** -0.5 for sample in samples])
    shares: Array = weights / weights.sum()
    return shares


def ridge(samples: list[Sample], basis: Array, offset: Array) -> Array:
    """The best coefficients of the form offset + basis·c."""
    gram = sum(weight * sample.gram / sample.gram[0, 0] for weight, sample in zip(weights_of(samples), samples))
    xx, xy = np.asarray(gram)[:-1, :-1], np.asarray(gram)[:-1, -1]
    scatter = basis.T @ xx @ basis
    penalties = np.diag(RIDGE_PENALTY * np.diag(scatter) * (basis[0] != 1) + RIDGE_FLOOR)
    best: Array = offset + basis @ np.linalg.solve(scatter + penalties, basis.T @ (xy - xx @ offset))
    return best


def clear_day_gain(records: list[Record]) -> float:
    """What a km of elevation adds to the K of a station's clearest days."""
    summer = [(r.factors["elevation"][0], np.quantile(r.k[r.h0 > HIGH_SUN], CLEAREST))
              for r in records if (r.h0 > HIGH_SUN).any()]
    return float(np.polyfit([z for z, _ in summer], [k for _, k in summer], 1)[0])


def fit_pattern(samples: list[Sample], pattern: int, monthly: bool, fitted: dict[int, Array], gain: float) -> Array:
    """Few stations have sunshine or cloud, and none of those is high or dry. So they fit only that input's own
    terms, with `gain` for elevation, and how far to move from that estimate towards the one from the other inputs."""
    terms = terms_of(monthly)
    unit = dict(zip(terms, np.eye(len(terms))))
    lead = SUNSHINE if pattern & SUNSHINE else pattern & CLOUD
    if lead and pattern != lead:
        alone = fitted[lead]
        return ridge(samples, np.c_[fitted[pattern & ~lead] - alone, alone - unit["1"] / 2], alone)
    own = [unit[term] for term in TERMS[monthly][0].split()
           if term == "1" or (needs(term) == lead if lead else needs(term) & ~pattern == 0)]
    return ridge(samples, np.array(own).T, unit["elevation"] * (gain if lead else 0))


def row_variance(noise: Array, monthly: bool) -> Array:
    """The variance that a row counts with, as in ext/models/adaptive.c."""
    return FOR_WEATHER * noise + FOR_INSTRUMENTS_PER_DAY / (30 if monthly else 1)


def centring(sample: Sample) -> Array:
    """The matrix that takes each term but the constant from its mean at this station."""
    matrix = np.eye(sample.x.shape[1])
    matrix[0, 1:] = -np.average(sample.x, axis=0, weights=sample.record.h0[sample.rows] ** 2)[1:]
    return matrix


def station_spreads(samples: list[Sample], world: Array, monthly: bool) -> tuple[Array, float]:
    """The standard deviation between stations of the mean K and of each slope, and that of K about a station's own
    fit, by expectation-maximisation."""
    weights = weights_of(samples) * len(samples)
    grams, centre = np.array([s.gram for s in samples]), np.array([centring(s) for s in samples])
    xr: Array = grams[:, :-1, -1] - grams[:, :-1, :-1] @ world
    rr: Array = grams[:, -1, -1] - (grams[:, :-1, -1] + xr) @ world
    xx, xr = centre.transpose(0, 2, 1) @ grams[:, :-1, :-1] @ centre, np.einsum("sij,si->sj", centre, xr)
    start = np.where(np.arange(len(world)) == 0, START_FOR_MEAN, START_FOR_SLOPE) ** 2
    # A year's mean moves so slowly that its slope would only follow the instrument's drift.
    free = (np.einsum("sii->i", xx) > ABSENT) & np.array(["year_range" not in term for term in terms_of(monthly)])
    variances, noise = start, rr / xx[:, 0, 0]
    for _ in range(ROUNDS):
        scale = row_variance(noise, monthly)[:, None]
        covariance = np.linalg.inv(xx / scale[:, :, None] + np.diag(1 / np.where(free, variances, HELD_STILL)))
        moves = np.einsum("sij,sj->si", covariance, xr / scale)
        left = rr - 2 * (moves * xr).sum(axis=1) + np.einsum("si,sij,sj->s", moves, xx, moves)
        noise = (left + np.einsum("sij,sij->s", covariance, xx) * noise / scale[:, 0]) / xx[:, 0, 0]
        squares = weights @ (moves ** 2 + np.einsum("sii->si", covariance))
        variances = (squares + MADE_UP_STATIONS * start) / (len(samples) + MADE_UP_STATIONS)
    return np.sqrt(variances) * free, float(np.sqrt(weights @ noise / len(samples)))
