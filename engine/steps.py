"""The calculations as users run them, tables in and results out. Processing and the API both call these.

Each takes its tables by their schema's name, with geometry on the plane, and the names of the derived
layers that are wanted. Each reads all its input before it stops, so that one message names every fault.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from . import fields as f
from .arrays import Flags, Floats, objects
from .demand import sides
from .demand.allocation import Allocation, allocate, areas_layer
from .demand.zones import Zones, read_zones
from .findings import Log, refusal
from .fingerprint import fingerprint
from .hydraulics import balance as hydraulics
from .hydraulics.catalogue import read_catalogue
from .hydraulics.feeding import read_feeding, read_known_levels
from .hydraulics.resistance import read_losses
from .network import contours
from .network.checks import check_drawing
from .network.loops import loops_layer
from .network.model import Network, Pipes
from .network.reading import end_columns, ground_levels, read_network, read_pipes
from .norms.limits import MIN_FREE_HEAD
from .operation.model import Model, has_elements, read_model
from .operation.period import Moment, Operation
from .operation.results import as_balance, element_columns
from .operation.tanks import tank_levels
from .operation.troubles import Troubles
from .settings import Settings
from .tables.rows import Rows
from .tables.table import NewLayer, Results, Table

Tables = Mapping[str, Table]


@dataclass(frozen=True)
class _Loads:
    """What the nodes draw (m³/s) and the free head that they need (m)."""

    demand: Floats
    required: Floats
    own_required: Flags


@dataclass(frozen=True)
class Zoning:
    zones: Zones
    stretches: sides.Stretches
    allocation: Allocation


def calculated_lengths(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    pipes, zones = read_pipes(tables["pipes"], log), read_zones(tables["zones"], log)
    log.progress(40)
    stretches = sides.built_stretches(pipes, zones, settings.reach)
    log.raise_errors()
    log.progress(65)
    results = Results(shapes={"pipes": pipes.shapes})
    results.extend(f.PIPES, pipes.rows.id_column())
    add_lengths(results, pipes, zones, stretches, wanted)
    return results


def nodal_demands(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    network, results = open_network(tables, settings, log)
    zoning = _zoning(network, tables, settings, log)
    _allocated_loads(network, zoning, results)
    log.raise_errors()
    if f.AREAS.name in wanted:
        results.add(areas_layer(zoning.allocation, network, zoning.zones))
    return results


def balance(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    network, results = open_network(tables, settings, log)
    problem = _problem(network, _given_loads(network.nodes, results, keep_allocated=True), tables, settings, results)
    add_balance(results, problem, _solved(problem, tables, settings, results), settings, wanted)
    return results


def calculate(tables: Tables, settings: Settings, wanted: Collection[str], log: Log) -> Results:
    """Lengths, demands and balance. With no zones, the nodes' own demands are balanced."""
    problem, zoning, results = read_project(tables, settings, log)
    add_balance(results, problem, _solved(problem, tables, settings, results), settings, wanted)
    complete_project(results, problem.network, zoning, tables, settings, wanted)
    return results


def complete_project(
    results: Results,
    network: Network,
    zoning: Zoning | None,
    tables: Tables,
    settings: Settings,
    wanted: Collection[str],
) -> None:
    """Add the lengths and the stamp, and empty whatever an earlier run would leave out of date."""
    if zoning:
        add_lengths(results, network.pipes, zoning.zones, zoning.stretches, wanted)
        if f.AREAS.name in wanted and settings.method != "linear":
            results.add(areas_layer(zoning.allocation, network, zoning.zones))
    else:
        results.extend(f.PIPES, {f.LEN_CALC: np.full(len(network.start), np.nan)})
    stamp = fingerprint(tables, settings)
    results.extend(f.NODES, {f.STAMP: np.full(len(network.xy), stamp, dtype=object)})
    changed = set(network.nodes.texts(f.STAMP).tolist()) not in ({stamp}, {""})
    outdated = f.LATER_RESULTS if changed else ()
    for schema in (*(schema for schema in f.DERIVED_LAYERS if schema.name in wanted), *outdated):
        results.layers.setdefault(schema.name, NewLayer.empty(schema))


def read_project(
    tables: Tables, settings: Settings, log: Log, *, timed: bool = False
) -> tuple[hydraulics.Problem, Zoning | None, Results]:
    """Read all that `calculate` needs, leaving every fault in the log. In a `timed` run, a shut link may open."""
    network, results = open_network(tables, settings, log)
    zoning = _zoning(network, tables, settings, log) if len(tables.get("zones") or ()) else None
    if zoning:
        loads = _allocated_loads(network, zoning, results)
    else:
        loads = _given_loads(network.nodes, results, keep_allocated=False)
    return _problem(network, loads, tables, settings, results, timed=timed), zoning, results


def open_network(tables: Tables, settings: Settings, log: Log) -> tuple[Network, Results]:
    if settings.option("purpose") != "town":
        raise refusal("", tr("this works on a town's water network"), tr("Use “Calculate” for a building or a sewer."))
    network = read_network(tables["nodes"], tables["pipes"], log, to_scale=not settings.from_epanet)
    log.progress(33)
    if not settings.from_epanet:
        check_drawing(network)
    log.progress(36)
    results = Results(shapes={"nodes": network.nodes.shapes, "pipes": network.pipes.shapes})
    results.extend(f.NODES, network.nodes.id_column())
    results.extend(f.PIPES, network.pipes.rows.id_column())
    return network, results


def _zoning(network: Network, tables: Tables, settings: Settings, log: Log) -> Zoning:
    zones = read_zones(tables["zones"], log)
    return zoning_of(network, zones, np.nan_to_num(zones.values(f.ZONE_FLOW, required=True)) / 1000, tables, settings)


def zoning_of(network: Network, zones: Zones, flows: Floats, tables: Tables, settings: Settings) -> Zoning:
    stretches = sides.built_stretches(network.pipes, zones, settings.reach)
    zones.rows.log.progress(40)
    allocation = allocate(network, zones, stretches, settings.method, tables.get("buildings"), flows)
    zones.rows.log.progress(44)
    return Zoning(zones, stretches, allocation)


def add_lengths(
    results: Results, pipes: Pipes, zones: Zones, stretches: sides.Stretches, wanted: Collection[str]
) -> None:
    total = np.bincount(stretches.pipe, stretches.calculated_lengths(pipes), len(pipes.length))
    results.extend(f.PIPES, {f.LEN_CALC: total, f.LEN_USED: np.where(pipes.is_pipe, pipes.length, np.nan)})
    if f.LENGTHS.name in wanted:
        results.add(sides.lengths_layer(stretches, pipes, zones))
    if f.SIDES.name in wanted:
        results.add(sides.sides_layer(stretches, pipes, zones))


def required_heads(nodes: Rows, default: Floats, results: Results) -> tuple[Floats, Flags]:
    given = nodes.numbers(f.HEAD_REQ)
    own = ~np.isnan(given) & ~nodes.filled_earlier(f.HEAD_REQ)
    required = np.where(own, given, np.nan_to_num(default, nan=MIN_FREE_HEAD))
    results.extend(f.NODES, nodes.fill(f.HEAD_REQ, required, ~own))
    return required, own


def _allocated_loads(network: Network, zoning: Zoning, results: Results) -> _Loads:
    nodes = network.nodes
    path = 1000 * zoning.allocation.path_flows(len(nodes))
    demand = path + np.nan_to_num(nodes.numbers(f.Q_POINT))
    typed = np.where(nodes.filled_earlier(f.DEMAND), np.nan, nodes.numbers(f.DEMAND))
    nodes.warn(
        (typed != 0) & (np.abs(typed - demand) > 1e-6),
        tr("the typed demand is replaced by the calculated one"),
        tr("To add a draw of your own, put it in q_point."),
    )
    results.extend(f.NODES, {f.Q_PATH: path})
    results.extend(f.NODES, nodes.fill(f.DEMAND, demand, np.ones(len(nodes), dtype=bool), in_place=False))
    nodes.log.note(tr("Nodal demands add up to {total:.2f} L/s.", total=demand.sum()))
    by_storeys = zoning.allocation.required_heads(len(nodes), zoning.zones)
    return _Loads(demand / 1000, *required_heads(nodes, by_storeys, results))


def _given_loads(nodes: Rows, results: Results, *, keep_allocated: bool) -> _Loads:
    """`demand` as it stands, else `q_point`. What zones gave in an earlier run is kept only on request."""
    given, path, point = nodes.numbers(f.DEMAND), nodes.numbers(f.Q_PATH), np.nan_to_num(nodes.numbers(f.Q_POINT))
    ours = np.isnan(given) | nodes.filled_earlier(f.DEMAND)
    allocated = ours & ~np.isnan(given) & ~np.isnan(path) & keep_allocated
    demand = np.where(ours & ~allocated, point, given)
    nodes.warn(
        (allocated & (np.abs(path + point - demand) > 1e-4)) | (~ours & (point > 0) & (demand < point - 1e-4)),
        tr("demand, which is used, does not include the present q_point"),
        tr("Run “Nodal demands” again, or correct demand."),
    )
    if not demand.any() and len(nodes):
        nodes.warn(None, tr("no node draws water"), tr("Run “Nodal demands” first, or fill in demand."))
    results.extend(f.NODES, nodes.fill(f.DEMAND, demand, ours))
    if not keep_allocated:
        results.extend(f.NODES, {f.Q_PATH: np.where(ours, 0.0, np.nan)})
    earlier = nodes.numbers(f.HEAD_REQ) if keep_allocated else np.full(len(nodes), np.nan)
    return _Loads(demand / 1000, *required_heads(nodes, earlier, results))


def _problem(
    network: Network, loads: _Loads, tables: Tables, settings: Settings, results: Results, *, timed: bool = False
) -> hydraulics.Problem:
    nodes = network.nodes
    losses = read_losses(network.pipes, read_catalogue(tables.get(f.PIPE_CATALOGUE.name), nodes.log), settings)
    level, preserved = read_known_levels(nodes)
    results.extend(f.NODES, preserved)
    ground, kind = ground_levels(nodes), nodes.choices(f.KIND)
    in_tanks = tank_levels(nodes, kind == "tower", ground)
    level = np.where(np.isnan(in_tanks), level, in_tanks)
    is_open = network.pipes.is_open | (timed and not np.isnan(level).all())
    # A reservoir serves nobody where it stands, so it needs no free head.
    reservoir = ~np.isnan(level) & ((loads.demand == 0) | (kind != "junction")) & ~loads.own_required
    no_ground = np.isnan(ground) & nodes.blank(f.ELEV)
    nodes.require(f.ELEV, no_ground & np.isnan(level))
    nodes.warn(
        no_ground & ~np.isnan(level),
        tr("no ground level, so it gets no free head"),
        tr("Fill in the field {field}.", field=f.ELEV.name),
    )
    feeding = read_feeding(network, kind, is_open, loads.demand, level)
    return hydraulics.Problem(
        network,
        losses,
        network.pipes.is_open,
        feeding,
        loads.demand,
        ground,
        loads.required,
        ~reservoir,
        ~np.isnan(in_tanks),
    )


def _solved(problem: hydraulics.Problem, tables: Tables, settings: Settings, results: Results) -> hydraulics.Balance:
    """With demands as they stand, and pumps, valves and tanks as they are at the start."""
    nodes, pipes = problem.network.nodes, problem.network.pipes
    if not has_elements(problem):
        nodes.log.raise_errors()
        if nodes.source(f.Q_DRAWN):  # from a simulation
            results.extend(f.NODES, {f.Q_DRAWN: 1000 * problem.demand})
            results.extend(f.PIPES, {f.RUN_STATE: objects(["closed", "open"])[pipes.is_open.astype(int)]})
        return hydraulics.balance(problem, settings)
    model = read_model(problem, tables, settings.changed(demand_model=None), timed=False)
    nodes.log.raise_errors()
    nodes.log.note(tr("Patterns and controls are not applied here. “Simulate” applies them."))
    operation = Operation(model)
    troubles = Troubles(operation.hydraulics.layout)
    troubles.add(moment := next(operation.moments(0)))
    troubles.warn(operation.overdrawn)
    return add_instant(results, model, moment)


def add_instant(results: Results, model: Model, moment: Moment) -> hydraulics.Balance:
    solved = as_balance(model, moment)
    for schema, columns in zip((f.NODES, f.PIPES), element_columns(model, moment, solved)):
        results.extend(schema, columns)
    return solved


def add_balance(
    results: Results,
    problem: hydraulics.Problem,
    solved: hydraulics.Balance,
    settings: Settings,
    wanted: Collection[str],
) -> None:
    network = problem.network
    results.extend(f.NODES, hydraulics.node_columns(problem, solved, settings))
    results.extend(f.PIPES, end_columns(network) | hydraulics.pipe_columns(problem, solved))
    results.dictating_node = network.nodes.ids[solved.dictating[0]] if len(solved.dictating) else ""
    is_open = problem.is_open if (state := results.columns["pipes"].get(f.RUN_STATE)) is None else state != "closed"
    add_maps(results, network, is_open, solved.loss, solved.head, problem.ground, settings, wanted)


def add_maps(
    results: Results,
    network: Network,
    is_open: Flags,
    loss: Floats,
    head: Floats,
    ground: Floats,
    settings: Settings,
    wanted: Collection[str],
) -> None:
    """Loops and contours."""
    if f.LOOPS.name in wanted:
        results.add(loops_layer(network, is_open, loss))
    network.nodes.log.progress(72)
    surfaces = {f.HEAD_CONTOURS: head, f.FREE_HEAD_CONTOURS: head - ground}
    if chosen := [schema for schema in surfaces if schema.name in wanted]:
        triangles = contours.triangulate(network, ~np.isnan(head))
        for schema in chosen:
            results.add(contours.contours_layer(schema, network.xy, triangles, surfaces[schema], settings.contour_step))
