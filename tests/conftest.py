import gc
import os
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

import pytest
import yaml
from hypothesis import settings

import checker
from checker.cli import main
from checker.starters.outline import example_paths

ROOT = Path(__file__).parent.parent

gc.set_threshold(700_000, 20, 20)  # as the command does: searching the loaded packs for garbage is slow

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

QUICK_EXAMPLES = ("bascule", "illustrative-hub", "ballot-2006", "jupiter")
every_example = pytest.mark.parametrize(
    "name", [pytest.param(name, marks=() if name in QUICK_EXAMPLES else pytest.mark.slow) for name in example_paths()]
)

SPLICE_INPUTS = """
    n: {type: integer}
    V: {unit: kip}
    P_t: {unit: kip}
    pitch: {unit: in}
    d: {unit: in, below: pitch}
    surface: {choices: [A, B, C]}
    slip_critical: {type: boolean}
"""
SPLICE_RULES = """
    tables:
      K_s: {article: 6.13.2.8, by: [surface], rows: {A: 0.30, B: 0.50}}
    quantities:
      R_n: {article: 6.13.2.8, about: slip resistance of one bolt, expr: K_s * 2 * P_t, unit: kip}
    rules:
      - id: slip
        article: 6.13.2.8
        title: Slip resistance
        limit_state: Service II
        when: slip_critical
        check: Abs(V) <= n * R_n
      - id: pitch
        article: 6.10
        level: should
        check: pitch >= Max(3 * d, 2.5[in])
      - id: washers
        article: 6.13.2.3.2
        review: Washers are shown.
"""
SPLICE = {"n": 12, "P_t": "39 kip", "d": "7/8 in", "pitch": "3 in", "surface": "B", "slip_critical": True}


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    """One cache for the run. Its entries are sealed and written atomically, so the xdist workers can share it."""
    folder = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        folder = folder.parent
    os.environ["BRIDGECHECK_CACHE"] = str(folder / "pack-cache")
    os.environ["BRIDGECHECK_DEBUG"] = "1"


@pytest.fixture(scope="session")
def library():
    return checker.Library()


@dataclass
class Ran:
    code: int
    out: str
    err: str


@pytest.fixture
def cli(capsys, monkeypatch):
    def run(*arguments, columns=120):
        monkeypatch.setenv("COLUMNS", str(columns))
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return Ran(stop.value.code or 0, *capsys.readouterr())

    return run


class Workshop:
    """A folder in which a test writes packs and projects."""

    def __init__(self, folder):
        self.folder, self.rules, self.specs = folder, folder / "rules", []

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def pack(self, inputs, rules, address="demo@2020", **header):
        """A pack for the kind `part`. Its rules start on line 3 of rules.yaml."""
        spec, edition = address.split("@")
        header = {"format": 1, "spec": spec, "edition": edition, "title": f"{spec} specification"} | header
        if inputs:
            header["components"] = {"part": yaml.safe_load(dedent(inputs))} | header.get("components", {})
        self.write(f"rules/{spec}/{edition}/pack.yaml", yaml.safe_dump(header, sort_keys=False))
        self.write(
            f"rules/{spec}/{edition}/rules.yaml", "component: part\nbasis: primary\n" + dedent(rules).lstrip("\n")
        )
        self.specs = [other for other in self.specs if not other.startswith(f"{spec}@")] + [address]
        return self

    def project(self, *components, **keys):
        parts = [{"id": f"S{number}", "kind": "part"} | given for number, given in enumerate(components, 1)]
        data = {"format": 1, "name": "Test bridge", "specs": self.specs, "components": parts} | keys
        return self.write("project.yaml", yaml.safe_dump(data, sort_keys=False, allow_unicode=True))

    def check(self, *components, **keys):
        return checker.check(self.project(*components, **keys), rules=self.rules)

    def refusal(self, *components, **keys):
        with pytest.raises(checker.InputError) as raised:
            self.check(*components, **keys)
        return str(raised.value)

    def judge(self, check, inputs, extra="", **given):
        """The result of a pack with one rule."""
        self.pack(inputs, dedent(extra) + f"\nrules:\n  - id: only\n    article: '1'\n    check: >-\n      {check}\n")
        return self.check(given).result("S1", "demo/only")


@pytest.fixture
def shop(tmp_path):
    return Workshop(tmp_path)


@pytest.fixture
def splice(shop):
    """A pack with a slip check (468 kip for SPLICE), an advisory and a review item."""
    return shop.pack(SPLICE_INPUTS, SPLICE_RULES)


def service(shear, name="closed", **others):
    return {"name": name, "limit_state": "Service II", "V": f"{shear} kip", **others}
