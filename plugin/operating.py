"""The simulation's part of the panel: elements, choices, EPANET files, and playing the results."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import QDockWidget, QFileDialog

from ..engine import fields as f
from ..engine.findings import refusal
from ..engine.operation.options import PAGES, SHOWN
from ..i18n import tr
from ..layers import compat
from ..processing.epanet import INP_FILES
from ..styles.apply import FIRST_DAY, apply_style
from .calculation import Calculation
from .choices_dialog import edit_choices
from .edits import Edits
from .project_layers import add_tables
from .projects import Projects
from .session import Session
from .tables_menu import open_table
from .widgets import with_suffix

_START = QDateTime(QDate(*FIRST_DAY), QTime(0, 0), Qt.TimeSpec.UTC)
_SERIES = (f.NODE_SERIES, f.PIPE_SERIES)


def hour_on_the_map(canvas: Any) -> float | None:
    """That of the Temporal Controller, if it is on."""
    settings = canvas.mapSettings()
    moment = settings.temporalRange().begin()
    if not (settings.isTemporal() and moment.isValid()):
        return None
    return _START.secsTo(QDateTime(moment.date(), moment.time(), Qt.TimeSpec.UTC)) / 3600


class Operating:
    def __init__(
        self, iface: Any, session: Session, edits: Edits, projects: Projects, calculation: Calculation
    ) -> None:
        self._iface, self._session, self._edits = iface, session, edits
        self._projects, self._calculation = projects, calculation

    def add_elements(self) -> None:
        """Give the layers the fields of tanks, pumps and valves, and the project their tables, if it lacks them."""
        from ..layers.writing import qgs_field

        wanted = {f.NODES: (f.KIND, *f.NODE_ELEMENTS), f.PIPES: f.LINK_ELEMENTS}
        for schema, layer in self._session.layers(tuple(wanted)).items():
            known = self._session.field_indexes(schema)
            if lacking := [field for field in wanted[schema] if field not in known]:
                with self._edits.step(tr("Add fields"), [layer]):
                    for field in lacking:
                        layer.addAttribute(qgs_field(field))
                apply_style(layer, schema, mapping=self._session.mapping(schema))
        if add_tables(self._session.project, self._session.file, set(f.OPERATION_INPUTS) - set(self._session.layers())):
            self._session.layers_changed.emit()

    def open_table(self) -> None:
        self.add_elements()
        open_table(self._iface, self._session, f.OPERATION_INPUTS, (f.PUMP_ENERGY, f.EVENTS, *_SERIES))

    def edit_choices(self) -> None:
        edit_choices(tr("Simulation choices"), PAGES, SHOWN, self._session, self._iface.mainWindow())

    def make_project(self, algorithm: str, parameters: dict[str, Any]) -> None:
        import processing

        outputs = processing.execAlgorithmDialog(f"watermains:{algorithm}", parameters | {"LOAD": False})
        if outputs and outputs.get("OUTPUT"):
            self._projects.open(Path(outputs["OUTPUT"]))

    def ask_to_import(self) -> None:
        self.make_project("importinp", {})

    def saved_project(self) -> dict[str, Any]:
        if self._session.file is None or any(
            layer.isModified() for layer in self._session.layers(f.INPUT_LAYERS).values()
        ):
            raise refusal("", tr("this works on a saved project"), tr("Press “Save edits” first."))
        return {"PROJECT": str(self._session.file)}

    def ask_for_project(self, algorithm: str) -> None:
        self.make_project(algorithm, self.saved_project())

    def ask_to_export(self) -> None:
        home = self._session.project.homePath()
        name, chosen = QFileDialog.getSaveFileName(self._iface.mainWindow(), tr("Export to EPANET"), home, INP_FILES)
        if name:
            self._calculation.export(Path(with_suffix(name, chosen, INP_FILES)))

    def play(self, on: bool) -> None:
        """Show the series in the place of the network's own layers, under the Temporal Controller."""
        series, controller = self._session.layer(f.NODE_SERIES), self._iface.mapCanvas().temporalController()
        if on and (series is None or series.featureCount() == 0):
            raise refusal("", tr("there are no results over time"), tr("Press “Simulate” first."))
        self._session.choose("play", "1" if on else "")
        for schema, layer in self._session.layers((*_SERIES, f.NODES, f.PIPES)).items():
            self._session.show(layer, on == (schema in _SERIES))
        if on:
            self._fit(controller, series)
        controller.setNavigationMode(compat.TIME_ANIMATED if on else compat.TIME_OFF)
        if on and (panel := self._iface.mainWindow().findChild(QDockWidget, "Temporal Controller")):
            panel.show()

    def _fit(self, controller: Any, series: QgsVectorLayer) -> None:
        hours = sorted(series.uniqueValues(series.fields().lookupField(f.ELAPSED.name)))
        step = hours[1] if hours[1:] else 1.0
        whole = step == round(step)
        unit = compat.HOURS if whole else compat.MINUTES
        controller.setTemporalExtents(QgsDateTimeRange(_START, _START.addSecs(round(3600 * (hours[-1] + step)))))
        controller.setFrameDuration(QgsInterval(step if whole else 60 * step, unit))
        controller.rewindToStart()
