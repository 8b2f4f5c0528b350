"""The report as DOCX. The template gives the page, the styles, the headers and the order of the sections."""

from __future__ import annotations

import struct
import zipfile
from collections import Counter
from collections.abc import Callable
from html import escape
from itertools import accumulate
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

from ...engine.base.findings import refusal
from ...i18n import language, tr
from ..files import printable
from .blocks import PLACEHOLDER, Block, Formula, Grid, Heading, Paragraph, Picture, Report
from .word_file import RELATIONS, WORD, WordFile, child, children, found, set_values

_A3 = (420, 298)  # mm, with one to spare for the paragraph that holds the drawing
_TWIPS, _EMU = 1440 / 25.4, 36_000  # in a millimetre
_KEEP, _CENTRE, _RIGHT = "<w:keepNext/>", '<w:jc w:val="center"/>', '<w:jc w:val="right"/>'
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_PICTURE = (
    f'<w:r><w:drawing><wp:inline xmlns:wp="{_DRAWING}/wordprocessingDrawing" xmlns:a="{_DRAWING}/main" '
    f'xmlns:pic="{_DRAWING}/picture" xmlns:r="{RELATIONS}">'
    '<wp:extent {size}/><wp:docPr id="{number}" name="{number}" descr="{caption}"/>'
    f'<a:graphic><a:graphicData uri="{_DRAWING}/picture"><pic:pic>'
    '<pic:nvPicPr><pic:cNvPr id="0" name="{number}.png"/><pic:cNvPicPr/></pic:nvPicPr>'
    '<pic:blipFill><a:blip r:embed="{key}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
    '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
    "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
)


def _run(text: str, place: str = "") -> str:
    look = f'<w:rPr><w:vertAlign w:val="{"subscript" if place == "sub" else "superscript"}"/></w:rPr>' if place else ""
    return f'<w:r>{look}<w:t xml:space="preserve">{escape(printable(text))}</w:t></w:r>' if text else ""


class _Writer:
    """Gives the XML of each block."""

    def __init__(self, file: WordFile) -> None:
        self._file, self._counts = file, Counter[str]()
        self._styles = {
            name.getAttributeNS(WORD, "val").lower(): escape(style.getAttributeNS(WORD, "styleId"))
            for part in file.styles
            for style in found(part, "style")
            for name in children(style, "name")
        }
        self.page = child(file.body, "sectPr")
        self.sheet = self.page.cloneNode(True)  # a drawing's has no margins, so that its scale stays true
        margins = child(self.sheet, "pgMar")
        set_values(child(self.sheet, "pgSz", margins), w=round(_A3[0] * _TWIPS), h=round(_A3[1] * _TWIPS))
        set_values(child(self.sheet, "pgSz"), orient="landscape")
        set_values(margins, **dict.fromkeys(("left", "right", "top", "bottom", "header", "footer", "gutter"), 0))
        paper, left, right = (
            next((x.getAttributeNS(WORD, name) for x in children(self.page, element)), "")
            for element, name in (("pgSz", "w"), ("pgMar", "left"), ("pgMar", "right"))
        )
        whole = all(size.isdecimal() for size in (paper, left, right))
        self._width = (int(paper) - int(left) - int(right)) / _TWIPS if whole else 170.0  # mm
        self.after_sheet = False

    def _style(self, element: str, name: str) -> str:
        """A style that the template lacks is left out."""
        return f'<w:{element} w:val="{key}"/>' if (key := self._styles.get(name.lower())) else ""

    def _paragraph(self, runs: str, style: str = "", look: str = "") -> str:
        return f"<w:p><w:pPr>{self._style('pStyle', style)}{look}</w:pPr>{runs}</w:p>"

    def put(self, block: Block) -> str:
        if isinstance(block, Picture) and block.own_page:
            return self._on_a_sheet(block)
        self.after_sheet = False
        if isinstance(block, Heading):
            self._counts["part"] += block.level == 1
            text = f"{self._counts['part']}. {block.text}" if block.level == 1 else block.text
            return self._paragraph(_run(text), f"Heading {block.level}")
        if isinstance(block, Paragraph):
            return self._paragraph(_run(block.text), "Body Text")
        if isinstance(block, Formula):
            spans = "".join(_run(*span) for span in block.spans)
            return self._paragraph(_run(f"{block.title}:"), "Step") + self._paragraph(spans, "Formula")
        return self._grid(block) if isinstance(block, Grid) else self._figure(block)

    def _grid(self, grid: Grid) -> str:
        self._counts["table"] += 1
        caption = tr("Table {number}. {caption}", number=self._counts["table"], caption=grid.caption)
        rows = [[(title, False) for title, _ in grid.columns], *grid.printed()]
        # A column needs its longest word, and would like its longest cell.
        needs = [
            max(max(map(len, text.split()), default=1) + 2 for text, _ in cells)
            + min(max(len(text) for text, _ in cells[1:] or cells), 60) / 2
            for cells in zip(*rows)
        ]
        widths = [round(self._width * _TWIPS * need / sum(needs)) for need in needs]
        xml = [
            self._paragraph(_run(caption), "Caption", _KEEP),
            "<w:tbl><w:tblPr>",
            self._style("tblStyle", "Table Grid"),
        ]
        xml += ['<w:tblW w:type="auto" w:w="0"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>']
        xml += [*(f'<w:gridCol w:w="{width}"/>' for width in widths), "</w:tblGrid>"]
        for number, cells in enumerate(rows):
            keep = _KEEP * (number < len(rows) - 1 and (number < 3 or len(rows) <= 12))
            xml.append(f"<w:tr><w:trPr><w:cantSplit/>{'' if number else '<w:tblHeader/>'}</w:trPr>")
            for width, (text, is_number) in zip(widths, cells):
                cell = self._paragraph(
                    _run(text), "Table Text" if number else "Table Heading", keep + _RIGHT * is_number
                )
                xml.append(f'<w:tc><w:tcPr><w:tcW w:type="dxa" w:w="{width}"/></w:tcPr>{cell}</w:tc>')
            xml.append("</w:tr>")
        return "".join([*xml, "</w:tbl>", self._paragraph(_run(grid.footnote), "Table Text")])

    def _picture(self, picture: Picture, width: float) -> str:
        self._counts["picture"] += 1
        png = picture.draw()
        across, down = struct.unpack(">II", png[16:24])
        return _PICTURE.format(
            size=f'cx="{round(width * _EMU)}" cy="{round(width * _EMU * down / across)}"',
            number=100_000 + self._counts["picture"],  # past those of the template
            caption=escape(printable(picture.caption)),
            key=self._file.add_picture(png),
        )

    def _figure(self, picture: Picture) -> str:
        self._counts["figure"] += 1
        caption = tr("Figure {number}. {caption}", number=self._counts["figure"], caption=picture.caption)
        drawn = self._paragraph(self._picture(picture, min(picture.width, self._width)), "", _KEEP + _CENTRE)
        return drawn + self._paragraph(_run(caption), "Caption", _CENTRE)

    def _on_a_sheet(self, picture: Picture) -> str:
        """The paragraph that ends a run of pages says what they are like."""
        before = "" if self.after_sheet else self._paragraph("", "", self.page.toxml())
        self.after_sheet, look = True, f'<w:spacing w:after="0"/>{self.sheet.toxml()}'
        return before + self._paragraph(self._picture(picture, picture.width), "", look)


def _texts(paragraph: Any) -> list[Any]:
    """The text nodes of its own runs, without those of a box that is anchored in it."""
    inner = {text for nested in found(paragraph, "p") for text in found(nested, "t")}
    return [text.firstChild for text in found(paragraph, "t") if text not in inner and text.firstChild]


def _fill_words(texts: list[Any], report: Report) -> None:
    """Word splits a placeholder over runs as it pleases; the value takes the look of the first."""
    ends = list(accumulate(len(text.data) for text in texts))
    for match in reversed(list(PLACEHOLDER.finditer("".join(text.data for text in texts)))):
        value = printable(report.fill(match[0]))
        for text, start, end in zip(texts, [0, *ends], ends):
            if start < match.end() and end > match.start():
                text.data = (
                    text.data[: max(match.start() - start, 0)] + value + text.data[min(match.end(), end) - start :]
                )
                text.parentNode.setAttribute("xml:space", "preserve")
                value = ""


def write_docx(report: Report, template: Path, path: Path, on_block: Callable[[], None]) -> None:
    try:
        file = WordFile(template)
    except (zipfile.BadZipFile, LookupError, ExpatError) as error:
        raise refusal(
            "", tr("the template “{path}” cannot be read", path=template), tr("Save it again as DOCX.")
        ) from error
    writer, inserts = _Writer(file), dict[str, str]()

    def put(block: Block) -> str:
        on_block()
        return writer.put(block)

    for paragraph in found(file.body, "p"):
        texts = _texts(paragraph)
        alone = PLACEHOLDER.fullmatch("".join(text.data for text in texts).strip())
        if not (alone and alone[1] in report.sections):
            _fill_words(texts, report)
            writer.after_sheet = False
            continue
        name, parent = f"section {len(inserts)}", paragraph.parentNode
        inserts[name] = "".join(map(put, report.sections[alone[1]]))
        parent.insertBefore(paragraph.ownerDocument.createComment(name), paragraph)
        if parent is file.body and not found(paragraph, "sectPr"):
            parent.removeChild(paragraph)
        else:  # a cell must end in a paragraph, and this one may end a run of pages
            for text in texts:
                text.data = ""
    if writer.after_sheet:  # then its page is the document's last
        last = next(name for name in reversed(inserts) if inserts[name])
        inserts[last] = "".join(inserts[last].rsplit(writer.sheet.toxml(), 1))
        file.body.replaceChild(writer.sheet, writer.page)
    for paragraph in (paragraph for edge in file.edges for paragraph in found(edge, "p")):
        _fill_words(_texts(paragraph), report)
    file.describe(printable(f"{report.words['title']}: {report.words['project']}")[:255], language())
    file.save(path, inserts)
