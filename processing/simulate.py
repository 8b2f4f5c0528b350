"""A project at work over time."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination, QgsProcessingParameterString

from .. import libraries
from ..engine import fields as f
from ..i18n import later, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run


class Simulate(ProjectAlgorithm):
    ID = "simulate"
    TITLE = later("Simulate")
    GROUP = "operation"
    HELP = (
        later("Runs a project with its pumps, tanks, valves, patterns and controls, for one instant or a period."),
        later(
            "Hour 0 goes on the nodes and pipes. The layers node_series and pipe_series hold every hour, and play in "
            "the Temporal Controller. A design that has no known level runs with its own pumps, conduits and tower."
        ),
        later("The project's own settings hold unless you set others under the advanced parameters."),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add_setting("hours", override=True)
        for name in ("law", "time_step", "report_step", "demand_factor", "demand_model"):
            self.add_setting(name, advanced=True, override=True)
        self.add_project_output(tr("Simulated project"))
        self.addOutput(QgsProcessingOutputNumber("ENERGY", f.ENERGY_USED.title))
        self.addOutput(QgsProcessingOutputNumber("ENERGY_COST", f.ENERGY_COST.title))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.simulation import simulate

        tables, settings = run.read_project(run.input_file("PROJECT"))
        results = simulate(tables, settings, [schema.name for schema in f.DERIVED_LAYERS], run.log)
        return self.write_results(run, results, settings) | {key.upper(): x for key, x in results.figures.items()}


class DesignModel(ProjectAlgorithm):
    ID = "designmodel"
    TITLE = later("Model of the design")
    GROUP = "operation"
    HELP = (
        later("Makes a new project in which the design's reservoirs, pumps, conduits and tower are elements to edit."),
        later(
            "Each consumer becomes a demand category with the pattern of the greatest day, and the pump steps become "
            "controls. Put in your real pumps, then simulate it or export it to EPANET."
        ),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add_project_output(tr("Project"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.simulation import design_model
        from ..engine.tables.table import Results

        run.protect_inputs(run.output_file("OUTPUT"), run.input_file("PROJECT"))
        works = design_model(*run.read_project(run.input_file("PROJECT")), run.log)
        kept = {x: run.output(x, Results()) for x in (f.PIPE_CATALOGUE,) if x.name in run.sources}
        return self.write_model(run, works.layers(), works.settings(), run.plane, run.sources["nodes"].crs, kept)


class PumpCurves(ProjectAlgorithm):
    ID = "pumpcurves"
    TITLE = later("Pump and system curves")
    GROUP = "operation"
    HELP = (
        later("Draws a pump's curve, the system's curve and the operating point at an hour of the simulation."),
        later("Pumps that run in parallel with it are drawn singly and together."),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add(QgsProcessingParameterString("PUMP", tr("Id of the pump (default: the first)"), optional=True))
        self.add_hour()
        self.add(QgsProcessingParameterFileDestination("OUTPUT", tr("Chart"), "PNG (*.png);;PDF (*.pdf);;SVG (*.svg)"))
        self.addOutput(QgsProcessingOutputNumber("FLOW", f.FLOW.title))
        self.addOutput(QgsProcessingOutputNumber("HEAD", f.PUMP_HEAD.title))

    def execute(self, run: Run) -> dict[str, Any]:
        libraries.require("matplotlib")
        from ..documents.charts import write_duty
        from ..engine.simulation import pump_duty

        duty = pump_duty(*run.read_project(run.input_file("PROJECT")), run.text("PUMP"), run.number("HOUR"), run.log)
        write_duty(duty, run.output_file("OUTPUT"))
        flow, head = duty.point or (0.0, 0.0)
        return {"OUTPUT": str(run.output_file("OUTPUT")), "FLOW": 1000 * flow, "HEAD": head}
