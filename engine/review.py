"""Every fault of a network at once, and breaches of the tracing rules, without calculating it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from ..i18n import tr
from . import fields as f
from .arrays import objects
from .findings import ERROR, WARNING, Finding, Log
from .hydraulics.balance import Problem
from .hydraulics.resistance import MILLIMETRES
from .network.routes import Paths, without_branches
from .norms import limits
from .operation.model import has_elements, read_model
from .settings import Settings
from .steps import read_project
from .tables.rows import Rows
from .tables.table import NewLayer, Table

_SLACK = 0.5  # m, so that a length at the limit passes in any CRS


def check_network(tables: Mapping[str, Table], settings: Settings, log: Log) -> None:
    """Leave the findings in the log."""
    problem = read_project(tables, settings, log)[0]
    if f.CURVES.name in tables and has_elements(problem) and not log.errors:
        read_model(problem, tables, settings, timed=True)
    log.progress(60)
    pipes = problem.network.pipes
    long = pipes.length > limits.MAX_PIPE_LENGTH + _SLACK
    pipes.rows.report(
        WARNING,
        long,
        tr("the pipe is longer than {limit:g} m", limit=limits.MAX_PIPE_LENGTH),
        tr("Put a node on it, unless it is a conduit that nobody draws from."),
        details=(tr("{length:.0f} m", length=length) for length in pipes.length[long]),
    )
    dn, bore = pipes.rows.numbers(f.DN), pipes.rows.numbers(f.D_INNER)
    size = np.where(np.isnan(dn), bore, dn) * MILLIMETRES[settings.diameter_unit]
    pipes.rows.warn(
        size.round(3) < settings.min_diameter,
        tr("the diameter is under the least allowed, {limit:g} mm", limit=settings.min_diameter),
        tr("Enlarge it, or lower the limit: villages allow 75 mm."),
    )
    _check_dead_ends(problem)


def _check_dead_ends(problem: Problem) -> None:
    network, feeding = problem.network, problem.feeding
    usable = network.joined & (network.pipes.length > 0)
    looped = without_branches(network, usable)[0]
    feeds = ~np.isnan(feeding.datum) | (feeding.supply != 0)
    roots = np.concatenate([network.start[looped], network.end[looped], np.flatnonzero(feeds)])
    if len(roots) == 0:
        return
    depth = Paths(network, usable).distances(np.unique(roots))
    tips = (network.degree() == 1) & np.isfinite(depth) & (depth > limits.MAX_DEAD_END + _SLACK)
    pipe = np.flatnonzero(usable & (tips[network.start] | tips[network.end]))
    tip = np.where(tips[network.end[pipe]], network.end[pipe], network.start[pipe])
    network.pipes.rows.report(
        WARNING,
        pipe,
        tr("the pipe ends a dead end longer than {limit:g} m", limit=limits.MAX_DEAD_END),
        tr("Close it into a loop, or provide fire water at its end."),
        details=(tr("{length:.0f} m, to node {node}", length=depth[n], node=network.nodes.ids[n]) for n in tip),
    )


def likely_law(tables: Mapping[str, Table], settings: Settings) -> Settings:
    """For a check with no law named: pipes that have a roughness and no material are meant for EPANET's laws."""
    rows = Rows(tables["pipes"], f.PIPES, Log())
    roughness = rows.numbers(f.ROUGHNESS)
    if rows.source(f.MATERIAL) or np.isnan(roughness).all():
        return settings
    return replace(settings, law="hazen_williams" if np.nanmedian(roughness) > 30 else "darcy_weisbach")


def findings_layer(findings: list[Finding], tables: Mapping[str, Table]) -> NewLayer:
    """Errors first. A finding with no place of its own stands in the middle of the network."""
    findings = sorted(findings, key=lambda finding: (finding.severity != ERROR, finding.severity != WARNING))
    drawn = [shapely.get_coordinates(table.shapes) for table in tables.values() if table.shapes is not None]
    middle = next((tuple(np.median(xy, axis=0)) for xy in drawn if len(xy)), (0.0, 0.0))
    columns = {
        f.SEVERITY: [finding.severity for finding in findings],
        f.LAYER: [finding.layer for finding in findings],
        f.FEATURE: [finding.feature for finding in findings],
        f.CAUSE: [finding.cause + (f" ({finding.detail})" if finding.detail else "") for finding in findings],
        f.REMEDY: [finding.remedy for finding in findings],
    }
    places = np.array([finding.place or middle for finding in findings]).reshape(-1, 2)
    return NewLayer(f.FINDINGS, {field: objects(cells) for field, cells in columns.items()}, shapely.points(places))
