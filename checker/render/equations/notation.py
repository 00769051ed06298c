"""The few shapes that an equation is built from, in MathML and in Typst. Every piece of text is escaped here."""

from collections.abc import Sequence
from html import escape
from typing import Protocol

from checker.render.safe_text import printable


class Notation(Protocol):
    """Each method gives exactly one element, so that any result can be an operand of another."""

    def variable(self, letter: str) -> str: ...
    def word(self, text: str) -> str: ...
    def keyword(self, text: str) -> str: ...
    def sign(self, sign: str) -> str: ...
    def lone_bracket(self, bracket: str) -> str: ...
    def row(self, *parts: str) -> str: ...
    def fenced(self, brackets: str, inner: str, tall: bool) -> str: ...
    def fraction(self, above: str, below: str) -> str: ...
    def power(self, base: str, exponent: str) -> str: ...
    def subscript(self, base: str, below: str) -> str: ...
    def root(self, inner: str, degree: str | None) -> str: ...
    def cases(self, rows: Sequence[Sequence[str]]) -> str: ...


class MathML:
    def variable(self, letter: str) -> str:
        return f"<mi>{letter}</mi>"

    def word(self, text: str) -> str:
        return f"<mn>{escape(printable(text), quote=False)}</mn>"

    def keyword(self, text: str) -> str:
        return f"<mtext>\xa0{text}\xa0</mtext>"

    def sign(self, sign: str) -> str:
        return f"<mo>{escape(sign)}</mo>"

    def lone_bracket(self, bracket: str) -> str:
        return f"<mn>{bracket}</mn>"

    def row(self, *parts: str) -> str:
        return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"

    def fenced(self, brackets: str, inner: str, tall: bool) -> str:
        opening, closing = map(self.sign if tall else self.lone_bracket, brackets)
        return self.row(opening, inner, closing)

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def subscript(self, base: str, below: str) -> str:
        return f"<msub>{base}{below}</msub>"

    def root(self, inner: str, degree: str | None) -> str:
        return f"<mroot>{inner}{degree}</mroot>" if degree else f"<msqrt>{inner}</msqrt>"

    def cases(self, rows: Sequence[Sequence[str]]) -> str:
        body = "".join(f"<mtr>{''.join(f'<mtd>{cell}</mtd>' for cell in cells)}</mtr>" for cells in rows)
        return self.row(self.sign("{"), f"<mtable>{body}</mtable>")


class Typst:
    """Source for Typst's math mode, in which a string is always text."""

    def variable(self, letter: str) -> str:
        return letter

    def word(self, text: str) -> str:
        return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'

    def keyword(self, text: str) -> str:
        return f'thick "{text}" thick'

    def sign(self, sign: str) -> str:
        return f"\\{sign}"

    def lone_bracket(self, bracket: str) -> str:
        return f"\\{bracket}"

    def row(self, *parts: str) -> str:
        # A space in the source is kept beside a string, so an empty joiner parts them instead.
        return "#none;".join(parts)

    def fenced(self, brackets: str, inner: str, tall: bool) -> str:
        opening, closing = map(self.lone_bracket, brackets)
        return f"lr({self.row(opening, inner, closing)})"

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"

    def subscript(self, base: str, below: str) -> str:
        return f"attach({base}, br: {below})"

    def root(self, inner: str, degree: str | None) -> str:
        return f"root({degree}, {inner})" if degree else f"sqrt({inner})"

    def cases(self, rows: Sequence[Sequence[str]]) -> str:
        return f"cases({', '.join(' & quad '.join(f'display({cell})' for cell in cells) for cells in rows)})"
