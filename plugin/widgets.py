"""Small widgets that the docks and dialogs share."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QAction,
    QBoxLayout,
    QComboBox,
    QFileDialog,
    QLabel,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from ..documents.formats import suffixes
from ..engine.base import fields as f
from ..i18n import tr

_DECIMALS = {f.MILLIMETRE: 1, "m/km": 1, f.PER_HOUR: 1, f.PER_DAY: 1, f.CUBIC_METRES: 1, "m/m": 4}


def combo(labels: Mapping[str, str], current: str = "") -> QComboBox:
    box = QComboBox()
    for value, label in labels.items():
        box.addItem(tr(label), value)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def paragraph(text: str = "") -> QLabel:
    label = QLabel(text)
    label.setWordWrap(True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def rounded(field: f.Field, value: float | None) -> str:
    """As an engineer would write it."""
    if value is None or value != value:
        return ""
    return f"{value:g}" if (places := decimals(field)) is None else f"{round(value, places) + 0.0:.{places}f}"


def decimals(field: f.Field) -> int | None:
    return None if field.type == f.INTEGER or field.name in ("dn", "d_inner") else _DECIMALS.get(field.unit, 2)


def buttons(*actions: QAction, room: int = 10_000) -> QBoxLayout:
    """Side by side, or one above another if their words need more than the room."""
    row, made = QBoxLayout(QBoxLayout.Direction.LeftToRight), []
    row.setSpacing(3)
    for action in actions:
        button = QToolButton()
        button.setDefaultAction(action)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.setIconSize(QSize(16, 16))
        row.addWidget(button)
        made.append(button.sizeHint().width() + 3)
    if sum(made) > room:
        row.setDirection(QBoxLayout.Direction.TopToBottom)
    return row


def ask_where(parent: QWidget, title: str, folder: str, filters: str) -> str:
    """A file to write, ending in one of the filters' suffixes. Empty if the user cancels."""
    name, chosen = QFileDialog.getSaveFileName(parent, title, folder, filters)
    known = suffixes(f"{chosen} {filters}")
    return name if not name or name.lower().endswith(tuple(known)) else name + known[0]
