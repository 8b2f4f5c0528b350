"""A project over time. A design runs with its own pumps, conduits and tower."""

from __future__ import annotations

from collections.abc import Collection

from ...i18n import tr
from ..balancing.columns import add_maps, complete_project
from ..balancing.period import open_model, run_period
from ..base import fields as f
from ..base.findings import Log
from ..base.settings import Settings
from ..base.tables.table import Results, Table, Tables
from ..network.reading import end_columns
from ..operation.duty import Duty, find_duty
from .model import DesignModel, is_a_design
from .proof.proved import ProvedDesign
from .results import proved


def _designed(tables: Tables, settings: Settings, log: Log) -> tuple[ProvedDesign, DesignModel]:
    design = proved(tables, settings, log)
    return design, DesignModel(design)


def _with_works(tables: Tables, works: DesignModel) -> dict[str, Table]:
    kept = {name: table for name, table in tables.items() if name == f.PIPE_CATALOGUE.name}
    return kept | {layer.schema.name: layer.as_table() for layer in works.layers()}


def design_model(tables: Tables, settings: Settings, log: Log) -> DesignModel:
    return _designed(tables, settings, log)[1]


def pump_duty(tables: Tables, settings: Settings, pump: str, hour: float, log: Log) -> Duty:
    if is_a_design(tables):
        works = design_model(tables, settings, log)
        tables, settings = _with_works(tables, works), works.settings()
    return find_duty(open_model(tables, settings, log)[0], pump, hour)


def simulate(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    """A design runs a day unless told otherwise, with its works, which show in the series alone."""
    if settings.chosen.get("hours") == 0 or not is_a_design(tables):
        return run_period(tables, settings, wanted, log)
    design, works = _designed(tables, settings, log)
    log.note(tr("The design runs through its greatest day, from midnight, with its pumps, conduits and tower."))
    ran, results = run_period(_with_works(tables, works), works.settings(), wanted, log), design.results
    for schema, size in ((f.NODES, len(design.network.xy)), (f.PIPES, len(design.network.start))):
        own = (field for field in schema.results if field not in (*f.ECHOES.values(), f.Q_PATH))
        results.extend(schema, {x: ran.columns[schema.name][x][:size] for x in own if x in ran.columns[schema.name]})
    results.extend(f.PIPES, end_columns(design.network))
    results.layers = {
        name: layer for name, layer in ran.layers.items() if len(layer) or layer.schema in f.OPERATION_RESULTS
    }
    nodes, pipes = (results.columns[name] for name in ("nodes", "pipes"))
    drawn, ground = design.sized.solved["peak"].case.demand, design.scheme.ground
    on_the_town = [x.name for x in (f.HEAD_CONTOURS, f.FREE_HEAD_CONTOURS) if x.name in wanted]
    add_maps(
        results,
        design.network,
        design.scheme.is_open,
        pipes[f.HEADLOSS],
        nodes[f.HEAD],
        ground,
        drawn,
        settings,
        on_the_town,
    )
    results.figures, results.dictating_node = ran.figures, ran.dictating_node
    complete_project(results, design.network, design.zoning, tables, settings, set(wanted) - {f.AREAS.name})
    return results
