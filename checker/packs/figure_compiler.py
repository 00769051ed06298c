"""Compiles the figures of a pack, checking the dimensions of every expression as for a rule."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

from checker.base.errors import refusal
from checker.expressions.functions import declare
from checker.expressions.parser import parse
from checker.expressions.tokens import ExpressionError
from checker.expressions.types import CONDITION, NUMBER, Type, common_type, measured_in
from checker.packs import format as fmt
from checker.packs.compiled import CirclesCode, CompiledFigure, Labelled, PlotCode
from checker.packs.figure_code import Piece, SectionCode, TableCode
from checker.packs.figure_format import CrossSection, MarkedPoint, Repeated, Shape, SummaryTable
from checker.packs.gathering import Located
from checker.packs.link_figure import LinkCode, LinkValueCode, TrainLink
from checker.packs.namespace import Namespace, program_of, reported_at
from checker.reading.document import Key
from schemas.core.component import inputs_of
from schemas.core.messages import nearest

BOLT_ANGLE = "bolt_angle"


class _FigureCompiler:
    """Each piece of code takes the scope, and the variables that were declared before it."""

    def __init__(self, names: Namespace, name: str, located: Located[fmt.Figure], kind: str) -> None:
        self.name, self.located, self.translator = name, located, names.translator(kind)
        self.names, self.kind = names, kind

    def function(self, source: str) -> str:
        return program_of(self.translator, source, list(self.translator.variables)).code

    def code(self, text: str, wanted: Type, *at: Key, or_text: bool = False) -> str:
        with reported_at(self.located.place(*at), self.name):
            code = self.translator.value(parse(text))
            is_text = code.type.sort in ("text", "condition", "record", "component")
            if not (or_text and is_text) and common_type(wanted, code.type) is None:
                message = f"dimensions do not agree: '{text}' is {code.type}, where {wanted} is wanted"
                raise ExpressionError(message, "correct the expression, or the figure's unit")
        return self.function(code.source)

    def lines(self, lines: Sequence[fmt.Line], wanted: Type, *at: Key, across: Type = NUMBER) -> tuple[Labelled, ...]:
        return tuple(
            Labelled(
                line.label,
                self.code(line.expr, wanted, *at, position, "expr"),
                line.when and self.code(line.when, CONDITION, *at, position, "when"),
                getattr(line, "of", None),
                line.x and self.code(line.x, across, *at, position, "x"),
                line.keep,
            )
            for position, line in enumerate(lines)
        )

    def loops(self, over: dict[str, str], *at: Key) -> tuple[str, ...]:
        found = []
        for variable, text in over.items():
            with reported_at(self.located.place(*at, "over", variable), self.name):
                source, item = self.translator.listed(parse(text))
                found.append(self.function(source))
                declare(self.translator, variable, item)
        return tuple(found)

    def plot(self, plot: fmt.Plot) -> PlotCode:
        labels = [line.label for line in plot.series]
        for position, limit in enumerate(plot.limits):
            if limit.of and limit.of not in labels:
                place = self.located.place("plot", "limits", position, "of")
                raise refusal(f"{self.name}: there is no series '{limit.of}'", nearest(limit.of, labels), place)
        across, wanted = measured_in(plot.x.unit), measured_in(plot.y.unit)
        marks = tuple(self.mark(mark, across, wanted, "plot", "marks", n) for n, mark in enumerate(plot.marks))
        loops = self.loops(plot.over, "plot")
        return PlotCode(
            plot.style,
            loops,
            self.code(plot.x.expr, across, "plot", "x"),
            (plot.x.label, plot.x.unit),
            (plot.y.label, plot.y.unit),
            self.lines(plot.series, wanted, "plot", "series", across=across),
            self.lines(plot.limits, wanted, "plot", "limits", across=across),
            tuple(plot.over_cases),
            marks,
        )

    @contextmanager
    def piece(self, part: Repeated, label: str, *at: Key) -> Iterator[Piece]:
        """A piece whose variables are known only while its values are compiled."""
        loops = self.loops(part.over, *at)
        yield Piece(label, loops, part.when and self.code(part.when, CONDITION, *at, "when"))
        for variable in part.over:
            del self.translator.variables[variable]

    def values(self, part: Repeated, wanted: dict[str, Type], *at: Key) -> dict[str, str]:
        texts = {key: getattr(part, key) for key in wanted}
        return {key: self.code(text, wanted[key], *at, key) for key, text in texts.items() if text}

    def mark(self, mark: MarkedPoint, across: Type, up: Type, *at: Key) -> Piece:
        """Marks for load cases have a compiler of their own, so that the figure is not held to vary by case."""
        own = _FigureCompiler(self.names, self.name, self.located, self.kind) if mark.over_cases else self
        with own.piece(mark, mark.label, *at) as piece:
            piece.values = own.values(mark, {"x": across, "y": up}, *at)
            piece.over_cases = tuple(mark.over_cases)
        return piece

    def shape(self, shape: Shape, length: Type, *at: Key) -> Piece:
        with self.piece(shape, shape.label, *at) as piece:
            sizes = dict.fromkeys(("width", "height", "diameter", "bottom", "x"), length)
            piece.values = self.values(shape, sizes, *at)
            texts = [(corner, text) for corner, pair in enumerate(shape.outline) for text in pair]
            piece.listed = tuple(self.code(text, length, *at, "outline", corner) for corner, text in texts)
            piece.material, piece.mirror = shape.material, shape.mirror
        return piece

    def section(self, section: CrossSection) -> SectionCode:
        length, rows, levels = measured_in(section.unit), [], []
        shapes = [self.shape(shape, length, "section", "shapes", n) for n, shape in enumerate(section.shapes)]
        wanted = dict.fromkeys(("y", "x", "spacing", "diameter"), length) | {"count": NUMBER, "hollow": NUMBER}
        for position, row in enumerate(section.rows):
            with self.piece(row, row.label, "section", "rows", position) as piece:
                piece.values = self.values(row, wanted, "section", "rows", position)
                piece.hollow_label = row.hollow_label
            rows.append(piece)
        for position, level in enumerate(section.levels):
            with self.piece(level, level.label, "section", "levels", position) as piece:
                piece.values = self.values(level, {"y": length}, "section", "levels", position)
            levels.append(piece)
        return SectionCode(section.unit, tuple(shapes), tuple(rows), tuple(levels))

    def table(self, table: SummaryTable) -> TableCode:
        rows = []
        for position, row in enumerate(table.rows):
            at = ("table", "rows", position)
            with self.piece(row, "", *at) as piece:
                piece.listed = tuple(
                    self.code(cell, measured_in(column.unit), *at, "cells", order, or_text=not column.unit)
                    for order, (cell, column) in enumerate(zip(row.cells, table.columns, strict=True))
                )
            rows.append(piece)
        return TableCode(tuple((column.label, column.unit, column.round) for column in table.columns), tuple(rows))

    def link(self, link: TrainLink) -> LinkCode:
        references = [name for name, spec in inputs_of(self.names.models[self.kind]).items() if spec.kinds]
        if link.after and link.after not in references:
            message = f"{self.name}: a {self.kind} has no input '{link.after}' that names a component"
            raise refusal(message, nearest(link.after, references), self.located.place("link", "after"))
        values = []
        for position, value in enumerate(link.values):
            at = ("link", "values", position)
            code = self.code(value.expr, measured_in(value.unit), *at, "expr")
            when = value.when and self.code(value.when, CONDITION, *at, "when")
            values.append(LinkValueCode(value.label, value.unit, code, when))
        return LinkCode(link.after, tuple(values))

    def circles(self, circles: fmt.Circles) -> CirclesCode:
        length, angle = measured_in(circles.unit), measured_in("deg")
        edges = self.lines(circles.edges, length, "circles", "edges")
        loops = self.loops(circles.over, "circles")
        wanted = {"diameter": length, "count": NUMBER, "offset": angle, "bolt": length, "room": length}
        sizes = {key: self.code(getattr(circles, key), typed, "circles", key) for key, typed in wanted.items()}
        with reported_at(self.located.place("circles"), self.name):
            declare(self.translator, BOLT_ANGLE, angle)
        clashes = self.lines(circles.clashes, CONDITION, "circles", "clashes")
        return CirclesCode(circles.unit, loops, edges, clashes, **sizes)


def compile_figure(
    names: Namespace, name: str, located: Located[fmt.Figure], kind: str, rules: Collection[str]
) -> CompiledFigure:
    """`rules` holds the ids, without their spec, of the pack's rules for this kind."""
    entry, compiler = located.entry, _FigureCompiler(names, name, located, kind)
    if entry.case_of and entry.case_of not in rules:
        message = f"{name}: there is no rule '{entry.case_of}' for a {kind}"
        raise refusal(message, nearest(entry.case_of, rules), located.place("case_of"))
    when = entry.when and compiler.code(entry.when, CONDITION, "when")
    content: PlotCode | CirclesCode | SectionCode | TableCode | LinkCode
    if entry.plot:
        content = compiler.plot(entry.plot)
    elif entry.section:
        content = compiler.section(entry.section)
    elif entry.link:
        content = compiler.link(entry.link)
    elif entry.table:
        content = compiler.table(entry.table)
    else:
        assert entry.circles
        content = compiler.circles(entry.circles)
    depends = names.depends(kind, program_of(compiler.translator, ""))
    case_of = entry.case_of and f"{located.citation.spec}/{entry.case_of}"
    return CompiledFigure(name, entry.title, located.citation, when, case_of, content, depends)
