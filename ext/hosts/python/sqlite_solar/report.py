"""The solar-report command, with no sqlite3 CLI and no shell. It only hands its arguments to the library, which
checks them, words every message and writes the files (ext/api/command.h). The shell's command does the same."""

import os
import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from typing import Union

from . import load_entry_point

SECTIONS = Path(__file__).parent / "sql"
BUSY_SECONDS = 30  # a logger may be writing to the database


def ask(database: str, function: str, *words: str) -> Union[str, int, None]:
    with closing(sqlite3.connect(database, uri=True, timeout=BUSY_SECONDS)) as db:
        load_entry_point(db, "sqlite3_solarcommand_init")
        call = f"SELECT {function}({', '.join('?' for _ in words)})"
        answer: Union[str, int, None] = db.execute(call, [os.fsencode(word) for word in words]).fetchone()[0]
        return answer


def run(*words: str) -> int:
    """Returns the exit status."""
    if "-h" in words or "--help" in words:
        print(ask(":memory:", "solar_command_usage"))
        return 0
    database = ask(":memory:", "solar_command_check", *words)
    if database is None:
        return 1
    return 0 if ask(str(database), "solar_command_run", str(SECTIONS), *words) == 0 else 1


def main() -> None:
    try:
        sys.exit(run(*sys.argv[1:]))
    except (sqlite3.Error, RuntimeError) as error:
        sys.exit(f"solar-report: {error}")
    except KeyboardInterrupt:
        sys.exit(1)


if __name__ == "__main__":
    main()
