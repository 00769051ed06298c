"""How much of its specification a pack holds, by article."""

from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache

from checker.base.ordering import article_order
from checker.packs.compiled import BASES, OmittedProvision, Pack, PackInfo


@dataclass
class Article:
    article: str
    computed: list[str] = field(default_factory=list)
    review: list[str] = field(default_factory=list)
    defines: list[str] = field(default_factory=list)
    """Quantities, tables and load combinations."""
    bases: set[str] = field(default_factory=set)
    not_encoded: list[OmittedProvision] = field(default_factory=list)


@dataclass(frozen=True)
class Coverage:
    pack: PackInfo
    computed: int
    review: int
    bases: dict[str, int]
    """How many rules have each basis."""
    not_encoded: tuple[OmittedProvision, ...]
    articles: tuple[Article, ...]
    kinds_not_checked: tuple[str, ...] = ()
    """In a report: kinds that the pack has rules for, and that the project does not check against it."""


@lru_cache(maxsize=64)
def coverage_of(pack: Pack) -> Coverage:
    articles: dict[str, Article] = {}

    def at(article: str | None) -> Article:
        return articles.setdefault(article or "", Article(article or ""))

    rules = [rule for rule in pack.rules.values() if not rule.generated]
    for rule in rules:
        article = at(rule.citation.article)
        (article.computed if rule.check else article.review).append(rule.id)
        article.bases.add(rule.citation.basis)
    formulas = [(name, item.citation) for kind in pack.definitions.values() for name, item in kind.items()]
    formulas += [(name, item.citation) for name, item in pack.combinations.items()]
    for name, citation in dict.fromkeys(formulas):
        if citation.article and citation.spec == pack.info.spec:
            at(citation.article).defines.append(name)
            at(citation.article).bases.add(citation.basis)
    for omission in pack.not_encoded:
        at(omission.article).not_encoded.append(omission)
    types = Counter(rule.type for rule in rules)
    bases = Counter(rule.citation.basis for rule in rules)
    in_order = tuple(articles[name] for name in sorted(articles, key=article_order))
    omissions = tuple(omission for article in in_order for omission in article.not_encoded)
    return Coverage(
        pack.info, types["check"], types["review"], {b: bases[b] for b in BASES if bases[b]}, omissions, in_order
    )
