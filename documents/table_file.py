"""One table as CSV or XLSX."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..libraries import require, without_lxml
from .files import check_suffix, write_csv
from .staging import staged


def write_table(
    path: Path, title: str, columns: Sequence[tuple[str, int | None]], rows: Sequence[Sequence[Any]]
) -> None:
    """`columns` are headings with their decimals. An empty cell is None."""
    as_text = check_suffix(path, (".xlsx", ".csv")) == ".csv"
    with staged(path) as draft, without_lxml():
        if as_text:
            write_csv(draft, [heading for heading, _ in columns], rows, 4)
        else:
            require("openpyxl")
            from .report.as_xlsx import write_sheet

            write_sheet(draft, title, columns, rows)
