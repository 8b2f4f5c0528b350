"""A menu of a project's tables."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QMenu

from ..engine.base import fields as f
from ..i18n import tr
from .session import Session


def open_table(
    iface: Any,
    session: Session,
    inputs: tuple[f.Schema, ...],
    results: tuple[f.Schema, ...],
    further: Mapping[str, Callable[[], object]] | None = None,
) -> None:
    """`further` are other entries, by their titles."""
    menu, chosen = QMenu(iface.mainWindow()), dict[Any, Callable[[], object]]()

    def show(layer: Any, *, editable: bool) -> None:
        if editable:
            layer.startEditing()
        iface.showAttributeTable(layer)

    for schemas in (inputs, results):
        for schema, layer in session.layers(schemas).items():
            chosen[menu.addAction(tr(schema.label))] = partial(show, layer, editable=schemas is inputs)
        menu.addSeparator()
    chosen |= {menu.addAction(title): action for title, action in (further or {}).items()}
    picked = chosen.get(menu.exec(QCursor.pos()))
    menu.deleteLater()
    if picked:
        picked()
