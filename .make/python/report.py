"""The solar-report command, with no sqlite3 CLI and no shell. It runs the scripts of sql/report/, which
the wheel carries, and takes the same arguments as sql/solar-report."""

from __future__ import annotations

import os
import re
import sqlite3
import sys
from collections import defaultdict
from contextlib import ExitStack, closing, suppress
from fnmatch import fnmatch
from glob import glob
from pathlib import Path
from typing import Iterator
from urllib.parse import quote

from . import load

SCRIPTS = Path(__file__).parent / "sql"
END_OF_PAGE = b"</body></html>"
BUSY_SECONDS = 30


class Refusal(Exception):
    """The command cannot go on; the text says what to do."""


def read_arguments(words: list[str], usage: str) -> dict[str, str]:
    """By their names in lower case, which are those of the scripts' parameters."""
    arguments = {}
    for word in words:
        name, equals, value = word.partition("=")
        if not equals or name not in re.findall(r" ([A-Z]+)=", usage):
            print(usage, end="", file=sys.stderr)
            raise Refusal(f"unknown argument '{word}'")
        if value:
            arguments[name.lower()] = os.path.expanduser(value) if value.startswith("~/") else value
    if ("file" in arguments) == ("db" in arguments):
        print(usage, end="", file=sys.stderr)
        raise Refusal("give either FILE= or DB=")
    return arguments


def same_file(a: Path, b: str) -> bool:
    return a.exists() and os.path.exists(b) and a.samefile(b)


def check_output(name: str, path: Path, source: str, stations: str) -> None:
    if not path.parent.is_dir():
        raise Refusal(f"there is no folder '{path.parent}' for {name}=")
    if path.exists() and not path.is_file():
        raise Refusal(f"{name}= is a folder or a device; give the name of a file")
    if any(same_file(path, file) for file in [source, stations, *glob(source)]):
        raise Refusal(f"{name}= would overwrite the input")
    if fnmatch(str(path), source) or (name == "CSV" and same_file(path.parent, source)):
        raise Refusal(f"{name}= would be read as input the next time; give a file elsewhere")


def is_database(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(15) == b"SQLite format 3"


def open_database(path: Path) -> sqlite3.Connection:
    path = path.resolve()
    uri = "file:///" + quote(os.fsencode(re.sub("^/", "", path.as_posix()))) + "?mode=ro"
    db = sqlite3.connect(uri, uri=True, timeout=BUSY_SECONDS, isolation_level=None)
    try:
        db.execute("PRAGMA schema_version")
        return db
    except sqlite3.OperationalError as error:
        db.close()
        if not re.search("unable to open|readonly", str(error)) or Path(f"{path}-journal").exists():
            raise
    # To read a WAL database SQLite needs two more files, and here it cannot make them. With no log,
    # nothing has the database open and the one file is all of it.
    log = Path(f"{path}-wal")
    if log.exists() and log.stat().st_size > 0:
        raise Refusal(f"'{path}' has changes in its -wal file, which SQLite cannot read in a read-only folder; "
                      "copy both files elsewhere")
    return sqlite3.connect(uri + "&immutable=1", uri=True, isolation_level=None)


def statements() -> Iterator[str]:
    """Those of the scripts, without the CLI's dot-commands."""
    statement = ""
    for script in sorted(SCRIPTS.glob("*.sql")):
        for line in script.read_text(encoding="utf-8").splitlines(keepends=True):
            if statement or not line.startswith((".", "--", "\n")):
                statement += line
            if sqlite3.complete_statement(statement):
                yield statement
                statement = ""


def write_drafts(db: sqlite3.Connection, parameters: dict[str, str], drafts: list[Path]) -> None:
    """The scripts print the page, and then the series if that is asked for."""
    load(db)
    db.text_factory = bytes
    db.create_function("writefile", 2, lambda _, line: sys.stderr.write(line))  # the CLI's, which reports progress
    with ExitStack() as stack:
        files = [stack.enter_context(draft.open("wb")) for draft in drafts]
        out = files[0]
        for statement in statements():
            for (line,) in db.execute(statement, defaultdict(lambda: None, parameters)):
                out.write(line + b"\n")
                out = files[-1] if line == END_OF_PAGE else out


def run(arguments: dict[str, str]) -> None:
    source, table = arguments.pop("file", "") or arguments.pop("db"), arguments.pop("table", "")
    if "*" not in source and not os.path.exists(source):
        raise Refusal(f"there is no file '{source}'")
    arguments.setdefault("out", "report.html")
    outputs = {name.upper(): Path(arguments[name]) for name in ("out", "csv") if name in arguments}
    for name, path in outputs.items():
        check_output(name, path, source, arguments.get("stations", ""))
    if len({path.resolve() for path in outputs.values()}) < len(outputs):
        raise Refusal("CSV= and OUT= are the same file")

    if is_database(Path(source)):
        db = open_database(Path(source))
        arguments.update({"source": f"table:{table}"} if table else {})
    elif table:
        raise Refusal(f"TABLE= goes with a database, and '{source}' is not one")
    else:
        db = sqlite3.connect(":memory:", isolation_level=None)
        arguments["source"] = source

    # A draft is hidden, so that it is not read with the folder that it lies in.
    drafts = {path.with_name(f".{path.name}.{os.getpid()}.part"): path for path in outputs.values()}
    try:
        with closing(db):
            write_drafts(db, arguments, list(drafts))
        for draft, path in reversed(list(drafts.items())):
            draft.replace(path)
    finally:
        for draft in drafts:
            with suppress(OSError):
                draft.unlink()
    print("Wrote", " and ".join(map(str, outputs.values())), file=sys.stderr)


def explain(error: sqlite3.Error) -> str:
    """Without its inner function, and with an option in it as the argument that gives it."""
    text = re.sub(r"^(CHECK constraint failed: |[a-z_]+\(\): )*", "", str(error))
    return re.sub(r"""'?(\{"([^{}]|\{[^{}]*\})*\})'?""", r"OPTIONS='\1'", text)


def main() -> None:
    usage = (SCRIPTS / "usage.txt").read_text(encoding="utf-8")
    if {"-h", "--help"} & set(sys.argv[1:]):
        print(usage, end="")
        return
    try:
        run(read_arguments(sys.argv[1:], usage))
    except sqlite3.Error as error:
        sys.exit(f"solar-report: {explain(error)}")
    except (Refusal, OSError, RuntimeError, UnicodeError) as error:
        sys.exit(f"solar-report: {error}")
    except KeyboardInterrupt:
        sys.exit(1)


if __name__ == "__main__":
    main()
