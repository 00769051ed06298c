"""Names as people type them, with any letter case, spaces and hyphens."""

import re


def as_key(heading: str) -> str:
    """`Limit State` is `limit_state`."""
    return re.sub(r"[\s-]+", "_", heading.strip().lower())


def squeezed(text: str) -> str:
    """`A 325`, `a-325` and `A325` are one word."""
    return as_key(text).replace("_", "")
