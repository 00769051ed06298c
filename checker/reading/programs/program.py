"""What an importer knows of one table of its program."""

from dataclasses import dataclass

COMBINATION, LOAD_CASE, MODE = "combination", "load case", "mode"


@dataclass(frozen=True)
class ProgramTable:
    name: str
    signs: str
    """The program's convention, as a sentence for the report."""
    member_headings: tuple[str, ...]
    """Those that may name a row's joint or member, the best first."""
    case_headings: tuple[str, ...]
    end_headings: tuple[str, ...] = ()
    """Those that say which end or part of a member a row is for."""
    unoriented: tuple[str, ...] = ()
    """Forces whose sign does not tell whether they pull on a part or push it."""
    tension_positive: tuple[str, ...] = ()
    has_metric_ton: bool = False
    """Whether `Ton` is 1,000 kgf in it."""
