"""Runs batches of work in other processes."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

Batch = TypeVar("Batch")
Done = TypeVar("Done")

_DEAF = (signal.SIGINT, signal.SIG_IGN)
_MOST_WORKERS = 61  # Windows allows no more


def _start_worker(thresholds: tuple[int, int, int]) -> None:
    signal.signal(*_DEAF)
    gc.set_threshold(*thresholds)


@contextmanager
def _starting_workers() -> Iterator[None]:
    """Processes that start meanwhile leave Ctrl-C to this one, and import nothing from the current folder."""
    is_main = threading.current_thread() is threading.main_thread()
    handler = signal.signal(*_DEAF) if is_main else None
    safe_path = os.environ.get("PYTHONSAFEPATH")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        yield
    finally:
        if safe_path is None:
            del os.environ["PYTHONSAFEPATH"]
        if handler is not None:
            signal.signal(signal.SIGINT, handler)


def in_workers(work: Callable[[Batch], Done], batches: Sequence[Batch], workers: int) -> Iterator[Done]:
    """The results in order. If a worker dies, this process does what is left."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from multiprocessing import get_context

    finished = 0
    with _starting_workers():
        count = min(workers, len(batches), _MOST_WORKERS)
        pool = ProcessPoolExecutor(count, get_context("spawn"), _start_worker, (gc.get_threshold(),))
    try:
        with _starting_workers():
            pending = deque(pool.submit(work, batch) for batch in batches)
        while pending:
            yield pending.popleft().result()
            finished += 1
    except BrokenExecutor:
        yield from map(work, batches[finished:])
    finally:
        pool.shutdown(cancel_futures=True)
