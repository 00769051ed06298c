"""Bytes to text, for every encoding that Windows and Excel save."""

import codecs
from pathlib import Path

from checker.base.errors import Place, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int, named_at: Place | None = None) -> bytes:
    place = named_at or Place(str(path))
    try:
        if not path.is_file():
            what = "is not a file" if path.exists() else "does not exist"
            raise refusal(f"'{path}' {what}", "check the name and the folder", place)
        if path.stat().st_size > limit:
            raise refusal(f"'{path.name}' is over the limit of {limit // 1_000_000} MB", "split it", place)
        return path.read_bytes()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(f"cannot read '{path}': {reason}", "close it in other programs, and retry", place) from None


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:200]
    if head.count(0) > len(head) // 3:
        return ("utf-16-le",) if head[1::2].count(0) > head[::2].count(0) else ("utf-16-be",)
    return ("utf-8", "cp1252")


def decode(data: bytes, place: Place) -> tuple[str, tuple[str, ...]]:
    """Text with plain newlines, and a note if its encoding was a guess."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            guess = f"{place.file} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8."
            text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
            return text, (guess,) if encoding == "cp1252" else ()
    raise refusal("this is not a text file in a known encoding", "save it as UTF-8 text", place)
