"""The report of 200 stations by 1,500 days, against a bare scan of the table's columns."""

import os
import re
import sqlite3
import subprocess
from pathlib import Path
from typing import Callable

DAYS = 1500


def report_works(library: str, network: Path, folder: Path) -> tuple[Callable[[], int], Callable[[], int]]:
    """Two works to race: the command, which gives the page's size in bytes, and the scan."""
    database, page = folder / "report.db", folder / "report.html"
    database.unlink(missing_ok=True)
    db = sqlite3.connect(database)
    db.execute("ATTACH ? AS whole", (str(network),))
    db.execute(db.execute("SELECT sql FROM whole.sqlite_master WHERE name = 'observations'").fetchone()[0])
    db.execute("INSERT INTO main.observations SELECT * FROM whole.observations "
               "WHERE day < date((SELECT min(day) FROM whole.observations), ?)", (f"{DAYS} days",))
    db.commit()
    counts = ", ".join(f"count({row[1]})" for row in db.execute("PRAGMA main.table_info(observations)")
                       if row[1] != "station")

    def scan() -> int:
        return len(db.execute(f"SELECT station, {counts} FROM main.observations GROUP BY 1").fetchall())

    stations = scan()

    def command() -> int:
        subprocess.run(["sh", "sql/solar-report", f"DB={database}", f"OUT={page}"], check=True,
                       env={**os.environ, "SOLAR_LIBRARY": library}, stderr=subprocess.DEVNULL)
        html = page.read_bytes()
        if len(re.findall(rb"a year on level ground", html)) != stations:
            raise SystemExit("The page lacks a station's yearly total.")
        return len(html)

    return command, scan
