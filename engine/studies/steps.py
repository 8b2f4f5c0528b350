"""The studies as users run them, tables in and results out."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ...i18n import tr
from .. import fields as f
from ..arrays import Flags, Floats, Ints, Shapes, Texts, objects
from ..findings import WARNING, Log, listed, refusal
from ..network.segments import Marks, Segments, marks_of, warn_of_valves_at_nodes
from ..operation.model import Model
from ..settings import Settings
from ..simulation import open_model
from ..tables import values
from ..tables.rows import Rows
from ..tables.table import Columns, NewLayer, Results, Table
from .bases import at_hour, yielding
from .batches import Basis
from .fires import Fire, fire_columns, watched_nodes
from .outages import Closures, outage_columns, outcome
from .taps import with_taps

Tables = Mapping[str, Table]
_KINDS = {schema: (choice.value, *choice.aliases) for schema, choice in zip((f.HYDRANTS, f.GATES), f.FITTING.choices)}


def _fittings(tables: Tables, schema: f.Schema, model: Model) -> tuple[Rows, Ints, Marks] | None:
    """The points of the layer that was given, else of the project's fittings. A layer of several kinds is sifted."""
    table = tables.get(schema.name) or tables.get(f.FITTINGS.name)
    if not table:
        return None
    rows = Rows(table, schema, model.log)
    wanted: Flags = np.isin([values.key(kind) for kind in rows.texts(f.FITTING_KIND)], _KINDS[schema])
    if not wanted.any() and not tables.get(schema.name):
        return None
    chosen, marks = marks_of(rows, model.network, wanted | (not wanted.any()))
    if schema == f.GATES:
        warn_of_valves_at_nodes(rows, chosen, marks, model.network)
    model.log.raise_errors()
    return rows, chosen, marks


def _spread(columns: Columns, rows: Ints, size: int) -> Columns:
    """Values of some rows, as columns for all."""
    whole = {
        field: np.full(size, "" if field.type == f.TEXT else np.nan, object if field.type == f.TEXT else float)
        for field in columns
    }
    for field, column in columns.items():
        whole[field][rows] = column
    return whole


def _report_fires(rows: Rows, chosen: Ints, columns: Columns) -> None:
    rows.warn(
        chosen[np.isnan(columns[f.FIRE_OK])],
        tr("the network did not converge for a fire here, so there is no result"),
        tr("Check the settings of the valves and controls near it."),
    )
    rows.warn(
        chosen[np.isnan(columns[f.FIRE_HEAD]) & (columns[f.FIRE_OK] == 0)],
        tr("the fire's flow cannot reach here"),
        tr("Look for shut links, stopped pumps, empty tanks, or a valve that limits the flow."),
    )
    note = tr("Layer “{layer}”: {failed} of {count} fires fail.")
    rows.log.note(note.format(layer=rows.table.name, failed=int((columns[f.FIRE_OK] != 1).sum()), count=len(chosen)))


def fires_at_nodes(basis: Basis, fire: Fire, watched: Flags, span: tuple[float, float]) -> Columns:
    network, problem = basis.model.network, basis.model.problem
    nodes = np.flatnonzero(problem.consumers & ~problem.is_tank & ~np.isnan(problem.ground))
    columns = fire_columns(basis, nodes, fire, watched, network.pipes.rows.ids, span)
    _report_fires(network.nodes, nodes, columns)
    return _spread(columns, nodes, len(network.xy))


def _own_results(opened: Results, schema: f.Schema) -> Results:
    """With the ids and shapes that reading gave the layer, and none of its other results."""
    ids = {field: column for field, column in opened.columns[schema.name].items() if field == f.ID}
    return Results({schema.name: ids}, shapes=opened.shapes)


def fire_flow(tables: Tables, settings: Settings, fire: Fire, hour: float, log: Log) -> Results:
    model, opened = open_model(tables, settings, log)
    hydrants, basis, results = _fittings(tables, f.HYDRANTS, model), at_hour(model, hour), _own_results(opened, f.NODES)
    watched = watched_nodes(basis, fire.least_head)
    columns = fires_at_nodes(basis, fire, watched, (45, 60 if hydrants else 75))
    results.extend(f.NODES, columns)
    results.add(NewLayer(f.FIRE_NODES, {f.ID: model.network.nodes.ids} | columns, shapely.points(model.network.xy)))
    results.add(NewLayer.empty(f.FIRE_HYDRANTS))
    results.figures["failed"] = int((columns[f.FIRE_OK] == 0).sum())
    if hydrants:
        rows, chosen, marks = hydrants
        rows.error(
            chosen[~model.network.pipes.is_pipe[marks.pipe]],
            tr("it stands on a pump or valve"),
            tr("Move it onto its pipe, or delete it."),
        )
        log.raise_errors()
        tapped, taps, pipe = with_taps(basis, marks)
        watched = np.append(watched, np.zeros(len(taps), dtype=bool))
        columns = fire_columns(tapped, taps, fire, watched, model.network.pipes.rows.ids[pipe], (60, 75))
        _report_fires(rows, chosen, columns)
        results.add(
            NewLayer(f.FIRE_HYDRANTS, {f.ID: rows.ids[chosen]} | columns, shapely.points(tapped.model.network.xy[taps]))
        )
    return results


@dataclass(frozen=True)
class Repairs:
    """A network whose demands depend on pressure, and the ways in which it can be shut."""

    basis: Basis
    segments: Segments | None
    valve_ids: Texts

    @cached_property
    def closures(self) -> Closures:
        return Closures(self.basis, self.segments)


def _repairs(tables: Tables, settings: Settings, hour: float, log: Log) -> tuple[Repairs, Results]:
    model, opened = open_model(tables, yielding(settings), log)
    valves, basis = _fittings(tables, f.GATES, model), at_hour(model, hour)
    if not (basis.demand > 0).any():
        raise refusal(
            model.network.nodes.table.name,
            tr("no node draws water"),
            tr("Run “Nodal demands” first, or fill in demand."),
        )
    if valves is None:
        return Repairs(basis, None, objects([])), opened
    return Repairs(basis, Segments(model.network, valves[2]), valves[0].ids[valves[1]]), opened


def outages(tables: Tables, settings: Settings, least_share: float, hour: float, log: Log) -> Results:
    repairs, opened = _repairs(tables, settings, hour, log)
    basis, segments, pipes = repairs.basis, repairs.segments, repairs.basis.model.network.pipes
    usual = basis.usual.served[:, 0].clip(0).sum() / basis.demand.clip(0).sum()
    if usual < 0.999:
        cause = tr("with nothing shut, the free heads let only {share:.1f}% of the demand be met", share=100 * usual)
        log.add(WARNING, "", cause, tr("Check the required heads."))
    columns, results = (
        outage_columns(basis, repairs.closures, least_share / 100, (45, 75)),
        _own_results(opened, f.PIPES),
    )
    columns[f.SEGMENT] = np.arange(repairs.closures.count) + (1 if segments else np.nan)
    valves = segments.valves_of() if segments else [[]] * repairs.closures.count
    columns[f.TO_CLOSE] = objects([listed(repairs.valve_ids[own], 30) for own in valves])
    of_pipes = {field: column[repairs.closures.of_pipe] for field, column in columns.items()}
    results.extend(f.PIPES, of_pipes)
    results.add(NewLayer(f.OUTAGE_PIPES, {f.ID: pipes.rows.ids} | of_pipes, pipes.shapes))
    results.add(NewLayer.empty(f.OUTAGE_SEGMENTS))
    if segments:
        of_pieces = {field: column[segments.of_piece] for field, column in columns.items()}
        results.add(NewLayer(f.OUTAGE_SEGMENTS, of_pieces, segments.pieces.shapes()))
    pipes.rows.warn(
        np.isnan(of_pipes[f.SERVED]),
        tr("the network did not converge without it, so there is no result"),
        tr("Check the settings of the valves and controls near it."),
    )
    results.figures["failed"] = failed = int((columns[f.SERVED_OK] == 0).sum())
    note = tr("{failed} of {count} outages leave less than {share:g}% of the demand met.")
    log.note(note.format(failed=failed, count=repairs.closures.count, share=least_share))
    return results


@dataclass(frozen=True)
class Isolation:
    """What shutting one pipe means. Places are on the plane."""

    served: float
    has_valves: bool
    lines: Shapes
    valves: dict[str, Floats]  # with none in the project, the pipe's two ends
    cut_off: dict[str, Floats]
    short: dict[str, Floats]


def isolate(tables: Tables, settings: Settings, row: int, place: Floats, hour: float, log: Log) -> Isolation:
    """For a burst on the pipe of that row, nearest to that place."""
    repairs = _repairs(tables, settings, hour, log)[0]
    network, segments, case = repairs.basis.model.network, repairs.segments, row
    lines, ends = network.pipes.shapes[[row]], [network.start[row], network.end[row]]
    valves = dict(zip(network.nodes.ids[ends], network.xy[ends]))
    if segments:
        burst = Marks(np.array([row]), np.nan_to_num(shapely.line_locate_point(lines, shapely.points(place))))
        case, marks = int(segments.of_piece[segments.pieces.holding(burst)[0]]), segments.pieces.marks
        own, lines = segments.valves_of()[case], segments.pieces.shapes()[segments.of_piece == case]
        valves = dict(zip(repairs.valve_ids[own], network.pipes.lines.at(marks.pipe[own], marks.along[own])))
    ((served, *nodes),) = outcome(repairs.basis, repairs.closures, np.array([case]))
    cut_off, short = (dict(zip(network.nodes.ids[own], network.xy[own])) for own in nodes)
    return Isolation(served, segments is not None, lines, valves, cut_off, short)
