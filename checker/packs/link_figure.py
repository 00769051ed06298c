"""The keys and the compiled code of a figure that makes a component one link of a train."""

from dataclasses import dataclass

from pydantic import Field

from checker.packs.format_values import Expression, UnitText
from schemas.core.component import Strict, Text


class LinkValue(Strict):
    label: Text
    expr: Expression
    unit: UnitText = ""
    when: Expression | None = None


class TrainLink(Strict):
    after: Text | None = Field(None, description="the input that names the link before; a source has none")
    values: list[LinkValue] = []


@dataclass(frozen=True)
class LinkValueCode:
    label: str
    unit: str
    code: str
    when: str | None


@dataclass(frozen=True)
class LinkCode:
    after: str | None
    values: tuple[LinkValueCode, ...]
