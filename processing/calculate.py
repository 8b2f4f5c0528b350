from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString

from ..i18n import later, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run


class Calculate(ProjectAlgorithm):
    ID = "calculate"
    TITLE = later("Calculate project")
    HELP = (
        later("Finds calculated lengths, nodal demands, flows and heads of a project in one run."),
        later(
            "A project is a GeoPackage with the layers nodes, pipes and zones. The result is a copy of it with the "
            "results, loops, contours and styles. With no zones, the nodes' own demands are balanced."
        ),
        later("The project's own settings hold unless you set others under the advanced parameters."),
    )

    def define(self) -> None:
        self.add_project_input()
        for name in ("law", "method", "reach"):
            self.add_setting(name, advanced=True, override=True)
        self.add_project_output(tr("Calculated project"))
        self.addOutput(QgsProcessingOutputString("DICTATING_NODE", tr("Dictating node")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.purposes import calculate

        tables, settings = run.read_project(run.input_file("PROJECT"))
        results = calculate(tables, settings, run.log)
        return self.write_results(run, results, settings) | {"DICTATING_NODE": results.dictating_node}
