"""What the page sends."""

from typing import Any, Literal

from pydantic import BaseModel, ConfigDict

Data = dict[str, Any]
"""What the page gets back, as JSON."""
Typed = str | list[str] | dict[str, str] | None


class _Sent(BaseModel):
    model_config = ConfigDict(extra="forbid")


class FormEntry(_Sent):
    """A value typed into a form. With no component, it is one of the project's own. None removes it."""

    component: str = ""
    name: str
    value: Typed = None
    was: Typed = None
    """What the field showed. If it is sent, and the file holds something else, the entry is refused."""
    is_assumption: bool = False
    """The value is the reason why the input is assumed."""


class RowName(_Sent):
    component: str
    rule: str


class Reply(_Sent):
    """One answer, to one row or to several alike."""

    rows: list[RowName]
    action: Literal["yes", "no", "waive", "excuse", "withdraw"]
    by: str = ""
    note: str = ""
    reference: str = ""


class Ask(_Sent):
    """Each action reads the fields that it needs."""

    project: str = ""
    version: int | None = None
    component: str = ""
    rule: str = ""
    name: str = ""
    kind: str = ""
    text: str = ""
    names: list[str] = []
    entries: list[FormEntry] = []
    """To save; or, with a view, to try without saving."""
    reply: Reply | None = None
