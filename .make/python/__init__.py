"""The sqlite-solar extension, for Python's sqlite3 module."""

import os
import sqlite3

__all__ = ["load", "path"]


def path() -> str:
    """The library's path without its suffix, as load_extension() and the CLI's .load take it."""
    return os.path.join(os.path.dirname(os.path.abspath(__file__)), "solar")


def load(connection: sqlite3.Connection) -> None:
    """Adds the extension to a connection, and leaves the loading of extensions switched off."""
    if not hasattr(connection, "enable_load_extension"):
        raise RuntimeError(
            "this Python's sqlite3 module was built without loadable extensions; use a Python from "
            "Debian, Ubuntu, Homebrew or conda, or build one with --enable-loadable-sqlite-extensions"
        )
    connection.enable_load_extension(True)
    try:
        connection.load_extension(path())
    finally:
        connection.enable_load_extension(False)
