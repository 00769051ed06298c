"""Keeps compiled packs in the user's cache folder.

An entry is named by a hash of the rule files and of the program, and starts with a hash of its name and content. So a
stale, damaged or half-written entry is never used: the pack is compiled again.
"""

import hashlib
import os
import pickle
import stat
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

import schemas
from checker.base.files import write_atomically
from checker.packs.compiled import Pack
from checker.packs.source import PackSource

_ENTRIES_KEPT = 300


def folder() -> Path:
    if chosen := os.environ.get("BRIDGECHECK_CACHE"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("bridgecheck", appauthor=False)


@cache
def _program_hash() -> str:
    digest = hashlib.sha256(sys.version.encode())
    checker = Path(__file__).parent.parent
    kinds = Path(schemas.__file__).parent
    for package in (kinds, kinds / "core", *(checker / name for name in ("base", "expressions", "packs", "reading"))):
        for path in sorted(package.glob("*.*")):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _seal(key: str, payload: bytes | memoryview) -> bytes:
    digest = hashlib.sha256(key.encode())
    digest.update(payload)
    return digest.digest()


def _is_private(path: Path) -> bool:
    """An entry is run as code, so one that another user could have written is not trusted.

    Windows has no such mode bits. Its default folder is in the user's own profile.
    """
    if os.name == "nt":
        return True
    status = path.stat()
    return status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _read(path: Path) -> Pack | None:
    with suppress(OSError):
        data = path.read_bytes() if _is_private(path.parent) and _is_private(path) else b""
        payload = memoryview(data)[32:]  # megabytes, so not copied
        if data[:32] == _seal(path.stem, payload):
            pack: Pack = pickle.loads(payload)
            return pack
    return None


def _write(path: Path, pack: Pack) -> None:
    payload = pickle.dumps(pack, protocol=pickle.HIGHEST_PROTOCOL)
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not _is_private(path.parent):
            return
        write_atomically(path, _seal(path.stem, payload) + payload)
        path.chmod(0o600)
        for old in sorted(path.parent.glob("*.pack"), key=lambda entry: entry.stat().st_mtime)[:-_ENTRIES_KEPT]:
            old.unlink()


def compiled(source: PackSource, used: list[PackSource]) -> Pack:
    identity = [f"{edition.folder}:{edition.info.sha256}" for pack in (source, *used) for edition in pack.lineage]
    path = folder() / f"{hashlib.sha256(repr([_program_hash(), *identity]).encode()).hexdigest()}.pack"
    pack = _read(path)
    if pack is None:
        from checker.packs.compiler import compile_pack  # imports SymPy, which a warm run does without

        pack = compile_pack(source, used)
        _write(path, pack)
    return pack
