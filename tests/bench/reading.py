"""solar_read against the CLI's .import, and on ten times the sheets, zip members or files.
All the data are simulated. Each work gives a dictionary, and the two of a pair must agree."""

import os
import shutil
import subprocess
import zipfile
from datetime import date, timedelta
from pathlib import Path
from typing import Callable

Work = Callable[[], dict[str, float]]

MANY = 1000  # the most sheets that a workbook may have
HEADINGS = ("Date", "Radiation (MJ/m2)", "Sunshine (h)")
DAYS = [date(2021, 1, 1) + timedelta(day) for day in range(31)]
BY_FILE = '{"columns":{"station":"file"}}'


def cli(library: str, *commands: str) -> list[float]:
    command = ["sqlite3", "-init", os.devnull, "-bail", "-cmd", f".load {library}", ":memory:", *commands]
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
    return [float(value) for value in output.split("|")]


def import_works(library: str, csv: Path) -> tuple[Work, Work]:
    """solar_read into a table, and .import, of a CSV with the standard names."""
    def load(command: str) -> Work:
        totals = "SELECT count(*), total(radiation) FROM t"
        return lambda: dict(zip(("rows", "radiation"), cli(library, command, totals)))

    return load(f"CREATE TABLE t AS SELECT * FROM solar_read('{csv}')"), load(f".import --csv {csv} t")


def station_rows() -> list[tuple[date, float, float]]:
    return [(day, 5 + day.day / 4, day.day / 8) for day in DAYS]


def station_text() -> str:
    return "".join(",".join(map(str, row)) + "\n" for row in [HEADINGS, *station_rows()])


def write_files(path: Path, count: int) -> None:
    shutil.rmtree(path, ignore_errors=True)
    path.mkdir()
    for station in range(count):
        (path / f"S{station}.csv").write_text(station_text())


def write_members(path: Path, count: int) -> None:
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for station in range(count):
            archive.writestr(f"S{station}.csv", station_text())


def sheet_xml(title: int) -> str:
    """The first shared texts are the headings, and the sheet's own title is a later one."""
    def shared(*numbers: int) -> str:
        return "<row>" + "".join(f'<c t="s"><v>{number}</v></c>' for number in numbers) + "</row>"

    rows = (f'<row><c s="1"><v>{(day - date(1899, 12, 30)).days}</v></c><c><v>{radiation}</v></c>'
            f"<c><v>{sunshine}</v></c></row>" for day, radiation, sunshine in station_rows())
    head = shared(title) + shared(*range(len(HEADINGS)))
    return f"<worksheet><sheetData>{head}{''.join(rows)}</sheetData></worksheet>"


def write_sheets(path: Path, count: int) -> None:
    texts = [*HEADINGS, *(f"Simulated record {station}" for station in range(count))]
    sheets = "".join(f'<sheet name="S{station}" r:id="r{station}"/>' for station in range(count))
    parts = {"strings": "sharedStrings", "styles": "styles", **{f"r{station}": "worksheet" for station in range(count)}}
    relations = "".join(f'<Relationship Id="{name}" Type="a/{kind}" Target="{name}.xml"/>'
                        for name, kind in parts.items())
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/workbook.xml", f"<workbook><sheets>{sheets}</sheets></workbook>")
        book.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{relations}</Relationships>")
        book.writestr("xl/strings.xml", "<sst>" + "".join(f"<si><t>{text}</t></si>" for text in texts) + "</sst>")
        book.writestr("xl/styles.xml", '<styleSheet><cellXfs><xf/><xf numFmtId="14"/></cellXfs></styleSheet>')
        for station in range(count):
            book.writestr(f"xl/r{station}.xml", sheet_xml(len(HEADINGS) + station))


WRITERS = {"sheets": write_sheets, "zip members": write_members, "files": write_files}


def growth_works(library: str, folder: Path, kind: str) -> tuple[Work, Work]:
    """solar_read of 1,000 stations and of 100, each in its own sheet, member or file: `kind` is a key of WRITERS.
    The answers are per station, and are also checked against the values that were written."""
    def prepare(count: int) -> Work:
        path = folder / f"{count}-{kind.replace(' ', '-')}"
        WRITERS[kind](path, count)
        sql = f"SELECT count(DISTINCT station), count(*), total(radiation) FROM solar_read('{path}', '{BY_FILE}')"

        def work() -> dict[str, float]:
            stations, rows, radiation = cli(library, sql)
            if stations != count or radiation != count * sum(row[1] for row in station_rows()):
                raise SystemExit(f"The {kind} were not read as they were written.")
            return {"rows": rows / count, "radiation": radiation / count}

        return work

    return prepare(MANY), prepare(MANY // 10)
