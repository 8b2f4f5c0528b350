"""The report as one HTML file, with its pictures inside."""

from __future__ import annotations

import base64
import re
from collections import Counter
from collections.abc import Callable
from html import escape
from pathlib import Path

from ...i18n import language, tr
from .blocks import PLACEHOLDER, Block, Formula, Grid, Heading, Paragraph, Report


def _block(block: Block, counts: Counter[str]) -> str:
    if isinstance(block, Heading):
        return f"<h{block.level + 1}>{escape(block.text)}</h{block.level + 1}>"
    if isinstance(block, Paragraph):
        return f"<p>{escape(block.text)}</p>"
    if isinstance(block, Formula):
        spans = "".join(f"<{place}>{escape(text)}</{place}>" if place else escape(text) for text, place in block.spans)
        return f'<p class="step">{escape(block.title)}:</p><p class="formula">{spans}</p>'
    if isinstance(block, Grid):
        counts["table"] += 1
        caption = escape(tr("Table {number}. {caption}", number=counts["table"], caption=block.caption))
        header = "".join(f"<th>{escape(title)}</th>" for title, _ in block.columns)
        rows = "\n".join(
            "<tr>"
            + "".join(('<td class="number">' if number else "<td>") + escape(text) + "</td>" for text, number in row)
            + "</tr>"
            for row in block.printed()
        )
        note = f"<p>{escape(block.footnote)}</p>" if block.footnote else ""
        return (
            f"<table><caption>{caption}</caption><thead><tr>{header}</tr></thead><tbody>\n{rows}</tbody></table>{note}"
        )
    counts["figure"] += bool(block.caption)
    caption = (
        escape(tr("Figure {number}. {caption}", number=counts["figure"], caption=block.caption))
        if block.caption
        else ""
    )
    source = f"data:image/png;base64,{base64.b64encode(block.draw()).decode()}"
    return f'<figure><img alt="{caption}" src="{source}"><figcaption>{caption}</figcaption></figure>'


def write_html(report: Report, template: str, path: Path, on_block: Callable[[], None]) -> None:
    counts: Counter[str] = Counter()

    def expand(match: re.Match[str]) -> str:
        if match[1] == "language":
            return language()
        if match[1] not in report.sections:
            return report.fill(match[0], escape)
        on_block()
        return "\n".join(_block(block, counts) for block in report.sections[match[1]])

    path.write_text(PLACEHOLDER.sub(expand, template), encoding="utf-8")
