"""A train of components, such as a drive from its motor to its span, as plain values."""

from dataclasses import dataclass

from checker.result.value import Value


@dataclass(frozen=True)
class Link:
    """`after` is the id of the link before. `fitted` are the components that name it, as a key names its shaft."""

    component: str
    kind: str
    after: str | None
    values: tuple[tuple[str, Value], ...]
    """Each with its label. One that could not be found holds None."""
    fitted: tuple[str, ...] = ()


@dataclass(frozen=True)
class Train:
    """The source comes first, and each branch is followed to its end before the next."""

    links: tuple[Link, ...]
