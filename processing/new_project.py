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
        layers = {schema: empty_layer(schema, crs) for schema in f.PURPOSE_LAYERS["town"]}
        return self.write_project(run, None, layers, run.settings().as_rows())


class NewBuilding(ProjectAlgorithm):
    ID = "newbuilding"
    TITLE = later("New building")
    GROUP = "building"
    HELP: tuple[str, ...] = (
        later(
            "Makes an empty project for a building's water supply and drainage, with the catalogue of users to edit."
        ),
        later("Open it on the WaterMains panel to trace and calculate it. A free scheme needs no CRS."),
    )

    def define(self) -> None:
        self.add(QgsProcessingParameterCrs("CRS", tr("Coordinate reference system"), None, optional=True))
        self.add_project_output(tr("Project"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.design.norm_tables import built_in_layer
        from ..layers.writing import empty_layer, plain_table

        layers = {schema: empty_layer(schema, run.crs("CRS")) for schema in f.PURPOSE_LAYERS[self.GROUP]}
        layers[f.USER_GROUPS] = plain_table(built_in_layer(f.USER_GROUPS))
        return self.write_project(run, None, layers, run.settings().changed(purpose=self.GROUP).as_rows())


class NewSewer(NewBuilding):
    ID = "newsewer"
    TITLE = later("New sewer")
    GROUP = "sewer"
    HELP = (
        later("Makes an empty project for a yard or street sewer, with layers for its nodes, pipes and zones."),
        later("Open it on the WaterMains panel, and trace the pipes downstream."),
    )
