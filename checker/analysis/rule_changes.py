"""What differs between the rules of two editions."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from checker.analysis.equivalence import POINTS, Sampler, rounded
from checker.analysis.proofs import Prover
from checker.analysis.table_text import table_rows
from checker.base.ordering import article_order
from checker.packs.compiled import CompiledCombination, CompiledRule, Definition, Pack
from checker.packs.library import Library

_CHANGES = ("changed", "withdrawn", "renumbered", "added", "not_encoded")


@dataclass(frozen=True)
class Difference:
    """One part of a rule, or one quantity or table under it. An absent side is None."""

    name: str
    before: str | None
    after: str | None
    is_definition: bool = False


@dataclass(frozen=True)
class Rewrite:
    """A part of a rule, or a quantity under it, that is written differently and judged the same.

    `equivalence` is "proved" if SymPy showed it, or "sampled" if the two only agree at some points.
    """

    rule: str
    name: str
    before: str | None
    after: str | None
    equivalence: str


@dataclass
class RuleChange:
    """`change` is added, withdrawn, not_encoded, changed or renumbered."""

    rule: str
    change: str
    title: str
    article_before: str | None
    article_after: str | None
    differences: list[Difference] = field(default_factory=list)
    note: str | None = None


def _as_written(definition: Definition) -> Any:
    grid = definition.grid and (rounded(definition.grid.rows), definition.grid.axes)
    return (definition.expr, definition.valid, tuple(definition.parameters), grid)


def _text(definition: Definition | None, other: Definition | None) -> str | None:
    """An expression; of a table, only the rows that the other lacks."""
    if definition is None:
        return None
    rows = [row for row in table_rows(definition) if other is None or row not in table_rows(other)]
    same_keys = definition.grid and other and other.grid and definition.grid.axes == other.grid.axes
    keys = [f"{axis.label} ({axis.match})" for axis in definition.grid.axes] if definition.grid else []
    head = [] if same_keys else [f"table by {', '.join(keys)}" if keys else definition.expr]
    return "; ".join([*head, *rows, *(f"valid when {text}" for text in definition.valid)]) or "(no such rows)"


class Comparison:
    """Compares rules of two packs, which may be one pack resting on two editions of another."""

    def __init__(self, library: Library, before: Pack, after: Pack) -> None:
        self.packs = (before, after)
        self.models = [library.models(pack) for pack in self.packs]
        self.prover = Prover(library, self.packs)
        self._rewrites: dict[tuple[str, str, str | None, str | None], Rewrite] = {}

    def note_rewrite(self, rule: str, name: str, texts: tuple[str | None, str | None], is_proved: bool) -> None:
        """It counts as proved only if it is for every kind of component."""
        key = (rule, name, *texts)
        if key not in self._rewrites or not is_proved:
            self._rewrites[key] = Rewrite(*key, "proved" if is_proved else "sampled")

    def rewrites(self) -> list[Rewrite]:
        """Those met in the rules compared so far."""
        return [self._rewrites[key] for key in sorted(self._rewrites, key=lambda key: key[:2])]

    def agree(self, sample: Callable[[Sampler, int], Any], shallow: bool = False) -> bool:
        def at(point: int, by_quotient: bool) -> bool:
            samplers = (
                Sampler(pack, models, point, by_quotient, shallow)
                for pack, models in zip(self.packs, self.models, strict=True)
            )
            old, new = (sample(sampler, side) for side, sampler in enumerate(samplers))
            return bool(old == new)

        return any(all(at(point, by_quotient) for point in range(POINTS)) for by_quotient in (False, True))

    def same_expression(self, texts: tuple[str | None, str | None], kind: str, shallow: bool = False) -> bool:
        return self.agree(lambda sampler, side: sampler.of(texts[side], kind), shallow)

    def same_definition(self, kind: str, pair: tuple[Definition, Definition]) -> bool:
        """Whether a definition is unchanged in itself, whatever has changed under it."""
        if _as_written(pair[0]) == _as_written(pair[1]):
            return True
        return any(
            self.agree(lambda sampler, side: sampler.of_definition(pair[side], kind), shallow)
            for shallow in (True, False)
        )

    def definitions_under(self, rules: tuple[CompiledRule, CompiledRule], kind: str) -> list[Difference]:
        old, new = (
            {(owner, found.name): found for owner, found in pack.beneath(rule.kinds[kind].programs)}
            for pack, rule in zip(self.packs, rules, strict=True)
        )
        differences = []
        for owner, name in old | new:
            first, second = old.get((owner, name)), new.get((owner, name))
            if first is None or second is None or not self.same_definition(owner, (first, second)):
                differences.append(Difference(name, _text(first, second), _text(second, first), is_definition=True))
            elif _as_written(first) != _as_written(second):
                texts = (_text(first, None), _text(second, None))
                self.note_rewrite(rules[1].id, name, texts, self.prover.same_definition((first, second), owner))
        return differences

    def differences(self, old: CompiledRule, new: CompiledRule) -> list[Difference]:
        found = [
            Difference(name, _listed(getattr(old, key)), _listed(getattr(new, key)))
            for name, key in (
                ("level", "level"),
                ("limit state", "limit_states"),
                ("review", "review"),
                ("supersedes", "supersedes"),
                ("kinds", "kinds"),
            )
            if _listed(getattr(old, key)) != _listed(getattr(new, key))
        ]
        parts = {
            "when": (old.when, new.when),
            "check": (old.check, new.check),
            "valid": (_joined(old.valid), _joined(new.valid)),
        }
        for kind in (kind for kind in old.kinds if kind in new.kinds):
            under = self.definitions_under((old, new), kind)
            suspect = {name: texts for name, texts in parts.items() if any(texts) and (under or texts[0] != texts[1])}
            changed = {name: texts for name, texts in suspect.items() if not self.same_expression(texts, kind)}
            own = [(name, texts) for name, texts in changed.items() if texts[0] != texts[1]]
            found += [
                Difference(name, *texts)
                for name, texts in own
                if not (under and self.same_expression(texts, kind, True))
            ]
            found += under if changed else []
            for name, texts in suspect.items():
                if Difference(name, *texts) not in found and (texts[0] != texts[1] or not changed):
                    self.prove_part(new.id, name, texts, kind, [] if changed else under)
        return list(dict.fromkeys(found))

    def prove_part(
        self, rule: str, name: str, texts: tuple[str | None, str | None], kind: str, unreported: list[Difference]
    ) -> None:
        """A name may stay a symbol only if it is unchanged, or its change is reported in its own right."""
        is_proved = self.prover.same_expression(texts, kind, [True] if unreported else [False, True])
        if texts[0] != texts[1] or name == "check" or not is_proved:
            self.note_rewrite(rule, name, texts, is_proved)

    def rule_change(self, rule_id: str) -> RuleChange | None:
        (before, after), (old, new) = self.packs, (pack.rules.get(rule_id) for pack in self.packs)
        articles = [rule.citation.article if rule else None for rule in (old, new)]
        if old and new:
            differences = self.differences(old, new)
            change = "changed" if differences else "renumbered" if articles[0] != articles[1] else None
            return RuleChange(rule_id, change, new.title, articles[0], articles[1], differences) if change else None
        rule = old or new
        assert rule
        texts = [found.check or found.review if found else None for found in (old, new)]
        result = RuleChange(
            rule_id, "added", rule.title, articles[0], articles[1], [Difference(rule.type, texts[0], texts[1])]
        )
        if old:
            result.change = "withdrawn" if rule_id in after.withdrawn else "not_encoded"
            result.note = (
                None
                if rule_id in after.withdrawn
                else f"{after.info.address} does not encode it; it may still be in force"
            )
        elif rule_id not in before.withdrawn and not _is_known_to_be_new(rule, before, after):
            result.note = f"{before.info.address} does not encode it; it may have been in force"
        return result

    def rule_changes(self) -> list[RuleChange]:
        def reading_order(change: RuleChange) -> tuple[Any, ...]:
            article = change.article_after or change.article_before or ""
            return (_CHANGES.index(change.change), article_order(article), change.rule)

        return sorted(filter(None, map(self.rule_change, self.packs[0].rules | self.packs[1].rules)), key=reading_order)

    def combination_changes(self) -> list[Difference]:
        old, new = ({name: _factors(pack, found) for name, found in pack.combinations.items()} for pack in self.packs)
        return [Difference(name, old.get(name), new.get(name)) for name in old | new if old.get(name) != new.get(name)]


def _is_known_to_be_new(rule: CompiledRule, before: Pack, after: Pack) -> bool:
    left_out = any(omission.article == rule.citation.article for omission in before.not_encoded)
    return before.info.edition in after.extends and not left_out


def _listed(value: Any) -> str | None:
    return value if value is None or isinstance(value, str) else ", ".join(sorted(value)) or None


def _joined(conditions: tuple[str, ...]) -> str | None:
    return " and ".join(f"({text})" for text in conditions) or None


def _factors(pack: Pack, combination: CompiledCombination) -> str:
    def term(name: str) -> str:
        kind = pack.load_types[name]
        remarks = [
            kind.share_of and f"{kind.share:g} of {kind.share_of}",
            kind.acts_with and f"with {kind.acts_with}",
            kind.reversible and "reversible",
            kind.permanent and "permanent",
        ]
        remark = ", ".join(filter(None, remarks))  # type: ignore[arg-type]
        return f"{'/'.join(f'{factor:g}' for factor in combination.factors[name])} {name}" + (
            f" ({remark})" if remark else ""
        )

    text = " + ".join(map(term, sorted(combination.factors)))
    text += " (optional)" if combination.optional else ""
    return f"{text}, for {combination.limit_state}" + (f", when {combination.when}" if combination.when else "")
