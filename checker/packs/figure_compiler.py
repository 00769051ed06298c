"""Compiles the figures of a pack, checking the dimensions of every expression as for a rule."""

from collections.abc import Collection

from checker.base.errors import refusal
from checker.expressions.functions import declare
from checker.expressions.parser import parse
from checker.expressions.tokens import ExpressionError
from checker.expressions.types import CONDITION, NUMBER, Type, common_type, measured_in
from checker.packs import format as fmt
from checker.packs.compiled import CirclesCode, CompiledFigure, Labelled, PlotCode
from checker.packs.gathering import Located
from checker.packs.namespace import Namespace, program_of, reported_at
from checker.reading.document import Key
from schemas.core.messages import nearest

BOLT_ANGLE = "bolt_angle"


class _FigureCompiler:
    """Each piece of code takes the scope, and the variables that were declared before it."""

    def __init__(self, names: Namespace, name: str, located: Located[fmt.Figure], kind: str) -> None:
        self.name, self.located, self.translator = name, located, names.translator(kind)

    def function(self, source: str) -> str:
        return program_of(self.translator, source, list(self.translator.variables)).code

    def code(self, text: str, wanted: Type, *at: Key) -> str:
        with reported_at(self.located.place(*at), self.name):
            code = self.translator.value(parse(text))
            if common_type(wanted, code.type) is None:
                message = f"dimensions do not agree: '{text}' is {code.type}, where {wanted} is wanted"
                raise ExpressionError(message, "correct the expression, or the figure's unit")
        return self.function(code.source)

    def lines(self, lines: list[fmt.Line], wanted: Type, *at: Key) -> tuple[Labelled, ...]:
        return tuple(
            Labelled(
                line.label,
                self.code(line.expr, wanted, *at, position, "expr"),
                line.when and self.code(line.when, CONDITION, *at, position, "when"),
                getattr(line, "of", None),
            )
            for position, line in enumerate(lines)
        )

    def loops(self, over: dict[str, str], section: str) -> tuple[str, ...]:
        found = []
        for variable, text in over.items():
            with reported_at(self.located.place(section, "over", variable), self.name):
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
        loops, wanted = self.loops(plot.over, "plot"), measured_in(plot.y.unit)
        return PlotCode(
            plot.style,
            loops,
            self.code(plot.x.expr, measured_in(plot.x.unit), "plot", "x"),
            (plot.x.label, plot.x.unit),
            (plot.y.label, plot.y.unit),
            self.lines(plot.series, wanted, "plot", "series"),
            self.lines(list(plot.limits), wanted, "plot", "limits"),
        )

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
    content: PlotCode | CirclesCode
    if entry.plot:
        content = compiler.plot(entry.plot)
    else:
        assert entry.circles
        content = compiler.circles(entry.circles)
    depends = names.depends(kind, program_of(compiler.translator, ""))
    case_of = entry.case_of and f"{located.citation.spec}/{entry.case_of}"
    return CompiledFigure(name, entry.title, located.citation, when, case_of, content, depends)
