"""The design of a project: `design` as a whole, and each of its steps."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..engine.design.options import OPTIONS, STEPS
from ..i18n import later, speaking, tr
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from ..documents.report.blocks import Report
    from ..engine.design.chain import Design
    from .run import Run

_FIGURES = {
    "daily_max": later("Greatest day, m³"),
    "hourly_max": later("Peak hour, m³"),
    "fire_flow": later("Flow of all fires, L/s"),
    "tower_volume": later("Volume of the tower's tank, m³"),
    "tower_height": later("Height of the tower's shaft, m"),
    "reservoir_volume": later("Volume of the reservoirs, m³"),
    "conduit_dn": later("Diameter of the conduits, mm"),
    "cross_connections": later("Cross-connections"),
    "pump_head": later("Head of the pumps, m"),
}
_ALONE = later(
    "It works out whatever it needs from the project's inputs, so the steps can be run in any order. The project's own "
    "choices hold unless you set others under the advanced parameters."
)


class DesignStep(ProjectAlgorithm):
    GROUP = "design"
    OPTIONS_OF: Iterable[str] = ()
    FIGURES: Iterable[str] = ()

    def define(self) -> None:
        self.add_project_input()
        for name, option in OPTIONS.items():
            if option.step in self.OPTIONS_OF:
                self.add_setting(name, advanced=True, override=True)
        self.add_outputs()
        for key in self.FIGURES:
            self.addOutput(QgsProcessingOutputNumber(key.upper(), tr(_FIGURES[key])))
        self.addOutput(QgsProcessingOutputNumber("FAILED_CHECKS", tr("Norm checks failed")))

    def add_outputs(self) -> None:
        self.add_project_output(tr("Designed project"))

    def work_out(self, run: Run) -> Design:
        from ..engine.design.results import work_out

        tables, settings = run.read_project(run.input_file("PROJECT"), whole=self.ID != "consumption")
        return work_out(self.ID, tables, settings, run.log)

    def numbers(self, design: Design) -> dict[str, Any]:
        """A figure of something that the design does not have, such as a tower, is 0."""
        figures = design.working.figures
        return {key.upper(): figures[key].value if key in figures else 0.0 for key in self.FIGURES} | {
            "FAILED_CHECKS": design.working.failed_checks
        }

    def write(self, run: Run, design: Design) -> dict[str, Any]:
        from ..engine.design.results import design_results

        return self.write_results(run, design_results(design), design.settings) | self.numbers(design)

    def execute(self, run: Run) -> dict[str, Any]:
        return self.write(run, self.work_out(run))


def _report_of(design: Design, name: str) -> Report:
    from ..documents.report.content import build_report

    return build_report(design, name)


class WholeDesign(DesignStep):
    ID = "design"
    TITLE = later("Design")
    GROUP = "project"
    HELP = (
        later("Designs the supply from residents to diameters, tower, reservoirs, conduits and pumps, and reports it."),
        later(
            "Zones need residents, storeys, and a norm or an amenity level. Works, watering, farms and machinery are "
            "rows of "
            "the layer consumers. Pipes that are not locked get new diameters."
        ),
        later("The project's own settings hold unless you set others under the advanced parameters."),
    )
    OPTIONS_OF = tuple(STEPS)
    FIGURES = ("daily_max", "hourly_max", "fire_flow", "tower_volume", "tower_height", "reservoir_volume", "pump_head")

    def add_outputs(self) -> None:
        super().add_outputs()
        self.add_report("REPORT", optional=True)

    def execute(self, run: Run) -> dict[str, Any]:
        with speaking(run.language()):
            design = self.work_out(run)
            with run.reporting(partial(_report_of, design)) as report:
                return self.write(run, design) | report


class DesignReport(DesignStep):
    ID = "report"
    TITLE = later("Report")
    HELP = (
        later("Writes the calculation of a project, with its diameters as they stand, as DOCX, HTML or XLSX."),
        later(
            "It gives each formula with its numbers, the tables, the balancing by hand, the drawings and the norm "
            "checks."
        ),
    )

    def add_outputs(self) -> None:
        self.add_report("OUTPUT", optional=False)

    def execute(self, run: Run) -> dict[str, Any]:
        with speaking(run.language()):
            design = self.work_out(run)
            with run.reporting(partial(_report_of, design), "OUTPUT") as report:
                return report | self.numbers(design)


class Consumption(DesignStep):
    ID = "consumption"
    TITLE = later("Consumption")
    HELP = (later("Finds the daily, yearly and hourly use, and the pump steps that need the least storage."), _ALONE)
    OPTIONS_OF = ("consumption", "schedule")
    FIGURES = ("daily_max", "hourly_max")


class Fires(DesignStep):
    ID = "fires"
    TITLE = later("Fires")
    HELP = (later("Finds the number and flows of the design fires, and places them at the worst nodes."), _ALONE)
    OPTIONS_OF = ("fires",)
    FIGURES = ("fire_flow",)


class Diameters(DesignStep):
    ID = "diameters"
    TITLE = later("Diameters")
    HELP = (later("Gives economic diameters to the pipes that are not locked, and checks them in every case."), _ALONE)
    OPTIONS_OF = ("diameters", "costs")


class DesignCases(DesignStep):
    ID = "designcases"
    TITLE = later("Design cases")
    HELP = (later("Balances the peak hour, the fire, the greatest transit, the least hour and your own cases."), _ALONE)
    OPTIONS_OF = ("fires", "schedule")


class Tower(DesignStep):
    ID = "tower"
    TITLE = later("Water tower")
    HELP = (later("Finds the tower's volume, standard tank, height and levels."), _ALONE)
    OPTIONS_OF = ("schedule", "tower")
    FIGURES = ("tower_volume", "tower_height")


class Reservoirs(DesignStep):
    ID = "reservoirs"
    TITLE = later("Reservoirs")
    HELP = (later("Finds the volume, standard size and levels of the clean-water reservoirs."), _ALONE)
    OPTIONS_OF = ("reservoirs",)
    FIGURES = ("reservoir_volume",)


class Conduits(DesignStep):
    ID = "conduits"
    TITLE = later("Conduits")
    HELP = (later("Finds the diameter of the conduits from the pumps, and their cross-connections."), _ALONE)
    OPTIONS_OF = ("conduits",)
    FIGURES = ("conduit_dn", "cross_connections")


class Pumps(DesignStep):
    ID = "pumps"
    TITLE = later("Pumps")
    HELP = (later("Finds the pumps' duty points, and chooses working and standby pumps from your catalogue."), _ALONE)
    OPTIONS_OF = ("pumps",)
    FIGURES = ("pump_head",)


DESIGN_ALGORITHMS = (
    WholeDesign,
    Consumption,
    Fires,
    Diameters,
    DesignCases,
    Tower,
    Reservoirs,
    Conduits,
    Pumps,
    DesignReport,
)
