"""Runs bridgecheck from a checkout, setting it up in .venv on first use.

python run.py check projects/bascule.yaml     any bridgecheck command
python run.py test                            the tests
"""

from __future__ import annotations  # so that an old Python gets as far as the version message

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = Path(os.environ.get("BRIDGECHECK_VENV") or ROOT / ".venv")
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
EXTRAS = ("", "[pdf]", "[test]", "[dev]")  # each includes those before it


def set_up(extras: str) -> None:
    """Install the checkout, unless it is installed already with the present dependencies."""
    stamps = [ENVIRONMENT / f"installed{enough}.txt" for enough in EXTRAS[EXTRAS.index(extras) :]]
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


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("bridgecheck needs Python 3.11 or later.", file=sys.stderr)
        return 2
    if arguments[:1] == ["test"]:
        set_up("[test]")
        return subprocess.call([str(PYTHON), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    set_up("[pdf]" if any(argument.lower().endswith("pdf") for argument in arguments) else "")
    return subprocess.call([str(PYTHON), "-P", "-m", "checker", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
