"""Starting work: the sample, a new project, an existing one, or the user's own layers."""

from __future__ import annotations

import shutil
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRectangle,
)
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtWidgets import QFileDialog

from ..documents import geopackage
from ..documents.formats import PROJECT_FORMAT
from ..documents.staging import staged
from ..engine.base import fields as f
from ..engine.base.findings import WaterMainsError, refusal
from ..engine.projects.options import DEFAULTS
from ..i18n import tr
from .adopt_dialog import AdoptDialog
from .project_layers import add_project_layers
from .session import Session

_SAMPLES = Path(__file__).parent.parent / "sample_data"
_METRES = 'LOCAL_CS["Local",LOCAL_DATUM["Local",0],UNIT["metre",1],AXIS["X",EAST],AXIS["Y",NORTH]]'


class Feedback(QgsProcessingFeedback):
    """Keeps the message with which an algorithm failed."""

    problem = ""

    def reportError(self, error: str, _fatal: bool = False) -> None:
        self.problem = self.problem or error


def network_extent(session: Session, canvas: Any) -> QgsRectangle | None:
    """Of the pipes and zones, in the map's CRS."""
    drawn = [layer for layer in session.layers((f.NODES, f.PIPES, f.ZONES)).values() if layer.featureCount() != 0]
    extent = None
    for layer in drawn:
        layer.updateExtents()
        box = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        extent = extent or box
        extent.combineExtentWith(box)
    return extent


class Projects:
    def __init__(self, iface: Any, session: Session) -> None:
        self._iface, self._session = iface, session

    def open(self, path: Path, dem: Path | None = None) -> None:
        DEFAULTS.with_rows(geopackage.read_settings(path))  # refuses a newer format before anything is loaded
        project, canvas = self._session.project, self._iface.mapCanvas()
        first = not project.mapLayers()
        layers = add_project_layers(project, path, dem)
        if first:
            # With no CRS at all, QGIS would reckon the scale in degrees and hide every label.
            project.setCrs(crs if (crs := layers["nodes"].crs()).isValid() else QgsCoordinateReferenceSystem(_METRES))
        for choice in ("view", "route", "case", "play", f.ELEMENT.name):
            self._session.choose(choice, "")
        self._session.layers_changed.emit()
        self._iface.setActiveLayer(layers["nodes"])
        if (extent := network_extent(self._session, canvas)) is not None:
            canvas.setExtent(extent.buffered(0.08 * max(extent.width(), extent.height())))
            canvas.refresh()

    def open_sample(self, name: str = "town") -> None:
        """A fresh copy in the user's profile, since the plugin's own folder is replaced at every update."""
        home = Path(QgsApplication.qgisSettingsDirPath(), "watermains")
        folder = next(folder for number in count(1) if not (folder := home / f"sample-{number}").exists())
        for file in _SAMPLES.glob(f"{name}*"):
            if file.suffix in (".gpkg", ".tif"):
                with staged(folder / file.name) as draft:
                    shutil.copyfile(file, draft)
        dem = folder / f"{name}_dem.tif"
        self.open(folder / f"{name}.gpkg", dem if dem.exists() else None)

    def create(self, path: Path, crs: Any) -> None:
        feedback, algorithm = Feedback(), QgsApplication.processingRegistry().algorithmById("watermains:newproject")
        if not algorithm.run({"CRS": crs, "LOAD": False, "OUTPUT": str(path)}, QgsProcessingContext(), feedback)[1]:
            raise WaterMainsError(feedback.problem)
        self.open(path)

    def ask_to_create(self) -> None:
        window, project = self._iface.mainWindow(), self._session.project
        name = QFileDialog.getSaveFileName(window, tr("New project"), project.homePath(), PROJECT_FORMAT)[0]
        if not name:
            return
        path = Path(name if name.lower().endswith(".gpkg") else f"{name}.gpkg")
        if path != Path(name) and path.exists():  # the dialog has not asked about this one
            raise refusal("", tr("the file “{path}” exists already", path=path), tr("Choose another name."))
        crs = project.crs()
        if not project.mapLayers():  # with a plan on the map, its CRS is the one
            dialog = QgsProjectionSelectionDialog(window)
            dialog.setMessage(
                tr("Choose the CRS of your town plan. Any will do: lengths are always measured on the ground.")
            )
            dialog.setShowNoProjection(True)
            if not dialog.exec():
                return
            crs = dialog.crs()
        self.create(path, crs if crs.isValid() else None)

    def ask_to_open(self) -> None:
        home = self._session.project.homePath()
        if name := QFileDialog.getOpenFileName(self._iface.mainWindow(), tr("Open project"), home, PROJECT_FORMAT)[0]:
            self.open(Path(name))

    def ask_to_adopt(self) -> None:
        dialog = AdoptDialog(self._session, self._iface.mainWindow())
        if dialog.exec():
            dialog.adopt()
        dialog.deleteLater()
