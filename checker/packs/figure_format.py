"""The keys of marked points, cross-sections and summary tables. docs/figures.md describes them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from checker.packs.format_values import Expression, Loops, UnitText
from schemas.core.component import Boolean, Names, Strict, Text
from schemas.core.messages import BadValue


class Repeated(Strict):
    """A part of a figure that is drawn once, or once for each item of its lists."""

    over: Loops = {}
    when: Expression | None = None


class MarkedPoint(Repeated):
    label: Text
    x: Expression
    y: Expression
    over_cases: Names = Field([], description="limit states, each of whose load cases is marked")


class Shape(Repeated):
    """A rectangle, a circle or a polygon. Heights run up from any datum, and x from the axis of the section."""

    label: Text
    material: Literal["steel", "concrete", "void"]
    width: Expression | None = None
    height: Expression | None = None
    diameter: Expression | None = None
    bottom: Expression | None = None
    x: Expression | None = None
    outline: list[Annotated[list[Expression], Field(min_length=2, max_length=2)]] = []
    mirror: Boolean = Field(False, description="the outline is one half, to be reflected in the axis")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        given = {key for key in ("width", "height", "diameter", "bottom", "outline") if getattr(self, key)}
        if given not in ({"width", "height", "bottom"}, {"diameter", "bottom"}, {"outline"}):
            fix = "give width, height and bottom; or diameter and bottom; or outline"
            raise BadValue(f"'{self.label}' is no rectangle, circle or polygon", fix)
        return self


class BarRow(Repeated):
    """Equally spaced bars or strands, centered on x."""

    label: Text
    y: Expression
    x: Expression | None = None
    count: Expression
    spacing: Expression
    diameter: Expression
    hollow: Expression | None = Field(None, description="how many of them are drawn hollow")
    hollow_label: Text = "Debonded"


class Level(Repeated):
    label: Text
    y: Expression


class CrossSection(Strict):
    unit: UnitText
    shapes: Annotated[list[Shape], Field(min_length=1)]
    rows: list[BarRow] = []
    levels: list[Level] = []


class TableHeading(Strict):
    label: Text
    unit: UnitText = ""
    round: Literal["down", "up"] | None = None


class TableRow(Repeated):
    cells: list[Expression]


class SummaryTable(Strict):
    columns: Annotated[list[TableHeading], Field(min_length=1)]
    rows: Annotated[list[TableRow], Field(min_length=1)]

    @model_validator(mode="after")
    def _rows_fit(self) -> Self:
        for row in self.rows:
            if len(row.cells) != len(self.columns):
                message = f"a row has {len(row.cells)} cells for {len(self.columns)} columns"
                raise BadValue(message, "give one for each, with quotes around a cell that holds a comma", "rows")
        return self
