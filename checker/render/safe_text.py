"""Makes a user's text safe to show in any format."""

import re

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without the control characters that could move the cursor or restyle a terminal."""
    return _CONTROLS.sub(lambda match: " " if match[0].isspace() else "?", text)
