"""The keys of pack.yaml and of a rule file. docs/rules.md describes them."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from checker.packs.figure_format import CrossSection, MarkedPoint, SummaryTable
from checker.packs.format_values import Expression, Expressions, Identifier, Loops, Symbol, UnitText
from checker.packs.link_figure import TrainLink
from schemas.bridge import Format
from schemas.core.component import Boolean, Names, Strict, Text
from schemas.core.messages import BadValue
from schemas.core.values import split_measure

Basis = Literal["primary", "secondary", "reconstructed", "mechanics", "recalled", "judgement"]
Nature = Literal["strength", "service", "fatigue", "detailing"]
WithoutInputs = Literal["skip", "list", "require"]
Match = Literal["exact", "up_to", "below", "from", "interpolate"]


def plain_number(value: Any) -> float:
    number, unit_text = split_measure(str(value))
    if unit_text:
        raise BadValue(f"'{value}' must be a number alone", "state the unit once, in 'unit'")
    return number


Number = Annotated[float, BeforeValidator(plain_number)]


class FieldDeclaration(Strict):
    """An input that a pack adds to a kind."""

    about: Text = ""
    unit: UnitText | None = None
    type: Literal["integer", "number", "boolean", "text"] | None = None
    choices: Names = []
    refers_to: Names = []
    items: dict[Symbol, "FieldDeclaration"] = {}
    many: Boolean = False
    signed: Boolean = False
    min: Number | None = None
    above: Number | None = None
    max: Number | None = None
    below: Text | None = None
    at_most: Text | None = None
    sizes: Names = []

    @model_validator(mode="after")
    def _has_one_type(self) -> Self:
        typed = self.type and not (self.type == "number" and self.unit) and not (self.type == "text" and self.choices)
        if sum(map(bool, (self.unit is not None, typed, self.choices, self.refers_to, self.items))) != 1:
            raise BadValue("an input needs exactly one type", "give one of unit, type, choices, refers_to or items")
        return self


class Header(Strict):
    format: Format
    spec: Identifier
    edition: Identifier
    title: Text
    short: Text | None = Field(None, description="the name that goes before an article in the matrix")
    about: Text | None = Field(None, description="what is encoded, from what, and its limits")
    extends: Identifier | None = None
    withdraws: Names = []
    uses: Names = Field([], description="packs whose quantities, tables and load combinations this one reads")
    accompanies: Names = Field([], description="specs or editions that bring this pack into force with them; or any")
    components: dict[Symbol, dict[Symbol, FieldDeclaration]] = {}


class Cited(Strict):
    article: Text | None = None
    equation: Text | None = None
    basis: Basis | None = None
    source: Text | None = None
    note: Text | None = None


class Entry(Cited):
    component: Names = []
    valid: Expressions = []


class Named(Entry):
    """What quantities, tables and systems share."""

    about: Text = ""
    args: dict[Symbol, Text] = {}
    replaces: Boolean = False
    bookkeeping: Boolean = Field(False, description="it serves the model, and is no step of an engineer's calculation")


class Example(Strict):
    given: dict[str, Any]
    expect: dict[str, Text]
    source: Text | None = Field(None, description="the publication or the arithmetic behind the expected values")


def _share(value: Any) -> float:
    number, unit_text = split_measure(str(value))
    if unit_text != "%" and number:
        raise BadValue(f"'{value}' is not a percentage", "write it like 2%")
    return number / 100


class Derives(Strict):
    """The input that a quantity supplies, and how a stated value of it is compared."""

    input: Symbol
    when: Expression | None = None
    stated: Literal["same", "at_most", "at_least", "any"] = "same"
    within: Annotated[float, BeforeValidator(_share)] = 0.01
    without_inputs: WithoutInputs = "list"
    prevails: Boolean = Field(False, description="it goes before other derivations of the input, as an amendment does")


class Quantity(Named):
    expr: Expression
    unit: UnitText | None = None
    derives: Annotated[
        Derives | None, BeforeValidator(lambda value: {"input": value} if isinstance(value, str) else value)
    ] = None
    examples: list[Example] = []

    @model_validator(mode="after")
    def _can_derive(self) -> Self:
        if self.derives and self.args:
            raise BadValue("a quantity with 'args' cannot derive an input", "remove one of the two", "derives")
        if self.examples and not self.derives:
            raise BadValue("only a quantity that derives an input has examples", "give them to a rule", "examples")
        return self


class TableKey(Strict):
    of: Expression
    unit: UnitText = ""
    match: Match = "exact"
    min: Number | None = None
    max: Number | None = None


def _as_keys(value: Any) -> Any:
    keys = [value] if isinstance(value, str | dict) else value
    return [{"of": key} if isinstance(key, str) else key for key in keys] if isinstance(keys, list) else keys


class Table(Named):
    by: Annotated[list[TableKey], BeforeValidator(_as_keys), Field(min_length=1)]
    rows: Annotated[dict[str, Any], Field(min_length=1)]
    columns: Names = []
    unit: Text | None = None
    gives: dict[Symbol, Text] = {}


class System(Named):
    """Simultaneous linear equations. Each unknown becomes a quantity."""

    unknowns: Annotated[dict[Symbol, UnitText], Field(min_length=1, max_length=24)]
    equations: Expressions


class Rule(Entry):
    id: Identifier
    title: Text | None = None
    statement: Text | None = Field(None, description="what it requires, in one plain sentence of the pack's own")
    nature: Nature | None = None
    bookkeeping: Boolean = Field(False, description="it keeps the model consistent, and is no provision")
    part: Identifier | None = Field(None, description="the part that is absent where the check is missed")
    without_inputs: WithoutInputs | None = None
    level: Literal["shall", "should"] = "shall"
    limit_state: Names = []
    when: Expression | None = None
    check: Expression | None = None
    review: Text | None = None
    unit: UnitText | None = None
    ratio: Boolean = True
    supersedes: Names = []
    examples: list[Example] = []

    @model_validator(mode="after")
    def _is_check_or_review(self) -> Self:
        if (self.check is None) == (self.review is None):
            raise BadValue(f"'{self.id}' needs exactly one of 'check' and 'review'", "add or remove one")
        return self


class LoadType(Cited):
    about: Text = ""
    permanent: Boolean = False
    reversible: Boolean = False
    acts_with: Text | None = None
    share_of: Text | None = None
    share: Number | None = None

    @model_validator(mode="after")
    def _has_whole_share(self) -> Self:
        if (self.share is None) != (self.share_of is None):
            raise BadValue("'share' and 'share_of' go together", "give both or neither")
        return self


Factors = Annotated[
    list[Number], BeforeValidator(lambda value: value if isinstance(value, list) else [value]), Field(min_length=1)
]


class Combination(Cited):
    article: Text
    limit_state: Text | None = None
    when: Expression | None = None
    optional: Boolean = False
    factors: Annotated[dict[Text, Factors], Field(min_length=1)]


class Omission(Strict):
    """A provision that the pack leaves out."""

    article: Text
    title: Text
    reason: Text
    component: Names = []
    when: Expression | None = None
    reads: Names = Field([], description="inputs that only this provision would read; giving one raises a query")

    @model_validator(mode="after")
    def _names_a_kind(self) -> Self:
        if bool(self.reads) != bool(self.component) or (self.when and not self.reads):
            raise BadValue("'reads' and 'component' go together, and 'when' needs both", "give both or neither")
        return self


class Line(Strict):
    """A series, an edge or a clash of a figure."""

    label: Text
    expr: Expression
    when: Expression | None = None
    x: Expression | None = Field(None, description="in a curve, its own abscissa")
    keep: Literal["max", "min"] | None = Field(None, description="which of the load cases at one abscissa is drawn")


class LimitLine(Line):
    of: Text | None = Field(None, description="the label of the series that it limits")


class Scale(Strict):
    label: Text
    unit: UnitText = ""


class Abscissa(Scale):
    expr: Expression


class Plot(Strict):
    style: Literal["lines", "bars", "curve"] = "lines"
    over: Loops = {}
    over_cases: Names = Field([], description="limit states, whose load cases are the points")
    x: Abscissa
    y: Scale
    series: Annotated[list[Line], Field(min_length=1)]
    limits: list[LimitLine] = []
    marks: list[MarkedPoint] = []

    @model_validator(mode="after")
    def _has_points(self) -> Self:
        if bool(self.over) == bool(self.over_cases):
            raise BadValue("a plot needs exactly one of 'over' and 'over_cases'", "add or remove one")
        if self.over_cases and self.style == "curve":
            raise BadValue("load cases have no order for a curve to follow", "put them under 'marks'", "over_cases")
        if self.style != "curve" and any(line.x for line in (*self.series, *self.limits)):
            raise BadValue("only the lines of a curve have an 'x' of their own", "write 'style: curve'")
        return self


class Circles(Strict):
    """Concentric circles of equally spaced bolts."""

    over: Loops
    unit: UnitText
    diameter: Expression
    count: Expression
    offset: Expression = Field("0", description="the angle of the first bolt")
    bolt: Expression = Field(description="the diameter of a bolt")
    room: Expression = Field("0", description="the diameter of the space that a bolt needs")
    edges: list[Line] = []
    clashes: list[Line] = []


class Figure(Entry):
    article: Text
    title: Text
    when: Expression | None = None
    case_of: Identifier | None = Field(None, description="the rule whose worst load case is drawn")
    plot: Plot | None = None
    circles: Circles | None = None
    section: CrossSection | None = None
    table: SummaryTable | None = None
    link: TrainLink | None = None

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if sum(form is not None for form in (self.plot, self.circles, self.section, self.table, self.link)) != 1:
            message = "a figure needs exactly one of 'plot', 'circles', 'section', 'table' and 'link'"
            raise BadValue(message, "add or remove one")
        if self.valid:
            raise BadValue("a figure has no 'valid'", "use 'when', or put it on a quantity", "valid")
        return self


class RuleFile(Strict):
    component: Names = []
    basis: Basis | None = None
    source: Text | None = None
    nature: Nature | None = None
    ranges: dict[Symbol, dict[Text, Annotated[list[Text | None], Field(min_length=2, max_length=2)]]] = {}
    least_ratios: dict[Text, Number] = {}
    supplied: dict[Symbol, Names] = {}
    tables: dict[Symbol, Table] = {}
    quantities: dict[Symbol, Quantity] = {}
    systems: dict[Text, System] = {}
    rules: list[Rule] = []
    figures: dict[Identifier, Figure] = {}
    load_types: dict[Text, LoadType] = {}
    combinations: dict[Text, Combination] = {}
    withdraws: Names = []
    not_encoded: list[Omission] = []
