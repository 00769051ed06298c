"""Runs the main commands with each dependency at the lowest version that pyproject.toml allows.

python .ci/lowest_versions.py FOLDER    FOLDER gets the venv and the outputs

Start it with a Python that has the newest versions: the two must give the same JSON.
Use the oldest supported Python, since old releases have no wheels for later ones.
"""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BASCULE = str(ROOT / "projects" / "bascule.yaml")
HUB = str(ROOT / "projects" / "florida-hubs" / "hatchet-creek.yaml")
SAVED = ROOT / "tests" / "release" / "saved" / "0.1.0"

# Each command, after the exit code that it must give.
COMMANDS = [
    (0, ["check", BASCULE, "-o", "bascule.json"]),
    (1, ["check", str(ROOT / "projects" / "bascule-submittal.yaml")]),
    (3, ["check", HUB, "-o", "report.html"]),
    (3, ["check", HUB, "-o", "report.xlsx"]),
    (3, ["check", HUB, "-o", "report.pdf"]),
    (0, ["init", "hub.xlsx", "--example", "hatchet-creek"]),
    (3, ["check", "hub.xlsx"]),
    (0, ["init", "starter.yaml", "--type", "bascule"]),
    (0, ["explain", HUB, "hub"]),
    (0, ["size", HUB, "hub", "n"]),
    (0, ["governs", HUB]),
    (0, ["diff", "fdot-sdg@2006", "fdot-sdg@2014"]),
    (0, ["rules", "test", str(SAVED / "office-rules")]),
    (0, ["--help"]),
    (2, ["check", "--no-such-option"]),
]


def lowest_pins() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    pins = []
    for requirement in project["dependencies"] + project["optional-dependencies"]["pdf"]:
        if not re.fullmatch(r"[^>]+>=[^>]+", requirement):
            sys.exit(f"pyproject.toml: give '{requirement}' one lower bound, with >=.")
        pins.append(requirement.replace(">=", "=="))
    return pins


def run(python: Path, folder: Path, expected: int, arguments: list[str]) -> None:
    """Run bridgecheck from the checkout, with a pack cache that the other set of versions has not filled."""
    folder.mkdir(exist_ok=True)
    settings = {"PYTHONPATH": str(ROOT), "BRIDGECHECK_CACHE": str(folder / "cache"), "BRIDGECHECK_DEBUG": "1"}
    command = [str(python), "-m", "checker", *arguments]
    done = subprocess.run(command, cwd=folder, env=os.environ | settings, capture_output=True, text=True)
    # A traceback exits 1, as a failed check does.
    if done.returncode != expected or "Traceback" in done.stderr:
        sys.exit(f"{done.stdout}{done.stderr}\n{' '.join(command)}\nexited {done.returncode}; expected {expected}.")
    if "-o" in arguments and not (folder / arguments[-1]).stat().st_size:
        sys.exit(f"{' '.join(command)}\nwrote an empty file.")


def main(scratch: Path) -> None:
    pins = lowest_pins()
    python = scratch / "venv" / "bin" / "python"
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", scratch / "venv"], check=True)
    pip = [sys.executable, "-m", "pip", "--python", str(python), "--disable-pip-version-check"]
    subprocess.run([*pip, "install", "--quiet", "--no-compile", *pins], check=True)

    for expected, arguments in COMMANDS:
        run(python, scratch / "lowest", expected, arguments)
    run(Path(sys.executable), scratch / "newest", *COMMANDS[0])
    if (scratch / "lowest" / "bascule.json").read_bytes() != (scratch / "newest" / "bascule.json").read_bytes():
        sys.exit("The bascule's JSON at the lowest versions differs from that at the newest.")
    print(f"{len(COMMANDS)} commands work with {', '.join(pins)}.")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
