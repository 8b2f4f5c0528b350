"""Sheets as DXF: side by side in model space, in millimetres of paper."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import ezdxf
from ezdxf.enums import TextEntityAlignment

from .drawing import BLACK, Pen, Sheet

_GAP = 20.0
_STYLE = "WATERMAINS"
_ALIGN = {
    "left": TextEntityAlignment.LEFT,
    "center": TextEntityAlignment.CENTER,
    "right": TextEntityAlignment.RIGHT,
}


def _literal(text: str) -> str:
    """Keep CAD from reading control codes (``%%d``, ``\\U+0041``, ``^J``) in a user's text."""
    text = text.replace("%", "%%%") if "%%" in text else text
    return text.replace("\\U+", "\\U+005CU+").replace("\\M+", "\\U+005CM+").replace("^", "^ ").replace("Ø", "%%c")


def write_dxf(sheets: Sequence[Sheet], path: Path) -> None:
    # The last version with a code page: GDAL, and so QGIS, misreads the UTF-8 of later ones.
    document = ezdxf.new("R2004", units=ezdxf.units.MM)
    document.encoding = "cp1251"
    document.styles.add(_STYLE, font="arial.ttf")
    document.header["$LWDISPLAY"] = 1
    space = document.modelspace()

    def layer(pen: Pen) -> str:
        if pen.layer not in document.layers:
            entry = document.layers.add(pen.layer, lineweight=round(100 * pen.width))
            if pen.colour != BLACK:  # the default colour is black on paper and white on a dark screen
                entry.rgb = tuple(bytes.fromhex(pen.colour[1:]))
            if pen.dashes:
                pattern = [length if number % 2 == 0 else -length for number, length in enumerate(pen.dashes)]
                document.linetypes.add(pen.layer, [sum(pen.dashes), *pattern])
                entry.dxf.linetype = pen.layer
        return pen.layer

    left = 0.0
    for sheet in sheets:
        for line in sheet.lines:
            attributes = {"layer": layer(line.pen), "flags": 128}  # dashes run on through vertices
            space.add_lwpolyline((line.points + [left, 0]).round(4).tolist(), format="xy", dxfattribs=attributes)
        for text in sheet.texts:
            corners = text.corners()
            # On the baseline, which every CAD program and GDAL place alike.
            x, y = {"left": corners[0], "center": corners[:2].mean(axis=0), "right": corners[1]}[text.align]
            style = {"layer": layer(text.pen), "style": _STYLE}
            entity = space.add_text(_literal(text.text), height=text.height, rotation=text.angle, dxfattribs=style)
            entity.set_placement((left + x, y), align=_ALIGN[text.align])
        left += sheet.width + _GAP
    document.set_modelspace_vport(1.1 * sheets[0].height, (sheets[0].width / 2, sheets[0].height / 2))
    document.saveas(path)
