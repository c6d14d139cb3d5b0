"""The sqlite-solar extension, for Python's sqlite3 module."""

import os
import sqlite3
from typing import Optional

__all__ = ["load", "path"]


def path() -> str:
    """The library's path without its suffix, as load_extension() and the CLI's .load take it."""
    return os.path.join(os.path.dirname(os.path.abspath(__file__)), "solar")


def load(connection: sqlite3.Connection) -> None:
    """Adds the extension to a connection, and leaves the loading of extensions switched off."""
    load_entry_point(connection)


def load_entry_point(connection: sqlite3.Connection, entry_point: Optional[str] = None) -> None:
    """The same through another of the library's entry points, as the solar-report command needs."""
    if not hasattr(connection, "enable_load_extension"):
        raise RuntimeError(
            "this Python's sqlite3 module was built without loadable extensions; use a Python from "
            "Debian, Ubuntu, Homebrew or conda, or build one with --enable-loadable-sqlite-extensions"
        )
    connection.enable_load_extension(True)
    try:
        if entry_point is None:
            connection.load_extension(path())
        else:  # which load_extension() takes only from Python 3.12
            connection.execute("SELECT load_extension(?, ?)", (path(), entry_point)).fetchall()
    finally:
        connection.enable_load_extension(False)
