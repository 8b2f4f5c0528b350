"""What every written file shares: its refusals, and the care of users' text."""

from __future__ import annotations

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..engine.base.findings import InputError, refusal
from ..i18n import tr

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def guarded(text: str) -> str:
    """For CSV: an apostrophe before a text that a spreadsheet would run as a formula."""
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text


def printable(text: str) -> str:
    """With the control characters that no document can hold turned into spaces."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def unguarded(text: str) -> str:
    return text[1:] if text.startswith("'") and text.startswith(_FORMULA_STARTS, 1) else text


def cannot_write(path: Path | str, reason: object) -> InputError:
    return refusal(
        "",
        tr("the file “{path}” cannot be written ({reason})", path=path, reason=reason),
        tr("Close it in other programs, or choose another place."),
    )


def refuse_to_replace(path: Path, others: set[Path]) -> None:
    if path.resolve() in others:
        raise refusal(
            "",
            tr("writing “{path}” would replace an input or another output", path=path),
            tr("Give each output a file of its own, or use “Save to GeoPackage” to add it as a layer."),
        )


def check_suffix(path: Path, allowed: Iterable[str]) -> str:
    if path.suffix.lower() not in allowed:
        raise refusal(
            "",
            tr("the file “{path}” is not of a type that can be written here", path=path),
            tr("End its name with one of: {names}.", names=", ".join(allowed)),
        )
    return path.suffix.lower()


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]], decimals: int = 2) -> None:
    """UTF-8 with a byte-order mark, for Excel."""

    def cell(value: object) -> object:
        if isinstance(value, float):
            return "" if value != value else f"{round(value, decimals) + 0.0:.{decimals}f}"
        return guarded(value) if isinstance(value, str) else value

    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file).writerows([header, *([cell(value) for value in row] for row in rows)])
