"""Tries to prove with SymPy what sampling suggests: that two editions say the same in other words."""

from collections.abc import Callable, Sequence
from typing import Any

import sympy

from checker.base.errors import InputError
from checker.packs.compiled import Definition, Pack
from checker.packs.library import Library
from checker.symbolic.exporter import Exporter, Setting
from checker.symbolic.named import Referent
from checker.symbolic.normal_form import NormalForms
from checker.symbolic.parameters import parameter_symbols

MOST_TERMS = 1500
Expansions = Sequence[bool]


class Prover:
    """Each of `expansions` is one attempt, and says whether to put quantities in place."""

    def __init__(self, library: Library, packs: tuple[Pack, Pack]) -> None:
        self.library, self.packs = library, packs

    def same_expression(self, texts: tuple[str | None, str | None], kind: str, expansions: Expansions) -> bool:
        def export(exporter: Exporter, side: int) -> Any:
            return exporter.text(texts[side] or "True", Setting(Referent(kinds=(kind,)), ""))

        return any(self._attempt(export, expand) for expand in expansions)

    def same_definition(self, pair: tuple[Definition, Definition], kind: str) -> bool:
        def export(exporter: Exporter, side: int) -> Any:
            symbols = parameter_symbols(self.library, exporter, kind, pair[side])
            by_position = [
                Referent(((f"argument {position}", ()),), named.sort, named.unit, named.kinds, named.spec)
                for position, named in enumerate(symbols)
            ]
            at = Setting(Referent(kinds=(kind,)), "")
            return exporter.as_sympy(exporter.defined(pair[side], at.owner, by_position), at)

        return any(self._attempt(export, expand) for expand in (False, True))

    def _attempt(self, export: Callable[[Exporter, int], Any], expand: bool) -> bool:
        forms, sides = NormalForms(), []
        for side, pack in enumerate(self.packs):
            exporter = Exporter(pack, self.library.models(pack), "si", expand, most_terms=MOST_TERMS)
            try:
                formula, limits = export(exporter, side), set()
                while exporter.limits:  # a limit may bring in more
                    limits.add(forms.of(exporter.text(*exporter.limits.pop())))
            except InputError:
                return False
            if exporter.not_expanded:  # its one symbol may stand for two different things
                return False
            sides.append((forms.of(formula), limits))
        return bool(sides[0] == sides[1] and sides[0][0] is not sympy.nan)
