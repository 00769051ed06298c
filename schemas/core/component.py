"""What every component has: inputs, load cases, assumptions and overrides."""

from functools import cache
from typing import Annotated, Any, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, model_validator

from schemas.core.inputs import Input, read_boolean
from schemas.core.messages import BadValue
from schemas.core.tolerance import TOLERANCE, exceeds

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Names = Annotated[list[Text], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
Boolean = Annotated[bool, BeforeValidator(read_boolean)]


class Strict(BaseModel):
    """A mapping in which an unknown key is an error and an empty value is an absent one."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, coerce_numbers_to_str=True, protected_namespaces=()
    )

    @model_validator(mode="before")
    @classmethod
    def _drop_empty_values(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = cls.model_fields
        return {key: value for key, value in data.items() if not (key in known and (value is None or value == ""))}


@cache
def inputs_of(model: type[BaseModel]) -> dict[str, Input]:
    """The fields of a model that rules can read."""
    fields = model.model_fields.items()
    return {name: spec for name, field in fields for spec in field.metadata if isinstance(spec, Input)}


@cache
def orderings(model: type[BaseModel]) -> list[tuple[str, str, bool]]:
    """Pairs of fields that must be in order: smaller, larger, and whether they may be equal."""
    specs = inputs_of(model).items()
    return [(name, other, not spec.below) for name, spec in specs if (other := spec.below or spec.at_most)]


def out_of_order(small: Any, large: Any, may_equal: bool) -> Any:
    return exceeds(small, large) if may_equal else small >= large - TOLERANCE * abs(large)


class Record(Strict):
    """A group of inputs."""

    @model_validator(mode="after")
    def _check_geometry(self) -> Self:
        specs = inputs_of(type(self))
        for name, other, may_equal in orderings(type(self)):
            small, large = getattr(self, name), getattr(self, other)
            if small is None or large is None:
                continue
            if out_of_order(specs[name].to_base(small), specs[other].to_base(large), may_equal):
                relation = "at most" if may_equal else "less than"
                raise BadValue(f"{small} must be {relation} {other} ({large})", "correct one of the two", name)
        return self


class Case(Strict):
    """A factored load case. Its other keys are inputs of the component, which it overrides."""

    model_config = ConfigDict(extra="allow")

    name: Text | None = None
    limit_state: Text | None = None


class Load(Strict):
    """An unfactored load. Its other keys are its effects, which are signed inputs of the component."""

    model_config = ConfigDict(extra="allow")

    type: Text = Field(description="load type, as the combinations name it")
    alternative: Text | None = Field(
        default=None, description="loads of one type with different labels never act together"
    )
    position: Text | None = Field(default=None, description="position of the span; a load without one acts in all")


class Override(Strict):
    """A value used in place of one that the rules compute."""

    value: Any
    reason: Text
    by: Text | None = None


class LoadLabel(Strict):
    """Which unfactored load a load case of a table is."""

    type: Text = Field(description="load type, as the combinations name it")
    alternative: Text | None = None
    position: Text | None = None


def _as_load_label(value: Any) -> Any:
    return {"type": value} if isinstance(value, str) else value


def _as_cells(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


Cells = Annotated[list[Text], BeforeValidator(_as_cells, json_schema_input_type=list[str | float] | str | float)]
LoadOfCase = Annotated[LoadLabel, BeforeValidator(_as_load_label, json_schema_input_type=LoadLabel | str)]


class CaseTable(Strict):
    """A table of load cases, such as an analysis program's export."""

    file: Text
    sheet: Text | None = Field(default=None, description="needed where several sheets of a workbook have the columns")
    table: Text | None = Field(default=None, description="needed where several tables of a file have the columns")
    columns: dict[Text, Text] = Field(
        default={},
        description="the heading of component, name, limit_state and each input, with - before it to reverse its sign",
    )
    units: dict[Text, Text] = Field(default={}, description="the unit of each input whose heading has none")
    limit_state: Text | None = Field(default=None, description="that of every row, where no column gives it")
    limit_states: dict[Text, Text] = Field(default={}, description="the limit state for each word in its column")
    components: dict[Text, Text] = Field(default={}, description="the component's id for each name in its column")
    skip_other_components: Boolean = Field(default=False, description="leave out rows that name no component here")
    rows: dict[Text, Cells] = Field(default={}, description="by heading, the values of the rows to read")
    skip_rows: dict[Text, Cells] = Field(default={}, description="by heading, the values of the rows to leave out")
    concurrent: Boolean = Field(default=False, description="the values of each Max or Min row act together")
    load_types: dict[Text, LoadOfCase] = Field(default={}, description="the unfactored load that each load case is")
    factored: Cells = Field(default=[], description="load cases whose loads were factored in the analysis")
    starts_at: dict[Text, Text] = Field(default={}, description="by member, the distance to add to its stations")


def _with_reasons(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: reason or "" for name, reason in value.items()}
    names = [value] if isinstance(value, str) else value
    return dict.fromkeys(map(str, names), "") if isinstance(names, list) else value


class Component(Record):
    """A part of a bridge. A subclass that gives `kind` a default is a kind that projects can name."""

    id: Text
    kind: Text
    title: Text | None = Field(default=None, description="what the plans call it")
    specs: Names | None = Field(default=None, description="packs for this component, in place of the project's")
    cases: Any = Field(
        default=None, description="factored load cases: a list, the name of a table file, or a CaseTable"
    )
    loads: list[Load] = Field(default=[], description="unfactored effects by load type")
    loads_not_acting: Names = Field(default=[], description="load types that do not act on this component")
    assumed: Annotated[dict[str, str], BeforeValidator(_with_reasons)] = Field(
        default={}, description="inputs that are assumed, each with the reason"
    )
    overrides: dict[str, Override] = Field({}, description="computed quantities replaced by a stated value")

    def filled_from(self, name: str) -> str | None:
        """The table that gave an input which the project left out, if one did."""
        return None
