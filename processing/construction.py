"""From a calculated network to fittings, wells and working drawings."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFolderDestination, QgsProcessingParameterString

from ..engine import fields as f
from ..engine.construction.options import OPTIONS
from ..i18n import later, speaking, tr
from .base import Algorithm
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from .run import Run

_OBSTACLES = later(
    "Give buildings, other utilities, kerbs, highways, railways and rivers to check the reach of hydrants, "
    "clearances and crossings."
)


def _add_site(algorithm: Algorithm) -> None:
    algorithm.add_setting("hydrant_spacing", override=True)
    algorithm.add_dem()
    for schema in (f.BUILDINGS, f.UTILITIES, *f.OBSTACLE_LAYERS):
        algorithm.add_layer(schema, optional=True, any_shape=True)
    for name in ("frost_depth", *list(OPTIONS)[1:]):
        algorithm.add_setting(name, advanced=True, override=isinstance(algorithm, ProjectAlgorithm))


class Fittings(Algorithm):
    ID = "fittings"
    TITLE = later("Fittings and wells")
    GROUP = "construction"
    HELP = (
        later("Places hydrants, standpipes, valves, washouts, air valves and thrust blocks, and sizes the wells."),
        later("Give the fittings of an earlier run to keep, and to check, those that you added, moved or locked."),
        _OBSTACLES,
    )

    def define(self) -> None:
        self.add_layer(f.NODES, f.NODE_ID, f.ELEV)
        self.add_layer(f.PIPES, f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LENGTH, f.DN, f.MATERIAL)
        self.add_layer(f.ZONES, optional=True)
        self.add_layer(f.FITTINGS, optional=True, label=tr("Fittings to keep"))
        _add_site(self)
        self.add_setting("diameter_unit", advanced=True)
        self.add_sink("OUTPUT_FITTINGS", f.FITTINGS)
        self.add_sink("OUTPUT_SEGMENTS", f.SEGMENTS, optional=True)
        optional = {"WELLS": f.WELLS, "BLOCKS": f.THRUST_BLOCKS, "CROSSINGS": f.CROSSINGS, "BILL": f.BILL}
        for name, schema in (optional | {"FINDINGS": f.PLAN_FINDINGS}).items():
            self.add_sink(f"OUTPUT_{name}", schema, optional=True, by_default=name != "CROSSINGS")
        self.add_report()

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.construction_sections import construction_report
        from ..engine.construction.works import Construction
        from ..engine.tables.table import Results

        settings, tables, sinks = run.settings(), run.read(), run.sinks()
        with speaking(run.language()):
            built = Construction(tables, run.terrain(), settings, run.log)
            results = built.add_to(Results())
            with run.reporting(partial(construction_report, built, results)) as report:
                return run.write(sinks, results) | report


class Drawings(ProjectAlgorithm):
    ID = "drawings"
    TITLE = later("Working drawings")
    GROUP = "construction"
    HELP = (
        later("Calculates a project, places its fittings, and writes the whole set of sheets as DXF and PDF."),
        later(
            "The folder gets the plan, the scheme of each case, the diagrams of the wells, the profiles, the levels of "
            "the tower and reservoirs, and the bill of materials, which is also in XLSX."
        ),
        _OBSTACLES,
    )

    def define(self) -> None:
        self.add_project_input()
        _add_site(self)
        self.add(
            QgsProcessingParameterString(
                "ROUTE", tr("Profile: node ids with commas (default: all streets)"), optional=True
            )
        )
        self.add_number("SCALE", tr("Scale of the plan, 1 : (0 chooses one)"), 0, 0, 500_000)
        self.add_form("A1")
        self.add_report()
        self.add(QgsProcessingParameterFolderDestination("SHEETS", tr("Folder for the sheets")))
        self.add_project_output(tr("Project"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.construction.drawing_set import drawing_set, writing_set
        from ..documents.report.construction_sections import construction_report
        from ..engine.construction.project import detail

        project, folder = run.input_file("PROJECT"), run.output_file("SHEETS")
        tables, settings = run.read_project(project)
        with speaking(run.language()):
            detailed = detail(tables, run.terrain(), settings, run.log)
            sets = drawing_set(detailed, run.form(project.stem), run.number("SCALE"), run.text("ROUTE"))
            with (
                run.reporting(partial(construction_report, detailed.built, detailed.results)) as report,
                writing_set(sets, detailed, folder, project.stem),
            ):
                return self.write_results(run, detailed.results, settings) | report | {"SHEETS": str(folder)}
