"""A project run over time, tables in and results out."""

from __future__ import annotations

from collections.abc import Collection

from ..i18n import tr
from . import fields as f
from .design.chain import Design
from .design.results import work_out
from .design.works import Works, is_a_design
from .findings import WARNING, Log
from .network.reading import end_columns
from .operation.curves import rows_of
from .operation.duty import Duty, find_duty
from .operation.model import Model, read_model
from .operation.period import Operation
from .operation.results import Record
from .operation.troubles import Troubles
from .settings import Settings
from .steps import Tables, add_balance, add_instant, complete_project, read_project
from .tables.table import Results, Table


def open_model(tables: Tables, settings: Settings, log: Log) -> tuple[Model, Results]:
    problem, _, results = read_project(tables, settings, log, timed=True)
    model = read_model(problem, tables, settings, timed=True)
    log.raise_errors()
    return model, results


def _designed(tables: Tables, settings: Settings, log: Log) -> tuple[Design, Works]:
    design = work_out("pumps", tables, settings, log)
    return design, Works(design)


def _with_works(tables: Tables, works: Works) -> dict[str, Table]:
    kept = {name: table for name, table in tables.items() if name == f.PIPE_CATALOGUE.name}
    return kept | {layer.schema.name: layer.as_table() for layer in works.layers()}


def design_model(tables: Tables, settings: Settings, log: Log) -> Works:
    return _designed(tables, settings, log)[1]


def pump_duty(tables: Tables, settings: Settings, pump: str, hour: float, log: Log) -> Duty:
    if is_a_design(tables):
        works = design_model(tables, settings, log)
        tables, settings = _with_works(tables, works), works.settings()
    return find_duty(open_model(tables, settings, log)[0], pump, hour)


def simulate(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    """Over a period, a design runs with its works, which show in the series and leave its own layers as they are."""
    if not (settings.option("hours") and is_a_design(tables)):
        return _simulate(tables, settings, wanted, log)
    design, works = _designed(tables, settings, log)
    log.note(tr("The design runs through its greatest day, from midnight, with its pumps, conduits and tower."))
    ran, results = _simulate(_with_works(tables, works), works.settings(), wanted, log), design.results
    for schema, size in ((f.NODES, len(design.network.xy)), (f.PIPES, len(design.network.start))):
        own = (field for field in schema.results if field not in (*f.ECHOES.values(), f.Q_PATH))
        results.extend(schema, {x: ran.columns[schema.name][x][:size] for x in own if x in ran.columns[schema.name]})
    results.extend(f.PIPES, end_columns(design.network))
    results.layers = {
        name: layer for name, layer in ran.layers.items() if len(layer) or layer.schema in f.OPERATION_RESULTS
    }
    results.figures, results.dictating_node = ran.figures, ran.dictating_node
    complete_project(results, design.network, design.zoning, tables, settings, set(wanted) - {f.AREAS.name})
    return results


def _simulate(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    problem, zoning, results = read_project(tables, settings, log, timed=True)
    model = read_model(problem, tables, settings, timed=True)
    record = Record(model)
    log.raise_errors()
    operation, duration, steps = Operation(model), model.times.duration, 0
    troubles = Troubles(operation.hydraulics.layout)
    for moment in operation.moments(duration):
        if moment.time == 0:
            first = moment
        record.add(moment)
        troubles.add(moment)
        steps += 1
        log.progress(45 + 25 * moment.time / max(duration, 1))
    log.note(
        tr(
            "Simulated {hours:g} h in {count} steps. The nodes and pipes show hour 0.",
            hours=duration / 3600,
            count=steps,
        )
    )
    troubles.warn(operation.overdrawn)
    warn_of_quality(tables, log)
    add_balance(results, problem, add_instant(results, model, first), settings, wanted)
    record.write(results)
    complete_project(results, problem.network, zoning, tables, settings, wanted)
    results.figures = {"energy": float(record.energy.kwh.sum()), "energy_cost": record.energy.cost}
    if len(model.pumps.link):
        log.note(tr("The pumps took {energy:.1f} kWh, at a cost of {energy_cost:.2f}.", **results.figures))
    return results


def warn_of_quality(tables: Tables, log: Log) -> None:
    rows = rows_of(tables, f.EPANET_TEXT, log)
    for section, line in zip(rows.texts(f.SECTION), rows.texts(f.KEPT_LINE)):
        words = line.partition(";")[0].upper().split()
        if section == "OPTIONS" and words[1:] and words[0].startswith("QUAL") and words[1] != "NONE":
            remedy = tr("Its data are kept, and “Export to EPANET” writes them back.")
            log.add(WARNING, "", tr("water quality is not calculated"), remedy)
