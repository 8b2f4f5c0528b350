"""Writing a file so that a failure leaves the old one, or none."""

from __future__ import annotations

import os
import secrets
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from .files import cannot_write

_PREFIX, _LOCK = ".watermains-", ".lock"
_LONGEST_RUN = 24 * 3600  # s, after which a folder that no lock vouches for is nobody's


def _lock(file: IO[bytes]) -> bool:
    """The system lets go of it when the process ends, however it ends."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def _is_abandoned(folder: Path) -> bool:
    """Its run marks the lock once it holds it. A disk that has no locks leaves only the folder's age to go by."""
    if (lock := folder / _LOCK).is_file() and lock.stat().st_size:
        with lock.open("r+b") as file:
            return _lock(file)
    return time.time() - folder.stat().st_mtime > (_LONGEST_RUN if lock.exists() else 600)


@contextmanager
def _hidden_folder(parent: Path) -> Iterator[Path]:
    """Not by `mkdtemp`, whose files keep its private permissions on Windows, and which never gives up there."""
    for other in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if other.is_dir() and _is_abandoned(other):
                shutil.rmtree(other)
    folder = parent / f"{_PREFIX}{secrets.token_hex(4)}"
    folder.mkdir()
    try:
        with (folder / _LOCK).open("wb", buffering=0) as lock:
            if _lock(lock):
                lock.write(b"1")
            yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _named(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise cannot_write(path, error.strerror or error) from error


def check_writable(path: Path, *, is_folder: bool = False) -> None:
    """Refuse before the work what would fail after it. Only trying tells: `os.access` ignores Windows's rights."""
    with _named(path):
        # Closing a database would let go of the locks that QGIS has on it.
        if not is_folder and (path.is_dir() or (path.exists() and path.suffix.lower() != ".gpkg")):
            path.open("r+b").close()
        places = (path, *path.absolute().parents) if is_folder else path.absolute().parents
        with _hidden_folder(next((place for place in places if place.exists()), path)):
            pass


@contextmanager
def staged(path: Path, put: Callable[[Path, Path], object] | None = None) -> Iterator[Path]:
    """A place to write a file, which takes the place of `path` only if the block succeeds."""
    with _named(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        with _hidden_folder(path.parent) as folder:
            yield folder / path.name
            (put or os.replace)(folder / path.name, path)
