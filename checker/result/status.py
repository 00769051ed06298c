"""The statuses of a row, and what each means for the verdict."""

from enum import StrEnum

EXIT_CODES = {"pass": 0, "fail": 1, "unusable": 2, "incomplete": 3}


class Status(StrEnum):
    """Worst first."""

    FAIL = "fail"
    ERROR = "error"
    MISSING = "missing"
    QUERY = "query"
    ADVISORY = "advisory"
    REVIEW = "review"
    WAIVED = "waived"
    PASS = "pass"
    SUPERSEDED = "superseded"
    NOT_APPLICABLE = "not_applicable"

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def is_unmet(self) -> bool:
        """The provision is missed, and no waiver covers it."""
        return self in (Status.FAIL, Status.ADVISORY)

    @property
    def is_decided(self) -> bool:
        return self in DECIDED

    @property
    def is_unchecked(self) -> bool:
        """The rule applies, or may, and has no answer."""
        return self in (Status.MISSING, Status.ERROR)

    @property
    def is_in_force(self) -> bool:
        return self not in (Status.NOT_APPLICABLE, Status.SUPERSEDED)

    @property
    def is_finding(self) -> bool:
        """Something that the designer must attend to."""
        return self.is_unmet or self.leaves_incomplete()

    def fails(self, strict: bool = False) -> bool:
        """Whether one such row makes the verdict `fail`."""
        return self == Status.FAIL or (strict and self == Status.ADVISORY)

    def leaves_incomplete(self, strict: bool = False) -> bool:
        """Whether one such row keeps the verdict from being `pass`."""
        return self.is_unchecked or self == Status.QUERY or (strict and self == Status.REVIEW)


_RANKS = {status: rank for rank, status in enumerate(Status)}
DECIDED = (Status.FAIL, Status.ADVISORY, Status.PASS)
