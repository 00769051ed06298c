"""Holds the reports of many projects on disk, so that memory does not grow with their number."""

import pickle
import tempfile
import zlib
from collections.abc import Callable
from functools import partial

from checker.result import Report


def packed(report: Report) -> bytes:
    return zlib.compress(pickle.dumps(report, pickle.HIGHEST_PROTOCOL), 1)


class Spool:
    """A temporary file of the user's own, which goes when nothing refers to it. A few reports stay in memory."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(max_size=2_000_000)  # noqa: SIM115
        self._last: tuple[int, Report] | None = None

    def __del__(self) -> None:
        self._file.close()

    def add(self, data: bytes) -> Callable[[], Report]:
        """What reads that packed report back."""
        start = self._file.seek(0, 2)
        self._file.write(data)
        return partial(self._read, start, len(data))

    def _read(self, start: int, size: int) -> Report:
        if self._last is None or self._last[0] != start:
            self._file.seek(start)
            self._last = start, pickle.loads(zlib.decompress(self._file.read(size)))
        return self._last[1]
