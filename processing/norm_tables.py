from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFolderDestination

from ..engine import fields as f
from ..i18n import later, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run


class NormTables(ProjectAlgorithm):
    ID = "normtables"
    TITLE = later("Norm tables and templates")
    GROUP = "design"
    HELP = (
        later("Copies the norm tables into a project, where you can read and change them."),
        later(
            "A project's own table takes the place of the built-in one. It can also save the report's templates for "
            "you to edit."
        ),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add_project_output(tr("Project"))
        self.add(
            QgsProcessingParameterFolderDestination(
                "TEMPLATES", tr("Folder for the report's templates"), None, True, False
            )
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.writing import save_templates
        from ..engine.design.norm_tables import built_in_layer
        from ..engine.tables.table import Results

        tables, settings = run.read_project(run.input_file("PROJECT"), whole=False)
        results = Results(
            layers={schema.name: built_in_layer(schema) for schema in f.NORM_TABLES if not tables.get(schema.name)}
        )
        outputs = self.write_results(run, results, settings)
        if run.given("TEMPLATES"):
            outputs["TEMPLATES"] = self.parameterAsFileOutput(run.parameters, "TEMPLATES", run.context)
            save_templates(Path(outputs["TEMPLATES"]))
        return outputs
