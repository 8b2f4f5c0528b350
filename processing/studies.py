"""What if: a fire at every node, every pipe out, the cheapest diameters."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterBoolean

from ..engine import fields as f
from ..engine.norms.limits import LEAST_SHARE, MIN_FREE_HEAD
from ..i18n import later, speaking, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run

_NO_LEVEL = later("A source with no known level is held where the balance puts it.")


class FireFlow(ProjectAlgorithm):
    ID = "fireflow"
    TITLE = later("Fire flow")
    GROUP = "studies"
    HELP = (
        later("Puts a fire at every node in turn, and at every hydrant if there are any."),
        later(
            "For each it finds the free head there, the worst consumer elsewhere and the greatest velocity, and on "
            "request the flow that leaves just the least head there."
        ),
        _NO_LEVEL,
    )

    def define(self) -> None:
        self.add_project_input()
        self.add_number("FIRE_FLOW", tr("Flow of one fire, L/s"), None, 0.001, 1e5)
        self.add_number("MIN_HEAD", tr("Free head in a fire, m"), MIN_FREE_HEAD, -10.0, 1e4)
        self.add_number("MAX_VELOCITY", tr("Greatest velocity in a fire, m/s"), None, 0.0, 100.0, optional=True)
        self.add(QgsProcessingParameterBoolean("AVAILABLE", tr("Find the flow available at the least head"), False))
        self.add_layer(f.HYDRANTS, optional=True, advanced=True, label=tr("Hydrants (default: the project's fittings)"))
        self.add_hour(advanced=True)
        self.add_sink("OUTPUT", f.NODES, style="fire_nodes", label=tr(f.FIRE_NODES.label))
        self.add_sink("OUTPUT_HYDRANTS", f.FIRE_HYDRANTS, style="fire_nodes", optional=True, by_default=False)
        self.add_report()
        self.addOutput(QgsProcessingOutputNumber("FAILED", tr("Number that fail")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.study_sections import fire_report
        from ..engine.studies.fires import Fire
        from ..engine.studies.steps import fire_flow

        (tables, settings), sinks = run.read_project(run.input_file("PROJECT")), run.sinks()
        fastest = run.optional("MAX_VELOCITY") or float("inf")
        fire = Fire(run.number("FIRE_FLOW") / 1000, run.number("MIN_HEAD"), fastest, run.flag("AVAILABLE"))
        with speaking(run.language()):
            results = fire_flow(tables, settings, fire, run.number("HOUR"), run.log)
            with run.reporting(partial(fire_report, fire, results, run.log)) as report:
                return run.write(sinks, results) | report | {"FAILED": results.figures["failed"]}


class Outages(ProjectAlgorithm):
    ID = "outages"
    TITLE = later("Outages")
    GROUP = "studies"
    HELP = (
        later("Shuts each pipe in turn, or each segment between gate valves if there are any."),
        later(
            "For each it finds who is cut off, and the share of the demand still met when a node that lacks its "
            "required head draws less."
        ),
        _NO_LEVEL,
    )

    def define(self) -> None:
        self.add_project_input()
        self.add_number("MIN_SHARE", tr("Share of the demand to be met, %"), LEAST_SHARE, 0.0, 100.0)
        self.add_layer(f.GATES, optional=True, advanced=True, label=tr("Gate valves (default: the project's fittings)"))
        self.add_hour(advanced=True)
        self.add_sink("OUTPUT", f.PIPES, style="outage_pipes", label=tr(f.OUTAGE_PIPES.label))
        self.add_sink("OUTPUT_SEGMENTS", f.OUTAGE_SEGMENTS, style="outage_pipes", optional=True, by_default=False)
        self.add_report()
        self.addOutput(QgsProcessingOutputNumber("FAILED", tr("Number that fail")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.study_sections import outage_report
        from ..engine.studies.steps import outages

        (tables, settings), sinks, share = (
            run.read_project(run.input_file("PROJECT")),
            run.sinks(),
            run.number("MIN_SHARE"),
        )
        with speaking(run.language()):
            results = outages(tables, settings, share, run.number("HOUR"), run.log)
            with run.reporting(partial(outage_report, share, results, run.log)) as report:
                return run.write(sinks, results) | report | {"FAILED": results.figures["failed"]}


class Optimize(ProjectAlgorithm):
    ID = "optimize"
    TITLE = later("Cheapest diameters")
    GROUP = "studies"
    HELP = (
        later("Searches for the cheapest diameters of a price list that give the required heads and velocities."),
        later(
            "The list needs diameter_mm, the bore, and cost_per_m. Locked pipes and the least diameter are honoured. A "
            "design is held to all its cases, with its pumps and tower as designed."
        ),
        later("The same seed and time give the same result. If you cancel, the best design so far is written."),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add_layer(f.PRICE_LIST)
        self.add_number("MIN_HEAD", tr("Least free head, m (default: the required)"), None, -10.0, 1e4, optional=True)
        self.add_number("MAX_VELOCITY", tr("Greatest velocity, m/s"), None, 0.0, 100.0, optional=True)
        self.add_number("SECONDS", tr("Time to search, s"), 60.0, 0.1, 1e6)
        self.add_number("SEED", tr("Seed of the search"), 0, 0, 2**31 - 1, advanced=True)
        self.add_setting("min_diameter", advanced=True, override=True)
        self.add_hour(advanced=True)
        self.add_project_output(tr("Project"))
        self.addOutput(QgsProcessingOutputNumber("COST", tr("Cost of the pipes")))
        self.addOutput(QgsProcessingOutputNumber("COST_SIZED", tr("Cost of the pipes that were sized")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.studies.cheapest import Limits, optimize

        tables, settings = run.read_project(run.input_file("PROJECT"))
        limits = Limits(run.optional("MIN_HEAD"), run.optional("MAX_VELOCITY"), run.number("HOUR"))
        results = optimize(tables, settings, limits, run.number("SECONDS"), int(run.number("SEED")), run.log)
        return self.write_results(run, results, settings) | {key.upper(): x for key, x in results.figures.items()}
