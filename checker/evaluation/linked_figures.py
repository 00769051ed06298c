"""Joins the components that have a `link` figure into trains."""

from collections.abc import Iterator, Sequence

from checker.evaluation.figure_reader import FigureReader
from checker.evaluation.trace import shown
from checker.packs.compiled import CompiledFigure
from checker.packs.link_figure import LinkCode
from checker.project.parts import Part
from checker.result.drawings import Drawing
from checker.result.trains import Link, Train


class _Joiner:
    def __init__(self, figures: Sequence[tuple[CompiledFigure, FigureReader]]) -> None:
        self.members: dict[Part, tuple[LinkCode, FigureReader]] = {}
        self.followers: dict[Part, list[Part]] = {}
        self.sources: list[tuple[Part, CompiledFigure]] = []
        for figure, read in figures:
            assert isinstance(figure.content, LinkCode)
            self.members[read.scope.part] = (figure.content, read)
        for figure, read in figures:
            if before := self.before(read.scope.part):
                self.followers.setdefault(before, []).append(read.scope.part)
            else:
                self.sources.append((read.scope.part, figure))
        self.fitted: dict[Part, list[str]] = {}
        peers = next(iter(self.members)).peers if self.members else {}
        for part in (part for like in peers.values() for part in like):
            is_link = part in self.followers or (part in self.members and self.before(part))
            if not is_link and (host := self.host_of(part)):
                self.fitted.setdefault(host, []).append(part.id)

    def before(self, part: Part) -> Part | None:
        named = part.values.get(self.members[part][0].after or "")
        return named if isinstance(named, Part) and named in self.members else None

    def host_of(self, part: Part) -> Part | None:
        """The first inner link that it names. What names only an end, as a lock names its span, is not of the train."""
        named = (value for value in part.values.values() if isinstance(value, Part))
        return next((link for link in named if link in self.followers and self.before(link)), None)

    def links_from(self, source: Part) -> Iterator[Link]:
        waiting = [source]
        while waiting:
            part = waiting.pop()
            (code, read), before = self.members[part], self.before(part)
            values = tuple(
                (value.label, shown(read.value(value.code), value.unit))
                for value in code.values
                if value.when is None or read.value(value.when) is not False
            )
            yield Link(part.id, part.kind, before.id if before else None, values, tuple(self.fitted.get(part, ())))
            waiting += reversed(self.followers.get(part, []))


def trains_of(figures: Sequence[tuple[CompiledFigure, FigureReader]]) -> Iterator[Drawing]:
    """One for each source that drives anything. It takes its title and note from the figure of its source."""
    joiner = _Joiner(figures)
    for source, figure in joiner.sources:
        if source in joiner.followers:
            cited, train = figure.citation, Train(tuple(joiner.links_from(source)))
            article = f"{cited.short} {cited.article}"
            yield Drawing(source.id, figure.name, figure.title, article, cited.note, content=train)
