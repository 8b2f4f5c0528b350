"""EPANET files in and out."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputFile,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ..engine.operation.units import FLOWS
from ..i18n import later, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run

INP_FILES = "EPANET (*.inp *.INP)"


class ImportInp(ProjectAlgorithm):
    ID = "importinp"
    TITLE = later("Import from EPANET")
    GROUP = "operation"
    HELP = (
        later("Makes a project from an EPANET input file, in any of its units."),
        later(
            "All nodes go into the layer nodes and all links into pipes, in m, mm and L/s. Water quality is kept for "
            "export, but not calculated. Leave the CRS empty if the model's map is a sketch."
        ),
    )

    def define(self) -> None:
        self.add(QgsProcessingParameterFile("INPUT", tr("EPANET input file"), fileFilter=INP_FILES))
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate reference system"), None, optional=True))
        self.add_project_output(tr("Project"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.epanet.reading import read_inp
        from ..engine.tables.plane import Plane
        from ..layers.crs import on_earth, transformer

        crs, transform = run.crs("CRS"), transformer(run.context.transformContext())
        imported = read_inp(run.input_file("INPUT"), run.log)
        if found := imported.checked_crs(on_earth(crs), transform, run.log):
            crs = QgsCoordinateReferenceSystem(found)
        return self.write_model(run, imported.layers, imported.settings, Plane(transform, None, None), crs)


class ExportInp(ProjectAlgorithm):
    ID = "exportinp"
    TITLE = later("Export to EPANET")
    GROUP = "operation"
    HELP = (
        later("Writes a project as an EPANET input file."),
        later(
            "Under the norms' laws each pipe gets a fitted Hazen–Williams C, and the log states the largest difference "
            "of head that this causes. Ids that EPANET does not take are renamed and listed beside the file."
        ),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add(QgsProcessingParameterEnum("UNITS", tr("Units"), [tr("As imported, else LPS"), *FLOWS], False, 0))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("EPANET input file"), INP_FILES))
        self.addOutput(QgsProcessingOutputFile("RENAMED", tr("Table of renamed ids")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.epanet.writing import write_inp

        (tables, settings), path = run.read_project(run.input_file("PROJECT")), run.output_file("OUTPUT")
        renamed = write_inp(path, tables, settings, run.plane, run.log, run.choice("UNITS", ["", *FLOWS]))
        return {"OUTPUT": str(path), "RENAMED": str(renamed or "")}
