"""The calculations of each component, laid out for the PDF. What was written once is cited, not repeated."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import asdict
from typing import Any

from checker.render.calculations import Calculations, SharedStep
from checker.render.contents import is_routine
from checker.render.drawings import pictures
from checker.render.equations.notation import Typst
from checker.render.equations.run_in import RunInTypesetter
from checker.render.equations.working import Working
from checker.render.numbers import ratio_text
from checker.render.wording import short_id
from checker.result import Report, Result, Status

_WORTH_CITING = 48
"""Characters of an equation that take more room than a reference to it."""
_MOST_LINKS = 10


def is_worked(result: Result) -> bool:
    return result.check is not None and result.status.is_in_force and not is_routine(result)


def short_names(report: Report) -> Callable[[str], str]:
    """Shortens the pack in a citation. Its edition is kept only where the report has two."""
    shorts = [short for short, _ in {(pack.short, pack.edition) for pack in report.packs}]
    names = {}
    for pack in report.packs:
        full = f"{pack.short} {pack.edition}"
        names[pack.address] = names[full] = full if shorts.count(pack.short) > 1 else pack.short

    def shortened(citation: str) -> str:
        name = max((name for name in names if f"{citation} ".startswith(f"{name} ")), key=len, default=None)
        return names[name] + citation.removeprefix(name) if name else citation

    return shortened


def _grouped(steps: Iterable[SharedStep], key: Callable[[SharedStep], Hashable]) -> list[list[SharedStep]]:
    groups: dict[Hashable, list[SharedStep]] = {}
    for shared in steps:
        groups.setdefault(key(shared), []).append(shared)
    return list(groups.values())


def _links(reads: Sequence[SharedStep], component: str) -> list[tuple[str, str]]:
    """The component's own inputs stand just above, under their symbols."""
    cited = [read for read in reads if not read.is_given or read.step.component != component]
    cited.sort(key=lambda read: (read.step.component != component, read.step.component, read.number))
    links = [(read.key, read.reference(component)) for read in cited]
    return links if len(links) <= _MOST_LINKS else [*links[: _MOST_LINKS - 1], (links[-1][0], f"… {links[-1][1]}")]


class Workings:
    def __init__(self, report: Report, results: Sequence[Result]) -> None:
        self.report, self.results, self.shortened = report, results, short_names(report)
        self.calculations = Calculations(filter(is_worked, results))
        self.working = Working(Typst(), report.units, RunInTypesetter)
        self.first_steps: dict[Hashable, SharedStep] = {}
        self.first_checks: dict[Hashable, tuple[str, str]] = {}

    def _value(self, shared: SharedStep) -> dict[str, Any]:
        named = {"name": self.working.name(shared), "value": self.working.value(shared)}
        return named | {key: getattr(shared, key) for key in ("key", "number", "caution", "case")}

    def _given_at(self, shared: SharedStep) -> str:
        """The project's own file is named at the foot of the page."""
        own = self.report.files[0].file if self.report.files else ""
        place = shared.source.removeprefix(own)
        return f"line {place[1:]}" if place.startswith(":") else place

    def _inputs(self, like: list[SharedStep]) -> dict[str, Any]:
        places = ", ".join(dict.fromkeys(filter(None, map(self._given_at, like)))).replace(", line ", ", ")
        return {"about": like[0].step.about, "source": places, "values": list(map(self._value, like))}

    def _steps(self, like: list[SharedStep]) -> dict[str, Any]:
        """Steps with one equation: it is written once, and then the numbers of each."""
        shared, step = like[0], like[0].step
        first = self.first_steps.setdefault((step.expr, step.about, shared.source, step.note), shared)
        lines = [self.working.step(each) for each in like]
        has_numbers = all(len(own) > 1 for own in lines)
        is_cited = first is not shared and has_numbers and len(step.expr or "") > _WORTH_CITING
        values = [
            self._value(each) | {"lines": own[1:] if is_cited or order else own}
            | {"reads": _links(each.reads, step.component)}
            for order, (each, own) in enumerate(zip(like, lines, strict=True))
        ]  # fmt: skip
        refers = first is not shared and (is_cited or step.note)
        return {
            "about": step.about,
            "source": self.shortened(shared.source).removesuffix(", primary"),
            "note": step.note if first is shared and not shared.caution else None,
            "earlier": (first.key, first.reference(step.component)) if refers else None,
            "values": values,
        }

    def _check(self, result: Result, row: dict[str, Any]) -> dict[str, Any]:
        first = self.first_checks.setdefault((result.rule, result.edition), (row["key"], result.component))
        is_first, facts = first[0] == row["key"], dict(row["facts"])
        told = [result.statement, result.note, result.source and f"Source: {result.source}"]
        own = [f"{name}: {facts[name]}." for name in ("Case", "Next worst", "Assumed", "Overridden") if name in facts]
        tags = [result.equation and f"Eq. {result.equation}", result.level != "shall" and result.level]
        tags += [result.basis != "primary" and result.basis, short_id(result)]
        conditions = self.working.conditions(result)
        if result.when and result.check != "False" and result.status.is_decided and not _tests_numbers(result):
            conditions = conditions[1:]
        return {key: row[key] for key in ("key", "status", "word", "citation", "title", "marks")} | {
            "tags": ", ".join(tag for tag in tags if tag),
            "told": " ".join(filter(None, told)) if is_first else "",
            "earlier": first if not is_first and any(told) else None,
            "own": " ".join(own),
            "conditions": [("" if title == "Check" else f"{title}:", lines) for title, lines in conditions],
            "conclusion": row["conclusion"] if result.status != Status.PASS else _met(result),
            "reads": _links(self.calculations.read_by(result), result.component),
        }

    def components(self, rows: Sequence[dict[str, Any]]) -> list[dict[str, Any]]:
        """`rows` holds the words of each result."""
        drawn, found = pictures(self.report, {result.component for result in self.results}), []
        worked = [(result, row) for result, row in zip(self.results, rows, strict=True) if is_worked(result)]
        for name in dict.fromkeys([*(result.component for result in self.results), *self.calculations.by_component]):
            steps = self.calculations.by_component.get(name, [])
            given = _grouped((s for s in steps if s.is_given), lambda s: (s.step.about, s.name.rpartition(".")[2]))
            content = {
                "pictures": [asdict(picture) for picture in drawn if picture.component == name],
                "inputs": list(map(self._inputs, given)),
                "steps": list(map(self._steps, _grouped((s for s in steps if not s.is_given), lambda s: s.likeness))),
                "checks": [self._check(result, row) for result, row in worked if result.component == name],
            }
            found += [{"name": name} | content] if any(content.values()) else []
        return found


def _tests_numbers(result: Result) -> bool:
    """Whether its condition is a calculation. One that only picks the rule for a type of part is not."""
    return any(sign in (result.when or "") for sign in "<>")


def _met(result: Result) -> str:
    ratio = "" if result.ratio is None else f"ratio {ratio_text(result.ratio)}"
    return "; ".join(filter(None, [ratio, result.reason]))
