"""Runs bridgecheck from a checkout, setting it up in .venv on first use.

python run.py check projects/bascule.yaml     any bridgecheck command
python run.py test                            the tests
"""

from __future__ import annotations  # so that an old Python gets as far as the version message

import hashlib
import os
import re
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("BRIDGECHECK_VENV") or ROOT / ".venv")
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
EXTRAS = {
    "": set(),
    "[pdf]": {"pdf"},
    "[shapes]": {"shapes"},
    "[pdf,shapes]": {"pdf", "shapes"},
    "[test]": {"pdf", "shapes", "test"},
    "[dev]": {"pdf", "shapes", "test", "dev"},
}
ROLLED_SHAPE = re.compile(
    rb"""(shape["']?:\ *["']? | >)  # after its key, or in a workbook's cell
    (W|M|S|HP|M?C|[WMS]T|L|HSS|Pipe) \ ?\d[\d./ -]* (x|\xc3\x97|STD)""",
    re.IGNORECASE | re.VERBOSE,
)
PROJECT_FILES = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".ods")


def set_up(extras: str) -> None:
    """Install the checkout, unless it is installed already with the present dependencies."""
    stamps = [ENVIRONMENT / f"installed{enough}.txt" for enough in EXTRAS if EXTRAS[enough] >= EXTRAS[extras]]
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + str(ROOT).encode()).hexdigest()
    if PYTHON.exists() and any(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        return
    print(f"Setting up {ENVIRONMENT}; this is needed once, and takes about a minute.", file=sys.stderr)
    create = [sys.executable, "-m", "venv", str(ENVIRONMENT)]
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".{extras}"]
    precompile = [str(PYTHON), "-m", "compileall", "-q", "checker", "schemas"]
    for command in ([] if PYTHON.exists() else [create]) + [install, precompile]:
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, errors="replace")
        if done.returncode:
            print(done.stdout + done.stderr, file=sys.stderr)
            print(f"Set-up failed. Check the network, delete {ENVIRONMENT} and try again.", file=sys.stderr)
            sys.exit(2)
    stamps[0].write_text(wanted)


def names_a_shape(path: Path) -> bool:
    """Whether a project, or one in a folder, seems to name a rolled shape."""
    with suppress(OSError, ValueError, RuntimeError, zipfile.BadZipFile):  # bridgecheck reports a bad file itself
        if path.is_dir():
            return any(names_a_shape(file) for file in path.iterdir() if file.is_file())
        if path.suffix.lower() not in PROJECT_FILES or not path.is_file():
            return False
        if not zipfile.is_zipfile(path):
            return bool(ROLLED_SHAPE.search(path.read_bytes().replace(b"\0", b"")))
        with zipfile.ZipFile(path) as workbook:
            return any(ROLLED_SHAPE.search(workbook.open(name).read(20_000_000)) for name in workbook.namelist())
    return False


def extras_for(arguments: list[str]) -> str:
    needed = {
        "pdf": any(argument.lower().endswith("pdf") for argument in arguments),
        "shapes": any(names_a_shape(Path(argument)) for argument in arguments),
    }
    names = ",".join(name for name in needed if needed[name])
    return f"[{names}]" if names else ""


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("bridgecheck needs Python 3.11 or later.", file=sys.stderr)
        return 2
    if arguments[:1] == ["test"]:
        set_up("[test]")
        return subprocess.call([str(PYTHON), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    set_up(extras_for(arguments))
    return subprocess.call([str(PYTHON), "-P", "-m", "checker", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
