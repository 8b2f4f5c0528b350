"""Water supply and drainage inside a building."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString, QgsProcessingParameterString

from ..engine import fields as f
from ..engine.building.options import OPTIONS
from ..i18n import later, speaking, tr
from .base import Algorithm
from .project_algorithm import ProjectAlgorithm

if TYPE_CHECKING:
    from ..engine.tables.table import Table
    from .run import Run

_PLAIN = ("consumer", "system", "guaranteed_head", "booster")  # the other choices are advanced
_LOADS = {
    "PEAK_FLOW": ("total_second", later("Peak flow, L/s")),
    "HOURLY_MAX": ("total_hour", later("Peak hour, m³/h")),
    "DAILY_MAX": ("total_day", later("Greatest day, m³")),
    "HEAT": ("heat_peak", later("Heat in the peak hour, kW")),
}
_SUPPLY = _LOADS | {
    "PEAK_FLOW": ("peak_flow", later("Peak flow, L/s")),
    "REQUIRED_HEAD": ("required_head", later("Head required at the inlet, m")),
    "METER_DN": ("meter_dn", later("Size of the meter")),
    "BOOSTER_HEAD": ("booster_head", later("Head of the booster, m")),
}


def _add_groups(algorithm: Algorithm) -> None:
    algorithm.add_layer(f.USER_GROUPS, optional=True, advanced=True, label=tr("Your own groups of users"))


def _add_users(algorithm: Algorithm) -> None:
    algorithm.add_setting("consumer")
    algorithm.add_number("USERS", tr("Number of users"), None, 0.0, 1e7, optional=True)
    algorithm.add_layer(
        f.BUILDING_USERS, optional=True, label=tr("Or a table of users by group, or the building's nodes")
    )
    _add_groups(algorithm)


def _with_users(run: Run, tables: dict[str, Table]) -> dict[str, Table]:
    from ..engine.tables.table import Table

    typed = Table(f.BUILDING_USERS.name, {f.USERS.name: [run.optional("USERS")]}, [1])
    return {typed.name: typed} | tables


class BuildingSupply(Algorithm):
    ID = "buildingsupply"
    TITLE = later("Water supply of a building")
    GROUP = "building"
    HELP = (
        later("Finds flows by the probability method, sizes the pipes and the meter, and gives the head at the inlet."),
        later(
            "Draw a tree, to scale or with typed lengths. Mark the inlet as the source, and give the nodes their "
            "levels, fixtures and users. Typed diameters are kept. With a guaranteed head it also chooses the booster."
        ),
    )

    def define(self) -> None:
        self.add_layer(f.BUILDING_NODES, f.NODE_ID, f.FIXTURE_LEVEL, f.FIXTURES, f.USERS, any_shape=True)
        self.add_layer(f.BUILDING_PIPES, f.PIPE_ID, f.FROM_NODE, f.TO_NODE, f.LENGTH, f.DN, any_shape=True)
        for name in OPTIONS:
            self.add_setting(name, advanced=name not in _PLAIN)
        self.add_layer(
            f.TOWN_NODES, optional=True, label=tr("Or take the guaranteed head from these nodes of the town")
        )
        self.add(QgsProcessingParameterString("TOWN_NODE", tr("Id of the town's node"), optional=True))
        _add_groups(self)
        self.add_layer(f.PIPE_CATALOGUE, optional=True, advanced=True)
        self.add_sink("OUTPUT_NODES", f.BUILDING_NODES, style="building_nodes")
        self.add_sink("OUTPUT_PIPES", f.BUILDING_PIPES, style="building_pipes")
        self.add_sink("OUTPUT_LOADS", f.LOADS, optional=True, by_default=False)
        self.add_report()
        self.add_sheets("SCHEME", tr("Axonometric scheme"), "A3")
        for name, (_, label) in _SUPPLY.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))
        self.addOutput(QgsProcessingOutputString("DICTATING_NODE", tr("Dictating node")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.axonometry import scheme
        from ..documents.report.building_sections import supply_report
        from ..engine.building.supply import Supply, town_head

        settings, tables, sinks = run.settings(), run.read(), run.sinks()
        if f.TOWN_NODES.name in tables:
            settings = settings.changed(
                guaranteed_head=town_head(tables[f.TOWN_NODES.name], run.text("TOWN_NODE"), run.log)
            )
        with speaking(run.language()):
            supply = Supply(tables, settings, run.log)
            results = supply.results()
            with (
                run.drawing("SCHEME", partial(scheme, supply)) as sheet,
                run.reporting(partial(supply_report, supply, results)) as report,
            ):
                figures = {name: results.figures.get(key, 0.0) for name, (key, _) in _SUPPLY.items()}
                return run.write(sinks, results) | sheet | report | figures | {"DICTATING_NODE": results.dictating_node}


class BuildingLoads(Algorithm):
    ID = "buildingloads"
    TITLE = later("Loads of the building")
    GROUP = "building"
    HELP = (
        later("Finds a building's total, cold and hot water by second, hour and day, and its heat, with no network."),
        later("Give a number of users, or a table with the fields consumer and users for mixed groups."),
    )

    def define(self) -> None:
        _add_users(self)
        for name in ("hot_system", "hot_temperature", "cold_temperature"):
            self.add_setting(name)
        self.add_sink("OUTPUT", f.LOADS)
        self.add_report()
        for name, (_, label) in _LOADS.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.building_sections import loads_report
        from ..engine.building.loads import Loads

        tables, sinks = _with_users(run, run.read()), run.sinks()
        with speaking(run.language()):
            loads = Loads(tables, run.settings(), run.log)
            results = loads.results()
            with run.reporting(partial(loads_report, loads)) as report:
                return (
                    run.write(sinks, results)
                    | report
                    | {name: results.figures[key] for name, (key, _) in _LOADS.items()}
                )


class ConnectBuilding(ProjectAlgorithm):
    ID = "connectbuilding"
    TITLE = later("Connect a building to the town")
    GROUP = "building"
    HELP = (
        later("Gives a building's load to a node of the town's project."),
        later("In a design it becomes a consumer, in the place of any of that name. Otherwise its peak joins q_point."),
    )

    def define(self) -> None:
        self.add_project_input()
        self.add(QgsProcessingParameterString("NODE", tr("Id of the town's node")))
        self.add(QgsProcessingParameterString("NAME", tr("Name of the building"), "building"))
        _add_users(self)
        self.add_number("REQUIRED_HEAD", tr("Head required at the inlet, m"), None, 0.0, 500.0, optional=True)
        self.add_project_output(tr("Project"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.building.connection import connect

        tables, settings = run.read_project(run.input_file("PROJECT"))
        head = run.optional("REQUIRED_HEAD")
        results = connect(_with_users(run, tables), settings, run.text("NAME"), run.text("NODE"), head, run.log)
        return self.write_results(run, results, settings.changed(consumer=None))


class BuildingDrainage(Algorithm):
    ID = "buildingdrainage"
    TITLE = later("Drainage of the building")
    GROUP = "building"
    HELP = (
        later("Sizes and checks stacks, level drains with their outlets, and roof drains."),
        later("Each is a row of its table, as in the project of a building. Typed diameters and slopes are checked."),
    )

    def define(self) -> None:
        for schema in f.DRAINAGE:
            self.add_layer(schema, optional=True)
        self.add_setting("consumer")
        self.add_setting("pipe_n", advanced=True)
        _add_groups(self)
        for schema in f.DRAINAGE:
            self.add_sink(f"OUTPUT_{schema.name.upper()}", schema, optional=True)
        self.add_report()

    def execute(self, run: Run) -> dict[str, Any]:
        from ..documents.report.building_sections import drainage_report
        from ..engine.building.drainage import drainage

        tables, sinks = run.read(), run.sinks()
        with speaking(run.language()):
            results = drainage(tables, run.settings(), run.log)
            sinks.schemas = {name: schema for name, schema in sinks.schemas.items() if schema.name in results.columns}
            with run.reporting(partial(drainage_report, tables, results, run.log)) as report:
                return run.write(sinks, results) | report
