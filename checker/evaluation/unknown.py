"""The value of something that has no value: inputs are absent, or there is no answer."""

from dataclasses import dataclass
from typing import NoReturn

_ERRORS_TOLD = 3


@dataclass(frozen=True)
class Unknown:
    """It spreads through arithmetic, gathering every absent input on the way, and refuses to be true or false."""

    missing: tuple[tuple[str, str], ...] = ()
    """Component id and input."""
    errors: tuple[tuple[str, str], ...] = ()
    """The quantity in which it went wrong ('' until that is known), and how."""

    __array_ufunc__ = None

    def _merged(self, other: object) -> "Unknown":
        if not isinstance(other, Unknown):
            return self
        return Unknown(
            tuple(dict.fromkeys(self.missing + other.missing)), tuple(dict.fromkeys(self.errors + other.errors))
        )

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = _merged

    def __neg__(self) -> "Unknown":
        return self

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")

    def also_needing(self, *values: object) -> "Unknown":
        """Add the absent inputs of branches that may be taken. Their errors are left out, as they may not be."""
        others = [Unknown(value.missing) for value in values if isinstance(value, Unknown)]
        return sum(others, self)

    def missing_names(self, component: str = "") -> tuple[str, ...]:
        """The absent inputs as a reader of that component names them: its own are bare."""
        names = (name if owner == component else f"{owner}.{name}" for owner, name in self.missing)
        return tuple(dict.fromkeys(names))

    def reason(self, component: str = "") -> str:
        """Why there is no value: the first few errors, or else what is absent."""
        errors = [f"{where}: {what}" if where else what for where, what in self.errors[:_ERRORS_TOLD]]
        return "; ".join(errors) or f"needs {', '.join(self.missing_names(component))}"

    def arising_in(self, name: str) -> "Unknown":
        return Unknown(self.missing, tuple((where or name, what) for where, what in self.errors))


def no_answer(reason: str) -> Unknown:
    return Unknown(errors=(("", reason),))


def unknown_among(*values: object) -> Unknown | None:
    """The unknown values as one, or None if all are known."""
    return merged_unknowns(*values) if Unknown in map(type, values) else None


def merged_unknowns(*values: object) -> Unknown:
    """The unknown values as one. There must be at least one."""
    first, *others = (value for value in values if isinstance(value, Unknown))
    return sum(others, first)


class NotForColumns(Exception):
    """This expression cannot run on many cases at once, so they are run one by one."""


class TooMuchWork(Exception):
    """A rule has taken more steps than any real one needs."""
