"""Prints ext/models/world_table.inc.

usage: train.py daily.csv [network to leave out]
"""
import sys

import numpy as np

from factors import Array, Record, read_records
from model import PATTERNS, clear_day_gain, fit_pattern, samples_of, station_spreads, terms_of

HEAD = """// Made by `make world`: do not edit. In units of 0.0001 of K, with a column for each pattern of inputs.
// Fitted to measurements by NOAA's US Climate Reference Network, INMET, ICOS and AmeriFlux (by way of FluxDataKit), the
// Korea Meteorological Administration, Met Éireann, KNMI, DWD, the Hong Kong Observatory, MeteoSwiss, AZMET, AgriMet,
// CoAgMET, and the World Bank with the West African Power Pool."""


def numbers(values: Array) -> str:
    """A C initialiser, in ten-thousandths."""
    return "{" + ",".join(str(round(value * 1e4)) for value in values) + "}"


def print_table(name: str, records: list[Record], monthly: bool, gain: float) -> None:
    fitted: dict[int, Array] = {}
    spreads, noises = [], []
    for pattern in PATTERNS:
        samples = samples_of(records, pattern, monthly)
        fitted[pattern] = fit_pattern(samples, pattern, monthly, fitted, gain)
        spread, noise = station_spreads(samples, fitted[pattern], monthly)
        spreads.append(spread)
        noises.append(noise)
    terms = terms_of(monthly)
    print(f"\nstatic const WorldTable {name} = {{{{{len(terms)}, {{")
    for term in terms:
        first, second = [*term.upper().split("*"), "1"][:2]
        print("    {" + ", ".join("F_" + ("ONE" if each == "1" else each) for each in (first, second)) + "},")
    print("}},\n" + numbers(np.array(noises)) + ", // noise")
    for title, columns in ("coefficients", list(fitted.values())), ("spreads", spreads):
        print(f"{{ // {title}")
        for term, row in zip(terms, np.array(columns).T):
            print(f"    {numbers(row)}, // {term}")
        print("},")
    print("};")


def main(path: str, left_out: str = "") -> None:
    days, months = ([r for r in read_records(path, monthly) if r.network != left_out] for monthly in (False, True))
    gain = clear_day_gain(days)
    print(HEAD)
    print_table("daily", days, False, gain)
    print_table("monthly", months, True, gain)


if __name__ == "__main__":
    main(*sys.argv[1:])
