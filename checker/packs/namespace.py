"""Compiles the quantities, tables and systems of a pack, each when its name is first needed."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import Any, cast

from checker.base.errors import InputError, Place, Problems, refusal
from checker.expressions import nodes
from checker.expressions.functions import FUNCTIONS, declare
from checker.expressions.parser import parse
from checker.expressions.tokens import ExpressionError
from checker.expressions.translator import Code, Translator
from checker.expressions.types import CONDITION, NUMBER, TEXT, Signature, Type, common_type, measured_in, type_of_input
from checker.packs import format as fmt
from checker.packs.compiled import Definition, Grid, Program
from checker.packs.gathering import Located
from checker.packs.grids import read_grid, value_unit
from checker.packs.models import Models, shape
from schemas.core.component import inputs_of
from schemas.core.display import usual_unit
from schemas.core.inputs import Input
from schemas.core.messages import nearest
from schemas.core.units import unit

_BRACKETS_SURELY_ALLOWED = 90  # Python limits how deep they nest
_PLAIN_TYPES = {"number": NUMBER, "text": TEXT, "boolean": CONDITION}
_OTHER_SPELLINGS = {"ln": "log", "ceil": "ceiling", "len": "Count", "arctan": "atan", "log10": "log(x, 10)"}


@contextmanager
def reported_at(place: Place, subject: str) -> Iterator[None]:
    try:
        yield
    except ExpressionError as error:
        raise refusal(f"{subject}: {error.message}", error.fix, place) from None


def program_of(translator: Translator, body: str, parameters: list[str] | None = None) -> Program:
    code = f"lambda {', '.join(['s', *(f'v_{name}' for name in parameters or ())])}: {body}"
    if code.count("(") > _BRACKETS_SURELY_ALLOWED:
        try:
            compile(code, "<rule>", "eval")
        except (SyntaxError, MemoryError):
            raise ExpressionError("it is nested too deeply", "split it into quantities") from None
    return Program(code, tuple(translator.reads), tuple(translator.own_reads), tuple(translator.branches))


def guarded(translator: Translator, located: Located[fmt.Entry], body: str) -> str:
    """Code that gives no answer outside the entry's range of validity."""
    for text in reversed(located.entry.valid):
        with reported_at(located.place("valid"), "valid"):
            body = f"within({translator.condition(parse(text))}, {text!r}, lambda: {body})"
    return body


class Namespace:
    def __init__(self, written: dict[tuple[str, str], Located[fmt.Named]], models: Models, problems: Problems) -> None:
        self.written, self.models, self.problems = written, models, problems
        self.definitions: dict[str, dict[str, Definition]] = {}
        self.inputs_read: dict[str, dict[str, str]] = {}
        self._signatures: dict[tuple[str, str], Signature] = {}
        self._started: list[tuple[str, str]] = []

    def translator(self, kind: str) -> Translator:
        return Translator(self, kind, FUNCTIONS)

    def has(self, kind: str, name: str) -> bool:
        return (kind, name) in self.written or name in inputs_of(self.models[kind])

    def inputs(self, kind: str) -> dict[str, Input]:
        if kind not in self.models:
            raise ExpressionError(f"'{kind}' is not a kind of component", nearest(kind, self.models))
        return inputs_of(self.models[kind])

    def signature(self, kind: str, name: str) -> Signature:
        key = (kind, name)
        if key in self._signatures:
            return self._signatures[key]
        if key in self._started:
            cycle = " -> ".join(step for _, step in [*self._started[self._started.index(key) :], key])
            raise ExpressionError(f"there is a cycle: {cycle}", "break it; or, between components, give each a 'unit'")
        if key in self.written:
            self._compile(kind, name)
            return self._signatures[key]
        if name == "limit_state":
            return Signature(TEXT)
        inputs = inputs_of(self.models[kind])
        if name not in inputs:
            known = [*inputs, *(other for owner, other in self.written if owner == kind), *FUNCTIONS]
            fix = nearest(name, known, "define it as a quantity, or as an input under 'components' in pack.yaml")
            if any(name in spec.choices for spec in inputs.values()):
                fix = f"put a choice in quotes: '{name}'"
            elif name in _OTHER_SPELLINGS:
                fix = f"write {_OTHER_SPELLINGS[name]}"
            raise ExpressionError(f"unknown name '{name}' for a {kind}", fix)
        self.inputs_read.setdefault(kind, {})[name] = shape(inputs[name])
        return self._signatures.setdefault(key, Signature(type_of_input(inputs[name])))

    def compile_all(self) -> None:
        for kind, name in self.written:
            with self.problems.collecting():
                if (kind, name) not in self._signatures:
                    self._compile(kind, name)
        for kind, definitions in self.definitions.items():
            self._find_dependencies(kind, definitions)

    def depends(self, kind: str, program: Program) -> frozenset[str]:
        definitions = self.definitions.get(kind, {})
        lower = (definitions[name].program.depends for name in program.own_reads if name in definitions)
        return frozenset(program.own_reads).union(*lower)

    def _find_dependencies(self, kind: str, definitions: dict[str, Definition]) -> None:
        try:
            for name in TopologicalSorter({n: d.program.own_reads for n, d in definitions.items()}).static_order():
                if name in definitions:
                    definitions[name].program.depends = self.depends(kind, definitions[name].program)
        except CycleError as error:
            cycle = error.args[1][::-1]
            place = definitions[cycle[0]].citation.place
            self.problems.add(f"there is a cycle: {' -> '.join(cycle)}", "break it, or solve it with Root", place)

    def _declared_type(self, kind: str, text: str) -> Type:
        """The type of an argument: a unit, a plain type, `item of LIST` or `like INPUT`."""
        for prefix in ("item of ", "like "):
            if text.startswith(prefix):
                typed = self.translator(kind).value(parse(text.removeprefix(prefix))).type
                if prefix == "item of " and typed.item is None:
                    raise ExpressionError(f"'{text}' does not name a list", "name an input that is a list")
                return typed.item if prefix == "item of " and typed.item else typed
        return _PLAIN_TYPES.get(text) or measured_in(text)

    def _compile(self, kind: str, name: str) -> None:
        """Compile one definition. If it is faulty but its type is known, its readers are still checked."""
        key, located = (kind, name), self.written[kind, name]
        self._started.append(key)
        try:
            self._define(kind, name, located)
        except InputError as error:
            if key not in self._signatures:
                raise
            self.problems.extend(error.problems)
        finally:
            self._started.pop()

    def variant(self, kind: str, name: str, located: Located[fmt.Named]) -> Definition:
        """Another text for a definition, compiled without taking its place."""
        signature, definition = self._signatures[kind, name], self.definitions[kind][name]
        try:
            self._define(kind, name, located)
            return self.definitions[kind][name]
        finally:
            self._signatures[kind, name], self.definitions[kind][name] = signature, definition

    def _define(self, kind: str, name: str, located: Located[fmt.Named]) -> None:
        entry, translator = located.entry, self.translator(kind)
        with reported_at(located.place("args"), name):
            for parameter, text in entry.args.items():
                declare(translator, parameter, self._declared_type(kind, text))
            parameters = dict(translator.variables)
            declared = self._declared_result(kind, name, entry)
        if declared:
            self._signatures[kind, name] = Signature(declared, tuple(parameters.values()))
        grid = None
        if isinstance(entry, fmt.Quantity):
            expr = entry.expr
            with reported_at(located.place("expr"), name):
                code = _as_declared(translator.value(parse(expr)), declared)
        elif isinstance(entry, fmt.Table):
            expr = f"table({', '.join(key.of for key in entry.by)})"
            source, grid = _lookup(translator, cast(Any, located), name)
            code = Code(source, _with_choices(declared or NUMBER, grid))
        else:
            assert isinstance(entry, fmt.System)
            expr = f"solve({'; '.join(entry.equations)})"
            code = Code(_solution(translator, cast(Any, located), name), declared or NUMBER)
        self._signatures[kind, name] = Signature(code.type, tuple(parameters.values()))
        self.definitions.setdefault(kind, {})[name] = Definition(
            name,
            entry.about,
            located.citation,
            expr,
            (code.type.item or code.type).unit,
            code.type.sort,
            {parameter: typed.unit for parameter, typed in parameters.items()},
            tuple(entry.valid),
            program_of(translator, guarded(translator, located, code.source), list(parameters)),
            grid,
            tuple(getattr(entry, "equations", ())),
            tuple(typed.sort for typed in parameters.values()),
            entry.bookkeeping,
        )

    def _declared_result(self, kind: str, name: str, entry: fmt.Named) -> Type | None:
        if isinstance(entry, fmt.Table):
            return self._declared_type(kind, value_unit(entry, name))
        text = entry.unknowns[name] if isinstance(entry, fmt.System) else cast(fmt.Quantity, entry).unit
        return None if text is None else measured_in(text)


def _as_declared(code: Code, declared: Type | None) -> Code:
    typed = code.type
    if declared is None:
        shown_in = typed.unit or (usual_unit(typed.dimension) if typed.dimension else "")
        choices = typed.choices or ((typed.literal,) if typed.literal else ())
        return Code(code.source, replace(typed, unit=shown_in, constant=None, literal=None, choices=choices))
    if common_type(declared, typed) is None:
        raise ExpressionError(
            f"dimensions do not agree: the expression is {typed}, and its unit '{declared.unit}' is {declared}",
            "correct 'unit', or give each constant its unit, as in 2.5[in]",
        )
    return Code(code.source, declared)


def _with_choices(typed: Type, grid: Grid) -> Type:
    cells: list[Any] = [grid.rows]
    for _ in grid.axes:
        cells = [rest for rows in cells for _, rest in rows]
    return replace(typed, choices=tuple(sorted(set(cells) - {None}))) if typed.sort == "text" else typed


def _lookup(translator: Translator, located: Located[fmt.Table], name: str) -> tuple[str, Grid]:
    with reported_at(located.place("by"), name):
        keys = [translator.value(parse(key.of)) for key in located.entry.by]
        for key, code in zip(located.entry.by, keys, strict=True):
            lacks_unit = not key.unit and unit(code.type.unit).scale != 1
            if code.type.sort == "number" and (lacks_unit or common_type(measured_in(key.unit), code.type) is None):
                example = f"{{of: {key.of}, unit: {code.type.unit or usual_unit(code.type.dimension)}}}"
                raise ExpressionError(f"'{key.of}' is {code.type}, unlike the keys of the rows", f"write {example}")
    grid = read_grid(located, name, [code.type for code in keys])
    return f"look_up(s.definitions[{name!r}].grid, {', '.join(code.source for code in keys)})", grid


def _solution(translator: Translator, located: Located[fmt.System], name: str) -> str:
    system, residuals = located.entry, []
    if len(system.equations) != len(system.unknowns):
        message = f"there are {len(system.equations)} equations for {len(system.unknowns)} unknowns"
        raise refusal(message, "give one equation for each unknown", located.place("equations"))
    translator.variables |= {unknown: measured_in(text) for unknown, text in system.unknowns.items()}
    for position, text in enumerate(system.equations):
        with reported_at(located.place("equations", position), "equation"):
            equation = parse(text)
            if not isinstance(equation, nodes.Compare) or equation.label != "==":
                raise ExpressionError("this is not an equation", "write left == right")
            left, right = sides = [translator.number(side) for side in equation.operands]
            translator.agreeing(equation.operands, sides)
            residuals.append(f"({left.source}, {right.source})")
    for unknown in system.unknowns:
        del translator.variables[unknown]
    variables = ", ".join(f"v_{unknown}" for unknown in system.unknowns)
    scales = tuple(unit(text).scale for text in system.unknowns.values())
    return f"solve(s, lambda {variables}: ({', '.join(residuals)},), {scales!r}, {list(system.unknowns).index(name)})"
