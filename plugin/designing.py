"""The design's part of the panel: its inputs, its report, and the case that the map shows."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsExpressionContextUtils, QgsVectorLayer
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QFileDialog, QMenu

from ..engine import fields as f
from ..i18n import tr
from ..processing.design_steps import REPORT_FORMATS
from ..styles.apply import CASE
from .calculation import Calculation
from .design_dialog import DesignDialog
from .session import Session
from .widgets import with_suffix

_TABLES = (f.CONSUMERS, f.ZONES, f.CASES, f.DAY_PATTERNS, f.PUMP_CATALOGUE, f.PIPE_CATALOGUE, *f.NORM_TABLES)
_RESULTS = (f.FIGURES, f.CHECKS, f.DAILY_USE, f.HOURLY_USE)


class Designing:
    def __init__(self, iface: Any, session: Session, calculation: Calculation) -> None:
        self._iface, self._session, self._calculation = iface, session, calculation

    def open_table(self) -> None:
        menu = QMenu(self._iface.mainWindow())
        chosen: dict[Any, tuple[f.Schema, QgsVectorLayer]] = {}
        for schemas in (_TABLES, _RESULTS):
            chosen |= {
                menu.addAction(tr(schema.label)): (schema, layer)
                for schema, layer in self._session.layers(schemas).items()
            }
            menu.addSeparator()
        if picked := chosen.get(menu.exec(QCursor.pos())):
            if picked[0] in _TABLES:
                picked[1].startEditing()
            self._iface.showAttributeTable(picked[1])
        menu.deleteLater()

    def edit_choices(self) -> None:
        dialog = DesignDialog(self._session.rows(), self._iface.mainWindow())
        if dialog.exec():
            self._session.update_settings(dialog.rows())
        dialog.deleteLater()

    def ask_for_report(self) -> None:
        home = self._session.project.homePath()
        name, chosen = QFileDialog.getSaveFileName(self._iface.mainWindow(), tr("Report"), home, REPORT_FORMATS)
        if name:
            self._calculation.report(Path(with_suffix(name, chosen, REPORT_FORMATS)))

    def _show(self, layer: QgsVectorLayer, shown: bool) -> None:
        if (node := self._session.project.layerTreeRoot().findLayer(layer)) is not None:
            node.setItemVisibilityChecked(shown)

    def show_case(self, case: str) -> None:
        """With no case, the network's own layers, which hold the peak hour."""
        self._session.choose("case", case)
        for layer in self._session.layers((f.CASE_NODES, f.CASE_PIPES)).values():
            QgsExpressionContextUtils.setLayerVariable(layer, CASE, case or "peak")
            self._show(layer, bool(case))
            layer.triggerRepaint()
        for layer in self._session.layers((f.NODES, f.PIPES)).values():
            self._show(layer, not case)
        for layer in self._session.layers((f.FIRES,)).values():
            self._show(layer, case == "fire")
