"""Plants one mistake at a time in the three whole bridges, and counts those that end the pass.

    python benchmarks/mistakes.py [bascule swing vertical-lift] [--list]

docs/plausibility.md gives the method and the figures.
"""

import argparse
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml
from scaled_bascule import number_and_unit, scaled_bascule

import checker
from checker.evaluation.engine import ComponentRun
from checker.evaluation.reporting import evaluate
from checker.evaluation.scope import Session
from checker.project.parts import Part
from checker.result import Report, Result, Status
from schemas.core.component import inputs_of
from schemas.core.units import unit

PROJECTS = Path(__file__).parent.parent / "projects"
FLAWED = "-submittal"  # these projects have deliberate mistakes, so a query on one is a true alarm
LIBRARY = checker.Library([])
CASE_LISTS = ("loads", "cases")


@dataclass(frozen=True)
class Site:
    """A value with a unit, other than zero, as the project file states it."""

    component: str
    path: tuple[str | int, ...]
    number: float
    unit: str

    def __str__(self) -> str:
        return ".".join(map(str, (self.component, *self.path)))


def sites_in(part: Part, data: Any, path: tuple[str | int, ...] = ()) -> Iterator[Site]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from sites_in(part, value, (*path, key))
    elif (found := number_and_unit(data)) and found[0] and unit_of(part, path):
        yield Site(part.id, path, *found)


def unit_of(part: Part, path: tuple[str | int, ...]) -> str:
    """Empty for text that only looks like a measure, such as `4 AWG`."""
    inputs, found = part.inputs, ""
    for key in path[2:] if path[0] in CASE_LISTS else path:
        if isinstance(key, str):
            if key not in inputs:
                return ""
            found, record = inputs[key].unit, inputs[key].record
            inputs = inputs_of(record) if record else {}
    return found


def ends_pass(report: Report) -> bool:
    return any(status.fails() or status.leaves_incomplete() for status in report.counts)


class Experiment:
    """One bridge that passes. A mistake is tried on the components that read it, its own first."""

    def __init__(self, name: str) -> None:
        self.data = yaml.safe_load((PROJECTS / f"{name}.yaml").read_text(encoding="utf-8"))
        self.project = checker.load(self.data, rules=LIBRARY)
        report = evaluate(self.project)
        if report.verdict != "pass":
            raise SystemExit(f"{name} does not pass as it stands")
        self.ratios = {(row.component, row.rule): row.ratio for row in report.results}
        self.readers: dict[tuple[str, object], list[str]] = {}
        for reader in self.project.parts.values():
            self._note_reads(reader)
        self.sites = [site for c in self.data["components"] for site in sites_in(self.project.parts[c["id"]], c)]

    def _note_reads(self, reader: Part) -> None:
        session = Session(self.project.bridge)
        run = ComponentRun(session, reader)
        for _, rule in run.rules.values():
            run.outcomes(rule)
        for part in self.project.parts.values():
            names = session.names_read(part)
            for name in (*names, *(CASE_LISTS if names & part.case_inputs else ())):
                self.readers.setdefault((part.id, name), []).append(reader.id)

    def _reloaded(self, site: Site, factor: float) -> checker.Project:
        data = self.data | {"components": [deepcopy(c) if c["id"] == site.component else c for c in self.components]}
        holder = next(c for c in data["components"] if c["id"] == site.component)
        for key in site.path[:-1]:
            holder = holder[key]
        holder[site.path[-1]] = f"{site.number * factor:.12g} {site.unit}"
        return checker.load(data, rules=LIBRARY)

    @property
    def components(self) -> list[dict[str, Any]]:
        return self.data["components"]

    def reports(self, site: Site, factor: float) -> Iterator[Report]:
        """Changes the loaded value in place where it can, since loading takes longer than checking."""
        part = self.project.parts[site.component]
        others = [name for name in self.readers.get((part.id, site.path[0]), ()) if name != part.id]
        is_plain = site.path[0] not in CASE_LISTS and isinstance(site.path[-1], str)
        if not is_plain or unit(unit_of(part, site.path)).to_base(0.0):  # a temperature has an offset
            project = self._reloaded(site, factor)
            yield evaluate(replace(project, parts={name: project.parts[name] for name in (part.id, *others)}))
            return
        holder: Any = part
        for key in site.path[:-1]:
            holder = holder[key] if isinstance(key, int) else holder.values[key]
        before = holder.values[site.path[-1]]
        holder.values[site.path[-1]] = before * factor
        try:
            for names in filter(None, ([part.id], others)):
                yield evaluate(replace(self.project, parts={name: self.project.parts[name] for name in names}))
        finally:
            holder.values[site.path[-1]] = before

    def is_caught(self, site: Site, factor: float) -> bool:
        reports = self.reports(site, factor)
        try:
            if any(map(ends_pass, reports)):
                return True
            self._reloaded(site, factor)
        except checker.InputError:
            return True
        finally:
            reports.close()
        return False

    def unsafe_factor(self, site: Site) -> float | None:
        """12 or 1/12, whichever flatters the highest ratio that the value moves; None if it moves none."""
        for nudge in (1.01, 0.99):
            try:
                rows = [row for report in self.reports(site, nudge) for row in report.results]
            except checker.InputError:
                continue
            if moved := [(self.ratios[row.component, row.rule], row.ratio) for row in rows if self._has_moved(row)]:
                before, after = max(moved)
                return 12 if (after < before) == (nudge > 1) else 1 / 12
        return None

    def _has_moved(self, row: Result) -> bool:
        before = self.ratios.get((row.component, row.rule))
        return not row.withholds and None not in (before, row.ratio) and abs(row.ratio - before) > 1e-9

    def passes_without(self, component: str) -> bool:
        """Whether the bridge still passes with a component, and the answers about it, taken out."""
        data = self.data | {"components": [c for c in self.components if c["id"] != component]}
        for key in {"reviews", "waivers"} & data.keys():
            data[key] = [answer for answer in data[key] if answer.get("component") != component]
        try:
            project = checker.load(data, rules=LIBRARY)
        except checker.InputError:
            return False
        bridge_alone = replace(project, parts={"bridge": project.bridge})
        return not ends_pass(evaluate(bridge_alone)) and evaluate(project).verdict == "pass"


def show(label: str, tried: int, missed: list[str], listing: bool) -> None:
    print(f"  {label:<24}{tried - len(missed):>5} of {tried:<5}{1 - len(missed) / tried:.1%}", flush=True)
    if listing and missed:
        print("    missed:", ", ".join(missed))


def measure(name: str, listing: bool) -> None:
    print(name)
    bridge = Experiment(name)
    ids = [component["id"] for component in bridge.components]
    show("A component removed", len(ids), list(filter(bridge.passes_without, ids)), listing)
    thousands = [(site, factor) for site in bridge.sites for factor in (1000, 0.001)]
    twelves = [(site, factor) for site in bridge.sites if (factor := bridge.unsafe_factor(site))]
    for label, trials in (("1,000 either way", thousands), ("12, the unsafe way", twelves)):
        missed = [f"{site} x{factor:.3g}" for site, factor in trials if not bridge.is_caught(site, factor)]
        show(label, len(trials), missed, listing)


def false_alarms(folders: list[Path]) -> None:
    paths = [path for folder in folders for path in sorted(folder.rglob("*.yaml"))]
    projects: dict[str, Any] = {str(path): path for path in paths if not path.stem.endswith(FLAWED)}
    projects |= {f"bascule x{weight:.2g}": scaled_bascule(weight) for weight in (1 / 3, 5)}
    queries = [
        f"  {name}: {row.component} {row.rule}"
        for name, project in projects.items()
        for row in checker.check(project, rules=LIBRARY).results
        if row.status == Status.QUERY
    ]
    print(f"{len(queries)} queries on {len(projects)} projects", *queries, sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("bridges", nargs="*", default=["bascule", "swing", "vertical-lift"])
    parser.add_argument("--list", action="store_true", help="name each mistake that was missed")
    parser.add_argument("--also", type=Path, action="append", default=[], help="another folder of correct projects")
    options = parser.parse_args()
    for name in options.bridges:
        measure(name, options.list)
    false_alarms([PROJECTS, *options.also])


if __name__ == "__main__":
    main()
