"""Writes sheets in the format that the file's name asks for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ..engine.base.findings import Log
from ..libraries import require
from .drawing import Sheet
from .files import check_suffix
from .staging import staged

SHEET_SUFFIXES = (".dxf", ".pdf", ".svg", ".png")


def write_sheets(sheets: Sequence[Sheet], path: Path, log: Log) -> None:
    suffix = check_suffix(path, SHEET_SUFFIXES)
    with staged(path) as draft:
        if suffix == ".dxf":
            require("ezdxf")
            from .dxf import write_dxf

            write_dxf(sheets, draft)
        else:
            from .picture import write_picture

            write_picture(sheets, draft, log.progress)
        log.progress()


@contextmanager
def drafting(draw: Callable[[], Sequence[Sheet]], path: Path, log: Log) -> Iterator[None]:
    """Draft the sheets, and put them in their place only if the block succeeds."""
    check_suffix(path, SHEET_SUFFIXES)
    require("matplotlib")
    with staged(path) as draft:
        write_sheets(draw(), draft, log)
        yield
