"""Finds the characters that Typst's own fonts lack. The machine's fonts are not used, so the bytes never vary."""

import json
from collections.abc import Sequence

_PROBE = b'#set text(font: "Libertinus Serif")\n#for letter in json(bytes(sys.inputs.letters)) [#letter \\ ]'


def lacking(letters: Sequence[str]) -> list[str]:
    """An archival PDF may hold no missing glyph, so Typst refuses a page that has one."""
    import typst

    if not letters:
        return []
    try:
        inputs = {"letters": json.dumps(letters)}
        typst.compile(_PROBE, sys_inputs=inputs, ignore_system_fonts=True, pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError:
        half = len(letters) // 2
        return lacking(letters[:half]) + lacking(letters[half:]) if half else list(letters)
    return []


def code_point(letter: str) -> str:
    return f"[U+{ord(letter):04X}]"


def glyph_warning(letters: Sequence[str]) -> str:
    some = ", ".join(map(code_point, letters[:5])) + (f" and {len(letters) - 5} more" if len(letters) > 5 else "")
    return f"The PDF's fonts lack some characters, so their codes are printed: {some}. The HTML report shows them."
