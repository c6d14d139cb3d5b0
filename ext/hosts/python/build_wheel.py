"""Packs a built library as a Python wheel. usage: build_wheel.py LIBRARY VERSION PLATFORM_TAG FOLDER"""

import base64
import hashlib
import sys
import zipfile
from pathlib import Path


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(content)}\n"


def write_wheel(library: Path, version: str, platform: str, folder: Path) -> None:
    info, tag = f"sqlite_solar-{version}.dist-info", f"py3-none-{platform}"
    here = Path(__file__).resolve().parent
    sections = here.parents[2] / "sql" / "report"
    files: dict[str, bytes] = {
        **{f"sqlite_solar/{path.name}": path.read_bytes() for path in sorted(here.glob("sqlite_solar/*.py"))},
        **{f"sqlite_solar/sql/{path.name}": path.read_bytes() for path in sorted(sections.glob("*.sql"))},
        f"sqlite_solar/{library.name}": library.read_bytes(),
        f"{info}/METADATA": (
            f"Metadata-Version: 2.1\nName: sqlite-solar\nVersion: {version}\n"
            "Summary: Solar radiation studies in SQL, as a SQLite extension\nRequires-Python: >=3.7\n"
        ).encode(),
        f"{info}/entry_points.txt": b"[console_scripts]\nsolar-report = sqlite_solar.report:main\n",
        f"{info}/WHEEL": f"Wheel-Version: 1.0\nGenerator: sqlite-solar\nRoot-Is-Purelib: false\nTag: {tag}\n".encode(),
    }
    record = "".join(record_line(name, content) for name, content in files.items())
    files[f"{info}/RECORD"] = f"{record}{info}/RECORD,,\n".encode()
    with zipfile.ZipFile(folder / f"sqlite_solar-{version}-{tag}.whl", "w") as wheel:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)  # with a fixed date, so that the same input gives the same bytes
            entry.external_attr = 0o100644 << 16
            wheel.writestr(entry, content, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    write_wheel(Path(sys.argv[1]), sys.argv[2], sys.argv[3], Path(sys.argv[4]))
