from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs

from ..engine import fields as f
from ..i18n import later, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run


class NewProject(ProjectAlgorithm):
    ID = "newproject"
    TITLE = later("New project")
    HELP = (
        later("Makes an empty project: a GeoPackage with layers for nodes, pipes and zones, their forms and styles."),
        later("Choose the CRS of your town plan. Any will do: lengths are always measured on the ground."),
    )

    def define(self) -> None:
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate reference system"), "ProjectCrs", optional=True))
        self.add_setting("law")
        self.add_project_output(tr("Project"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..layers.writing import empty_layer

        crs = run.crs("CRS")
        layers = {schema: empty_layer(schema, crs) for schema in f.PROJECT_LAYERS if schema not in f.NORM_TABLES}
        return self.write_project(run, None, layers, run.settings().as_rows())
