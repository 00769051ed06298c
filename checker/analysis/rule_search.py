"""Finds rules by the words of their titles and statements, by their symbols, and by article."""

import re
from collections.abc import Iterable, Sequence

from checker.packs.compiled import CompiledRule, Pack
from checker.result.filters import is_within

_ENDINGS = ("ings", "ing", "ies", "ed", "es", "s", "e", "y")
_SHORTEST_STEM = 3
_UNSPOKEN = frozenset(["a", "an", "and", "for", "in", "of", "on", "the", "to"])
_SPELLINGS = {"centre": "center", "aluminium": "aluminum", "gauge": "gage", "colour": "color"}


def _stem(word: str) -> str:
    """Enough for brake, brakes and braking to meet, or stop and stopping."""
    word = _SPELLINGS.get(word, word)
    for ending in _ENDINGS:
        if word.endswith(ending) and len(word) - len(ending) >= _SHORTEST_STEM:
            word = word.removesuffix(ending)
            break
    return re.sub(r"([a-z])\1$", r"\1", word)


def _stems(*texts: str | None) -> set[str]:
    return {_stem(word) for text in texts for word in re.findall(r"[a-z0-9]+", (text or "").lower())}


def _score(rule: CompiledRule, word: str) -> int:
    """How well one word fits a rule; 0 if it does not."""
    formulas = f"{rule.check or ''} {rule.when or ''}"
    if re.fullmatch(r"[A-Z]?\d[\d.]*\w?", word) and is_within(rule.citation.article or "", word):
        return 8
    if "_" in word or "." in word:
        return 4 * (word.lower() in re.findall(r"\w+", formulas.lower()))
    fields = (
        (4, _stems(rule.title, rule.id.partition("/")[2])),
        (2, _stems(rule.statement, rule.review, *rule.kinds)),
        (1, _stems(formulas)),
    )
    wanted = _stems(word)
    return sum(weight for weight, stems in fields if wanted and wanted <= stems)


def search_rules(rules: Iterable[tuple[Pack, CompiledRule]], words: Sequence[str]) -> list[tuple[Pack, CompiledRule]]:
    """The rules that every word fits, the best fit first and bookkeeping last."""
    asked = [word for text in words for word in text.split()]
    asked = [word for word in asked if word not in _UNSPOKEN] or asked
    scored = []
    for pack, rule in rules:
        scores = [_score(rule, word) for word in asked]
        if scores and all(scores):
            scored.append(((rule.bookkeeping or rule.withholds, -min(min(scores), 4)), (pack, rule)))
    return [found for _, found in sorted(scored, key=lambda entry: entry[0])]
