"""The steps, each on GeoDataFrames or on the paths of files. Inputs are never changed.

`fields` chooses fields by hand: ``{"nodes": {"elev": "OTM"}}``. Further keywords are `Settings`.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..documents.profile import SheetOptions, write_profile
from ..engine import fields as f
from ..engine import review, steps
from ..engine.network import building
from ..engine.profile import build_profile
from ..engine.settings import DEFAULT_TOLERANCE, Settings
from ..engine.tables.table import Results
from ..i18n import speaking
from .job import Fields, Job, Result

_ALL = [schema.name for schema in f.DERIVED_LAYERS]


def calculated_lengths(pipes: Any, zones: Any, *, fields: Fields | None = None, **settings: Any) -> Result:
    """Gives `pipes`, `lengths` and `sides`."""
    job = Job({f.PIPES: pipes, f.ZONES: zones}, fields)
    return job.result(steps.calculated_lengths(job.tables, Settings().changed(**settings), _ALL, job.log), f.PIPES)


def nodal_demands(
    nodes: Any, pipes: Any, zones: Any, buildings: Any = None, *, fields: Fields | None = None, **settings: Any
) -> Result:
    """Gives `nodes` and, unless the method is linear, `areas`."""
    job, chosen = (
        Job({f.NODES: nodes, f.PIPES: pipes, f.ZONES: zones, f.BUILDINGS: buildings}, fields),
        Settings().changed(**settings),
    )
    return job.result(steps.nodal_demands(job.tables, chosen, _ALL * (chosen.method != "linear"), job.log), f.NODES)


def balance(
    nodes: Any, pipes: Any, *, pipe_catalogue: Any = None, fields: Fields | None = None, **settings: Any
) -> Result:
    """Gives `nodes`, `pipes`, `loops`, `head_contours` and `free_head_contours`."""
    job = Job({f.NODES: nodes, f.PIPES: pipes, f.PIPE_CATALOGUE: pipe_catalogue}, fields)
    return job.result(steps.balance(job.tables, Settings().changed(**settings), _ALL, job.log), f.NODES, f.PIPES)


def build_network(
    lines: Any,
    nodes: Any = None,
    *,
    dem: Any = None,
    dem_factor: float = 1.0,
    contours: Any = None,
    spot_heights: Any = None,
    tolerance: float = DEFAULT_TOLERANCE,
    join_crossings: bool = False,
    fields: Fields | None = None,
) -> Result:
    """Gives `nodes`, `pipes` and `repairs`."""
    job = Job({f.LINES: lines, f.NODES: nodes, f.CONTOURS: contours, f.SPOT_HEIGHTS: spot_heights}, fields)
    results = building.build_network(job.tables, tolerance, join_crossings, job.terrain(dem, dem_factor), job.log)
    results.layers["repairs"] = review.findings_layer(job.log.findings, job.tables)
    return job.result(results, f.NODES, f.PIPES)


def check_network(
    nodes: Any,
    pipes: Any,
    zones: Any = None,
    *,
    buildings: Any = None,
    pipe_catalogue: Any = None,
    fields: Fields | None = None,
    **settings: Any,
) -> Result:
    """Gives the list `findings`, and the same as the layer `places`. Faults of the network raise nothing."""
    job = Job(dict(zip(f.NETWORK_INPUTS, (nodes, pipes, zones, buildings, pipe_catalogue))), fields)
    chosen = Settings().changed(**settings)
    review.check_network(job.tables, chosen if "law" in settings else review.likely_law(job.tables, chosen), job.log)
    return job.result(Results(layers={"places": review.findings_layer(job.log.findings, job.tables)}), warn=False)


def profile(
    nodes: Any,
    pipes: Any,
    output: str | Path,
    route: str | list[Any] = "",
    *,
    cases: Any = None,
    dem: Any = None,
    dem_factor: float = 1.0,
    paper: str = "A3",
    horizontal_scale: float = 0,
    vertical_scale: float = 0,
    title: str = "",
    language: str | None = None,
    fields: Fields | None = None,
    **settings: Any,
) -> Result:
    """Writes the profile of a balanced network as .dxf, .pdf, .svg, .png or .csv."""
    job = Job({f.NODES: nodes, f.PIPES: pipes, f.CASE_NODES: cases}, fields)
    line = build_profile(job.tables, route, job.terrain(dem, dem_factor), Settings().changed(**settings), job.log)
    with speaking(language):
        write_profile(line, Path(output), SheetOptions(paper, horizontal_scale, vertical_scale, title), job.log)
    return job.result(Results())
