"""Writes the report's DOCX template, with the sections in the order of the HTML one."""

from __future__ import annotations

import re
from pathlib import Path

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

FOLDER = Path(__file__).resolve().parent.parent / "documents" / "report"
CENTRE = WD_ALIGN_PARAGRAPH.CENTER
# name: size, bold, space before and after (pt), further paragraph settings
STYLES = {
    "Normal": (11, False, 0, 0, {"line_spacing": 1.0}),
    "Body Text": (11, False, 3, 3, {}),
    "Heading 1": (14, True, 16, 6, {}),
    "Heading 2": (12, True, 10, 4, {}),
    "Caption": (10, True, 8, 3, {}),
    "Cover": (18, True, 0, 6, {"alignment": CENTRE}),
    "Step": (11, False, 5, 0, {"keep_with_next": True}),
    "Formula": (11, False, 1, 1, {"left_indent": Mm(10)}),
    "Table Text": (9, False, 0, 0, {}),
    "Table Heading": (8.5, True, 1, 1, {"alignment": CENTRE}),
}


def main() -> None:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(12), Mm(15), Mm(20)
    for name, (size, bold, before, after, further) in STYLES.items():
        if name not in [style.name for style in document.styles]:
            document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = document.styles["Normal"]
        style = document.styles[name]
        for fonts in style.element.findall(f"{qn('w:rPr')}/{qn('w:rFonts')}"):  # the theme's would win
            fonts.getparent().remove(fonts)
        style.font.name, style.font.size, style.font.bold = "Times New Roman", Pt(size), bold
        style.font.color.rgb = RGBColor(0, 0, 0)
        for setting, value in {"space_before": Pt(before), "space_after": Pt(after), **further}.items():
            setattr(style.paragraph_format, setting, value)

    document.add_paragraph("{{ title }}", "Cover")
    for text in (
        "{{ project }}, {{ date }}",
        "",
        "{{ designed_by }} ____________________      {{ checked_by }} ____________________",
    ):
        document.add_paragraph(text, "Body Text").alignment = CENTRE
    for placeholder in re.findall(r"^\{\{ \w+ \}\}$", (FOLDER / "template.html").read_text(), re.MULTILINE):
        document.add_paragraph(placeholder)
    footer, number = page.footer.paragraphs[0], OxmlElement("w:fldSimple")
    number.set(qn("w:instr"), "PAGE")
    footer._p.append(number)
    footer.alignment = WD_ALIGN_PARAGRAPH.RIGHT
    document.core_properties.author = document.core_properties.comments = ""
    document.save(FOLDER / "template.docx")


if __name__ == "__main__":
    main()
