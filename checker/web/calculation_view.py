"""The calculation behind a row, one level at a time, with its drawings; and the answers of `size`."""

from collections.abc import Collection, Sequence

from checker.analysis.questions import size
from checker.analysis.sensitivity import influences
from checker.analysis.targets import Target, find_target
from checker.analysis.trace_reading import TraceReading
from checker.evaluation.rechecking import Recheck
from checker.project.loader import written_for
from checker.project.parts import Item
from checker.render import contents
from checker.render.drawings import pictures
from checker.render.equations.notation import MathML
from checker.render.equations.symbols import step_symbol
from checker.render.equations.working import Line, Working
from checker.render.numbers import printed_value, ratio_text
from checker.render.terminal.sizing_pages import sizing_page
from checker.render.wording import counted, step_citation
from checker.result import TraceStep, Value
from checker.web.asking import Data
from checker.web.rows_view import row_named, row_view
from schemas.core.display import System
from schemas.core.units import unit, unit_for
from schemas.core.values import split_measure

_INFLUENCES_SHOWN = 6
_UNBROKEN_WIDTH = 1000


class _Steps:
    """`opened` holds the path to each step whose own working is wanted."""

    def __init__(self, steps: Sequence[TraceStep], system: System | None, opened: Collection[str]) -> None:
        self.reading, self.working = TraceReading(steps), Working(MathML(), system)
        self.system, self.opened = system, opened

    def under(self, names: Sequence[str], above: str = "") -> list[Data]:
        return [self._step(step, f"{above}\n{step.name}") for step in self.reading.values(names)]

    def _lines(self, step: TraceStep) -> list[Line]:
        if not step.expr or step.origin == "table":
            return []
        equation, numbers = self.working.equation(step.expr), self.working.line(step.expr, step.uses)
        return [equation] if numbers == equation or step.expr.startswith("solve(") else [equation, numbers]

    def _step(self, step: TraceStep, path: str) -> Data:
        is_given = step.origin in ("input", "load", "override")
        cautions = [
            step.origin == "override" and f"overridden: {step.note}",
            step.assumed is not None and "assumed",
            step.supplied and "a limit that you typed in",
        ]
        found: Data = {
            "path": path,
            "symbol": step_symbol(MathML(), step.name),
            "value": printed_value(step.value, self.system, 6 if is_given else 5),
            "about": step.about,
            "origin": step.origin,
            "component": step.component,
            "source": str(step.place or "") if is_given else step_citation(step),
            "cautions": [text for text in cautions if text],
            "assumed": step.assumed,
            "opens": not is_given,
        }
        if path in self.opened and not is_given:
            found |= {"lines": self._lines(step), "note": step.note, "steps": self.under(step.reads, path)}
            if chain := self.reading.carried(step):
                source = f"{chain.source.name} = {printed_value(chain.source.value, self.system)}"
                found["carried"] = f"Carried through {counted(len(chain.links), 'link')} from {source}."
        return found


def calculation_view(checked: Recheck, component: str, rule: str, opened: Collection[str]) -> Data:
    report = checked.report
    row = row_named(report, component, rule)
    steps = _Steps(row.trace, report.units, opened)
    return row_view(row, report) | {
        "statement": row.statement,
        "conditions": [{"title": title, "lines": lines} for title, lines in steps.working.conditions(row)],
        "steps": steps.under(row.calculation.reads),
        "facts": contents.row_of(row, report, 0).facts,
        "is_answerable": bool(row.question or row.status.is_unmet or row.waiver or row.part),
    }


def has_figures(checked: Recheck, component: str) -> bool:
    part = checked.project.part(component)
    return any(part.kind in pack.figures for pack in part.packs)


def drawings_view(checked: Recheck, component: str) -> Data:
    drawn = pictures(checked.report, {component}) if has_figures(checked, component) else []
    return {"drawings": [{"caption": picture.caption, "svg": picture.svg} for picture in drawn]}


def influences_view(checked: Recheck, component: str, rule: str) -> Data:
    system, found = checked.report.units, influences(checked.project, component, rule)[:_INFLUENCES_SHOWN]
    return {
        "influences": [
            {"component": each.component, "name": each.input, "about": each.about, "ratio": ratio_text(each.ratio)}
            | {"value": printed_value(each.value, system), "tried": printed_value(each.tried, system)}
            for each in found
        ]
    }


def _as_typed(value: Value, target: Target, system: System | None) -> str:
    """In the unit that the file uses. It is barely rounded, since the value lies at the edge of passing."""
    written = written_for(target.part)
    for key in target.holder.path if isinstance(target.holder, Item) else ():
        written = written[key]
    stated = written.get(target.field)
    text = (split_measure(stated)[1] if isinstance(stated, str) else "") or value.in_system(system).unit
    number = unit_for(text, value.unit).from_base(unit(value.unit).to_base(value.value))
    return f"{number:.10g} {text}".strip()


def size_view(checked: Recheck, component: str, name: str) -> Data:
    """`entries` put the answer into the form, with the stated dimensions that move with it."""
    project, system = checked.project, checked.report.units
    sizing = size(project, component, name)
    entries: list[Data] = []
    if sizing.value:
        moved = [(each.component, each.input, each.value) for each in sizing.moved]
        for owner, written, value in [(component, name, sizing.value), *moved]:
            target = find_target(project.part(owner), written)
            if value.value is not None and (not entries or target.stated is not None):
                entries.append({"component": owner, "name": target.name, "value": _as_typed(value, target, system)})
    first, *lines = sizing_page(sizing, system, _UNBROKEN_WIDTH).text.splitlines()
    answer = f"{name} = {entries[0]['value']}" if entries else first
    return {"answer": answer, "lines": [line for line in lines if line.strip()], "entries": entries}
