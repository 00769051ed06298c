"""The project: a bridge, its components, and the reviewer's answers."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, SerializeAsAny, field_validator

from schemas.core.catalog import kinds
from schemas.core.component import Boolean, CaseTable, Component, Names, Strict, Text
from schemas.core.fields import choice
from schemas.core.inputs import Input, match_choice
from schemas.core.messages import BadValue, nearest

FORMAT = 1


def _known_format(value: Any) -> int:
    if str(value).strip() != str(FORMAT):
        raise BadValue(f"format '{value}' is not known to this release", f"write {FORMAT}, or upgrade bridgecheck")
    return FORMAT


Format = Annotated[int, BeforeValidator(_known_format)]


class WholeBridge(Component):
    """Facts about the bridge as a whole. Any rule can read them as `bridge.name`."""

    id: Text = "bridge"
    kind: Text = "bridge"
    type: str | None = choice(("bascule", "swing", "vertical lift", "fixed"), "how the span moves")


class Review(Strict):
    """A person's answer to a review item."""

    rule: Text
    component: Text
    ok: Boolean
    by: Text
    note: Text | None = None
    stamp: Text | None = Field(default=None, description="the inputs under it, as the Excel checklist records them")


def _waived_ratio(value: Any) -> float:
    return float(Input("number", minimum=1).read(value))


class Waiver(Strict):
    """Acceptance of a provision that is not met."""

    rule: Text
    component: Text
    reference: Text
    by: Text
    reason: Text
    ratio: Annotated[float, BeforeValidator(_waived_ratio)] | None = Field(
        default=None, description="the greatest ratio for which it holds"
    )


class Stamp(Strict):
    """The inputs under some answers, on the day that `bridgecheck stamp` tied them. Rules are listed by component."""

    date: Text | None = None
    waivers: dict[Text, Names] = {}
    reviews: dict[Text, Names] = {}
    reviews_not_met: dict[Text, Names] = {}
    inputs: dict[Text, dict[Text, Text]] = {}


class AnswerFile(Strict):
    """The answers and stamps that lie beside a project, in a file of their own."""

    format: Format = FORMAT
    reviews: list[Review] = []
    waivers: list[Waiver] = []
    stamps: list[Stamp] = []


class Excuse(Strict):
    """Why a part that a whole bridge needs is not listed."""

    part: Text = Field(description="the part, as its `missing` row names it")
    component: Text | None = Field(default=None, description="the component that needs it; without this, every one")
    reason: Text
    by: Text | None = None


WHOLE_BRIDGE, LISTED_COMPONENTS = "whole bridge", "listed components"


def _known_scope(value: Any) -> str:
    return match_choice(value, (WHOLE_BRIDGE, LISTED_COMPONENTS))


ProjectScope = Annotated[Literal["whole bridge", "listed components"], BeforeValidator(_known_scope)]


def _as_tables(value: Any) -> Any:
    tables = value if isinstance(value, list) else [value]
    return [{"file": table} if isinstance(table, str) else table for table in tables]


class Bridge(Strict):
    """A project."""

    format: Format = FORMAT
    name: Text
    description: Text | None = Field(default=None, description="where the inputs come from")
    project_number: Text | None = Field(default=None, description="the owner's number for the project, for the cover")
    bridge_number: Text | None = Field(default=None, description="the owner's number for the bridge, for the cover")
    date: Text | None = Field(default=None, description="the date of this submittal, for the cover")
    revision: Text | None = Field(default=None, description="the revision or phase of this submittal, for the cover")
    scope: ProjectScope | None = Field(
        default=None,
        description="a whole bridge must list or excuse every part that it needs; by default, listed components",
    )
    specs: Names = Field(default=[], description="rule packs, each as spec@edition")
    units: Literal["us", "si"] | None = Field(
        default=None, description="units of the report; by default the rules' own"
    )
    bridge: SerializeAsAny[WholeBridge] = Field(default_factory=WholeBridge.model_construct)
    components: list[SerializeAsAny[Component]] = []
    load_cases: Annotated[list[CaseTable], BeforeValidator(_as_tables)] = Field(
        default=[], description="tables that hold the load cases of many components"
    )
    reviews: list[Review] = Field(default=[], description="answers; in a file, the name of a checklist may stand here")
    waivers: list[Waiver] = []
    excused: list[Excuse] = Field(default=[], description="parts that a whole bridge needs and this project leaves out")
    stamps: list[Stamp] = Field(default=[], description="written by 'bridgecheck stamp'")

    @field_validator("components", mode="before")
    @classmethod
    def _as_their_kinds(cls, components: Any) -> Any:
        if not isinstance(components, list):
            return components
        return [_as_its_kind(item) if isinstance(item, dict) else item for item in components]


def _as_its_kind(data: dict[str, Any]) -> Component:
    kind = str(data.get("kind"))
    if kind not in kinds():
        raise BadValue(f"'{kind}' is not a kind of component", nearest(kind, kinds()))
    return kinds()[kind].model_validate(data)
