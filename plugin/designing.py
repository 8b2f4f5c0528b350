"""The design's part of the panel: its inputs, its report, and the case that the map shows."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsExpressionContextUtils
from qgis.PyQt.QtWidgets import QFileDialog

from ..engine import fields as f
from ..engine.design.options import OPTIONS, STEPS
from ..i18n import tr
from ..processing.base import REPORT_FORMATS
from ..styles.apply import CASE
from .calculation import Calculation
from .choices_dialog import edit_choices
from .session import Session
from .tables_menu import open_table
from .widgets import with_suffix

_TABLES = (f.CONSUMERS, f.ZONES, f.CASES, f.DAY_PATTERNS, f.PUMP_CATALOGUE, f.PIPE_CATALOGUE, *f.NORM_TABLES)
_RESULTS = (f.FIGURES, f.CHECKS, f.DAILY_USE, f.HOURLY_USE)


class Designing:
    def __init__(self, iface: Any, session: Session, calculation: Calculation) -> None:
        self._iface, self._session, self._calculation = iface, session, calculation

    def open_table(self) -> None:
        open_table(self._iface, self._session, _TABLES, _RESULTS)

    def edit_choices(self) -> None:
        edit_choices(tr("Design choices"), STEPS, OPTIONS, self._session, self._iface.mainWindow())

    def ask_for_report(self) -> None:
        home = self._session.project.homePath()
        name, chosen = QFileDialog.getSaveFileName(self._iface.mainWindow(), tr("Report"), home, REPORT_FORMATS)
        if name:
            self._calculation.report(Path(with_suffix(name, chosen, REPORT_FORMATS)))

    def show_case(self, case: str) -> None:
        """With no case, the network's own layers, which hold the peak hour."""
        self._session.choose("case", case)
        for layer in self._session.layers((f.CASE_NODES, f.CASE_PIPES)).values():
            QgsExpressionContextUtils.setLayerVariable(layer, CASE, case or "peak")
            self._session.show(layer, bool(case))
            layer.triggerRepaint()
        for layer in self._session.layers((f.NODES, f.PIPES)).values():
            self._session.show(layer, not case)
        for layer in self._session.layers((f.FIRES,)).values():
            self._session.show(layer, case == "fire")
