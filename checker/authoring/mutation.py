"""Finds the constants and comparisons of a pack that could be wrong without any example noticing."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from typing import Any

from checker.authoring.rule_examples import judge_example, load_example
from checker.base.errors import InputError, Place, Problem, Problems
from checker.expressions.tokens import Token, tokenize
from checker.packs.compiled import CompiledRule, Program, RuleExample
from checker.packs.gathering import Located, gather
from checker.packs.library import Library
from checker.packs.namespace import Namespace
from checker.packs.rule_compiler import rule_code
from checker.project.loader import Project
from checker.result.filters import is_within, names_rule
from schemas.core.component import inputs_of

LEAST_CAUGHT = 0.95
_NUDGE = 1.02
_FLIPS = {"<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "!=", "!=": "=="}


@dataclass(frozen=True)
class Mutant:
    name: str
    change: str
    place: Place
    caught: bool

    def as_problem(self) -> Problem:
        return Problem(
            f"{self.name}: no example notices {self.change}", "add an example that depends on it", self.place
        )


@dataclass(frozen=True)
class _Witness:
    project: Project
    subject: str
    rule: CompiledRule
    example: RuleExample
    computed: set[str]

    def objects(self) -> bool:
        return bool(judge_example(self.project, self.subject, self.rule, self.example).problems)


def _is_compared_with_count(tokens: list[Token], position: int, counts: set[str]) -> bool:
    texts = ["", "", *(token.text for token in tokens), "", ""]
    before, after = texts[: position + 2], texts[position + 3 :]
    opening, depth = len(before) - 2, 0
    while opening > 1:  # back to the bracket that opens the left side
        if before[opening] == ")":
            depth += 1
        elif before[opening] == "(":
            depth -= 1
        if depth == 0:
            break
        opening -= 1
    left = before[opening - 1] if before[-2] == ")" else before[-2]
    return (before[-1] in _FLIPS and left in counts and after[0] not in ("*", "/", "+", "-")) or (
        after[0] in _FLIPS and after[1] in counts
    )


def _changes(text: str, counts: set[str]) -> Iterator[tuple[str, str]]:
    """Each altered text, with a description of the change."""
    tokens = tokenize(text)
    for position, token in enumerate(tokens):
        digits, bracket, unit = token.text.partition("[")
        if token.type == "number" and float(digits):
            is_count = digits.isdigit() and not unit and _is_compared_with_count(tokens, position, counts)
            new = f"{float(digits) + 1 if is_count else float(digits) * _NUDGE:.8g}{bracket}{unit}"
        elif token.text == "in" and tokens[position - 2].text != "for":
            new = "in" if tokens[position - 1].text == "not" else "not in"
            token = (
                Token("sign", text[tokens[position - 1].start : token.end], tokens[position - 1].start)
                if new == "in"
                else token
            )
        elif token.type == "sign" and token.text in _FLIPS:
            new = _FLIPS[token.text]
        else:
            continue
        context = text[max(0, token.start - 25) : token.end + 15].strip()
        yield text[: token.start] + new + text[token.end :], f"{new} in place of {token.text}, at '{context}'"


def _variants(located: Located[Any], counts: set[str]) -> Iterator[tuple[Located[Any], str, Place]]:
    entry = located.entry
    for key in ("expr", "when", "check", "valid", "equations"):
        written = getattr(entry, key, None) or []
        texts = [written] if isinstance(written, str) else written
        for position, text in enumerate(texts):
            for altered, change in _changes(text, counts):
                value = altered if isinstance(written, str) else [*texts[:position], altered, *texts[position + 1 :]]
                yield replace(located, entry=entry.model_copy(update={key: value})), change, located.place(key)


@contextmanager
def _running(program: Program, other: Program) -> Iterator[None]:
    original, program.code = program.code, other.code
    try:
        yield
    finally:
        program.code = original


class _Mutator:
    def __init__(self, library: Library, address: str) -> None:
        self.pack, models = library.load(address), library.models(library.load(address))
        self.found = gather(
            library.source(address), [library.source(info.address) for info in self.pack.used], list(models)
        )
        self.names = Namespace(self.found.definitions, models, Problems())
        self.names.compile_all()
        specs = [item for model in models.values() for item in inputs_of(model).items()]
        specs += [item for _, spec in specs if spec.record for item in inputs_of(spec.record).items()]
        self.counts = {"Count", *(name for name, spec in specs if spec.type == "integer")}
        self.witnesses = []
        for rule in self.pack.rules.values():
            for example in rule.examples:
                loaded = load_example(library, self.pack, rule, example)
                self.witnesses.append(_Witness(*loaded, rule, example, judge_example(*loaded, rule, example).computed))

    def mutants(
        self, name: str, located: Located[Any], witnesses: list[_Witness], swaps: Callable[[Located[Any]], list[Any]]
    ) -> Iterator[Mutant]:
        for variant, change, place in _variants(located, self.counts):
            try:
                with ExitStack() as stack:
                    for program, other in swaps(variant):
                        stack.enter_context(_running(program, other))
                    caught = any(witness.objects() for witness in witnesses)
            except InputError:
                caught = True
            yield Mutant(name, change, place, caught)

    def of_definition(self, located: Located[Any], keys: list[tuple[str, str]]) -> Iterator[Mutant]:
        def swaps(variant: Located[Any]) -> list[Any]:
            return [
                (self.pack.definitions[kind][name].program, self.names.variant(kind, name, variant).program)
                for kind, name in keys
            ]

        names = {name for _, name in keys}
        return self.mutants(keys[0][1], located, [w for w in self.witnesses if w.computed & names], swaps)

    def of_rule(self, rule: CompiledRule) -> Iterator[Mutant]:
        def swaps(variant: Located[Any]) -> list[Any]:
            others = {kind: rule_code(self.names, variant, kind) for kind in rule.kinds}
            return [
                pair
                for kind, code in rule.kinds.items()
                for pair in zip(code.programs, others[kind].programs, strict=True)
            ]

        located = self.found.rules[rule.id.partition("/")[2]]
        return self.mutants(rule.id, located, [witness for witness in self.witnesses if witness.rule is rule], swaps)


def mutants_of(library: Library, address: str, only: str | None = None, inherited: bool = True) -> list[Mutant]:
    """Every mutant of a pack's own expressions; with `only`, those in and under the rules that it names.

    Without `inherited`, what the edition takes unchanged from an earlier one is left to that edition's test.
    """
    mutator = _Mutator(library, address)
    pack = mutator.pack
    rules = [
        r
        for r in pack.rules.values()
        if not only or names_rule(only, r.id) or is_within(r.citation.article or "", only)
    ]
    programs = [program for rule in rules for code in rule.kinds.values() for program in code.programs]
    under = {(kind, definition.name) for kind, definition in pack.beneath(programs)}
    entries: dict[int, tuple[Located[Any], list[tuple[str, str]]]] = {}
    for key, located in mutator.found.definitions.items():
        if located.source.header.spec == pack.info.spec and (not only or key in under):
            entries.setdefault(id(located), (located, []))[1].append(key)
    if not inherited:
        entries = {key: entry for key, entry in entries.items() if entry[0].citation.edition == pack.info.edition}
        rules = [rule for rule in rules if rule.citation.edition == pack.info.edition]
    mutants = [mutant for located, keys in entries.values() for mutant in mutator.of_definition(located, keys)]
    mutants += [mutant for rule in rules if not rule.generated for mutant in mutator.of_rule(rule)]
    return sorted(mutants, key=lambda mutant: (mutant.place.file, mutant.place.line or 0))
