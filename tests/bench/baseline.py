"""The same work in pandas, NumPy and SciPy, written as a careful analyst would: vectorised, with
exact Jacobians, and each fold's nonlinear fit started from the fit to all the days."""

import sqlite3
from typing import Callable

import numpy as np
import pandas as pd
from scipy.optimize import leastsq

Array = np.ndarray
Curve = Callable[[Array, Array], tuple[Array, Array]]


def read_days(db: sqlite3.Connection, columns: str, table: str) -> pd.DataFrame:
    days = pd.read_sql(f"SELECT station, day, latitude, {columns} FROM {table}", db)
    date = pd.to_datetime(days.day, format="%Y-%m-%d")
    n, phi = date.dt.dayofyear.to_numpy(), np.radians(days.latitude.to_numpy())
    delta = np.radians(23.45) * np.sin(2 * np.pi * (284 + n) / 365)
    sunset = np.arccos(np.clip(-np.tan(phi) * np.tan(delta), -1, 1))
    path = np.cos(phi) * np.cos(delta) * np.sin(sunset) + sunset * np.sin(phi) * np.sin(delta)
    h0 = 0.0864 / np.pi * 1367 * (1 + 0.033 * np.cos(2 * np.pi * n / 365)) * path
    length = sunset * 24 / np.pi
    s = (days.sunshine / length).clip(upper=1).where(days.sunshine.between(0, length + 0.5))
    days = days.assign(n=n, year=date.dt.year, h0=h0, k=days.radiation / h0, s=s)
    return days[(days.k > 0) & (days.k <= 1)]


def angstrom(db: sqlite3.Connection) -> dict[str, float]:
    days = read_days(db, "radiation, sunshine", "observations").dropna(subset=["s"])
    return {station: np.polyfit(g.s, g.k, 1)[0] for station, g in days.groupby("station")}


def exponential(p: Array, x: Array) -> tuple[Array, Array]:
    e = np.exp(p[1] * x)
    return p[0] * e, np.array([e, p[0] * e * x])


def saturating(p: Array, x: Array) -> tuple[Array, Array]:
    power = x ** p[2]
    left = np.exp(-p[1] * power)
    slope = p[0] * left * power
    return p[0] * (1 - left), np.array([1 - left, slope, slope * p[1] * np.log(x)])


def fit_curve(curve: Curve, x: Array, k: Array, start: Array) -> Array:
    last: dict[bytes, tuple[Array, Array]] = {}

    def at(p: Array) -> tuple[Array, Array]:  # the value and the Jacobian share one evaluation
        if p.tobytes() not in last:
            last.clear()
            last[p.tobytes()] = curve(p, x)
        return last[p.tobytes()]

    return leastsq(lambda p: at(p)[0] - k, start, Dfun=lambda p: at(p)[1], col_deriv=True, ftol=1e-10)[0]


def held_out_curve(curve: Curve, x: Array, k: Array, fold: Array, start: list[float]) -> Array:
    usable, estimate = np.isfinite(x), np.full(len(k), np.nan)
    whole = fit_curve(curve, x[usable], k[usable], np.array(start))
    for f in range(5):
        train, test = usable & (fold != f), usable & (fold == f)
        estimate[test] = curve(fit_curve(curve, x[train], k[train], whole), x[test])[0]
    return estimate


def held_out_linear(columns: list[Array], k: Array, fold: Array) -> Array:
    x = np.column_stack(columns)
    usable, estimate = np.isfinite(x).all(axis=1), np.full(len(k), np.nan)
    np.linalg.lstsq(x[usable], k[usable], rcond=None)
    for f in range(5):
        train, test = usable & (fold != f), usable & (fold == f)
        estimate[test] = x[test] @ np.linalg.lstsq(x[train], k[train], rcond=None)[0]
    return estimate


def held_out_combined(g: pd.DataFrame, fold: Array) -> Array:
    """Only the submodel for days with every input, where the extension fits all 28."""
    angle = 2 * np.pi * g.n.to_numpy() / 365.25 + np.pi * (g.latitude.iloc[0] < 0)
    s, dt = g.s.to_numpy(), (g.tmax - g.tmin).to_numpy()
    sun, root_sun, root, span = s - 0.5, np.sqrt(s) - 0.7, np.sqrt(dt) - 3, (dt - 9) / 6
    tmin, tmean = (g.tmin.to_numpy() - 10) / 10, (g.tmean.to_numpy() - 15) / 10
    skew = ((g.tmean - (g.tmax + g.tmin) / 2) / 1.5).clip(-3, 3).to_numpy()
    wet, cloud = (g.humidity.to_numpy() - 70) / 20, (g.cloud.to_numpy() - 4) / 4
    cos, sin = np.cos(angle), np.sin(angle)
    by_penalty = {
        0: [np.ones(len(g))],
        0.01: [sun, root_sun, root, cloud],
        0.5: [sun * sun],
        2: [s == 0],
        25: [span, root * span, root * sun, tmin, tmin * tmin, tmin * root_sun, tmean, tmean * root, skew,
             skew * root, wet, wet * wet, wet * sun, cloud * cloud, cloud * root, cloud * sun],
        62.5: [sun * cos, sun * sin],
        250: [cos, sin, root * cos, tmin * cos, tmin * sin, wet * cos],
        1000: [wave(order * angle) for order in (2, 3) for wave in (np.cos, np.sin)],
    }
    x = np.column_stack([term for terms in by_penalty.values() for term in terms])
    penalty = np.diag([weight for weight, terms in by_penalty.items() for _ in terms])
    h0, h = g.h0.to_numpy(), g.radiation.to_numpy()
    usable, estimate = np.isfinite(x).all(axis=1), np.full(len(g), np.nan)
    for f in range(-1, 5):  # -1 holds nothing out
        train, test = usable & (fold != f), usable & (fold == f)
        a = x[train] * h0[train, None]
        estimate[test] = x[test] @ np.linalg.solve(a.T @ a + penalty * np.mean(h0[train] ** 2), a.T @ h[train])
    return estimate


def compare_station(g: pd.DataFrame) -> dict[str, list[float]]:
    k, s, h0, h = (g[name].to_numpy() for name in ("k", "s", "h0", "radiation"))
    t, wet, dt = g.tmean.to_numpy(), g.humidity.to_numpy(), (g.tmax - g.tmin).to_numpy()
    one, root, cos = np.ones(len(g)), np.sqrt(dt), np.cos(np.radians(g.latitude.iloc[0]))
    log_s = np.log(np.where(s > 0, s, np.nan))
    fold = np.unique(g.year, return_inverse=True)[1] % 5
    linear = {
        "angstrom": [one, s],
        "quadratic": [one, s, s * s],
        "cubic": [one, s, s * s, s * s * s],
        "logarithmic": [one, log_s],
        "linear_log": [one, s, log_s],
        "sunshine_temperature": [one, s, t],
        "sunshine_humidity": [one, s, wet],
        "sunshine_temperature_humidity": [one, s, t, wet],
        "temperature_humidity": [one, t, wet],
        "hargreaves": [root, one],
        "hargreaves_samani": [root],
        "supit": [root, np.sqrt(1 - g.cloud.to_numpy() / 8), 1 / h0],
    }
    estimates = {name: held_out_linear(columns, k, fold) for name, columns in linear.items()} | {
        "exponential": held_out_curve(exponential, s, k, fold, [0.25, 1]),
        "power": held_out_curve(exponential, log_s, k, fold, [0.7, 0.5]),
        "temperature_power": held_out_curve(exponential, np.log(dt), k, fold, [0.16, 0.5]),
        "bristow_campbell": held_out_curve(saturating, dt, k, fold, [0.75, 0.05, 1.3]),
        "combined": held_out_combined(g, fold),
        "fao56": 0.25 + 0.5 * s,
        "rietveld": 0.18 + 0.62 * s,
        "glover_mcculloch": 0.29 * cos + 0.52 * s,
        "tiwari": -0.110 + 0.235 * cos + 0.323 * s + (1.449 - 0.553 * cos - 0.694 * s) * s,
        "hargreaves_inland": 0.16 * root,
        "hargreaves_coastal": 0.19 * root,
    }
    scoring = np.isfinite(s + dt + t + wet + g.cloud.to_numpy())
    scores = {}
    for name, estimate in estimates.items():
        scored = scoring & np.isfinite(estimate)
        measured = h[scored]
        e = estimate[scored].clip(0, 1) * h0[scored] - measured
        mse, share = np.mean(e * e), 100 * e / measured
        scores[name] = [np.sqrt(mse), e.mean(), np.abs(e).mean(), share.mean(), np.abs(share).mean(),
                        1 - mse / measured.var()]
    return scores


def compare(db: sqlite3.Connection) -> dict[str, float]:
    days = read_days(db, "radiation, sunshine, tmax, tmin, tmean, humidity, cloud", "observations")
    return {f"{station} {model}": scores[0]
            for station, g in days.groupby("station") for model, scores in compare_station(g).items()}
