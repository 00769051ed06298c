"""Keeps a reader that stops early, as `head` does, from changing a command's exit code."""

import errno
import io
import sys
from typing import Any

from checker.base.errors import refusal


class _Output(io.FileIO):
    """Drops what is written once its pipe is closed, or once a failure has been reported."""

    is_lost = False

    def write(self, data: Any) -> int:
        try:
            return len(data) if self.is_lost else super().write(data)
        except OSError as error:
            self.is_lost = True
            if error.errno in (errno.EPIPE, errno.EINVAL):  # Windows gives the second for a closed pipe
                return len(data)
            raise refusal(f"cannot write the output: {error.strerror}", "free some space, or use -o FILE") from None


def guard_streams() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
            raw = _Output(stream.fileno(), "w", closefd=False)
            guarded = io.TextIOWrapper(
                io.BufferedWriter(raw), stream.encoding, stream.errors, line_buffering=name == "stderr"
            )
            setattr(sys, name, guarded)
