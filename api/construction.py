"""Fittings, wells and working drawings. Further keywords are settings, such as `hydrant_spacing`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ..documents.construction.drawing_set import drawing_set, writing_set
from ..documents.report.construction_sections import construction_report
from ..documents.sheet_form import Form
from ..engine import fields as f
from ..engine.construction.project import detail
from ..engine.construction.works import Construction
from ..engine.findings import refusal
from ..engine.settings import Settings
from ..engine.tables.table import Results
from ..i18n import tr
from .job import Fields, Job, Result
from .project import ProjectJob

_OBSTACLES = {schema.name: schema for schema in (f.BUILDINGS, f.UTILITIES, *f.OBSTACLE_LAYERS)}


def _by_schema(obstacles: Mapping[str, Any] | None) -> dict[f.Schema, Any]:
    for name in set(obstacles or ()) - set(_OBSTACLES):
        cause = tr("{field} cannot be “{value}”", field="obstacles", value=name)
        raise refusal("", cause, tr("Choose one of: {names}.", names=", ".join(_OBSTACLES)))
    return {_OBSTACLES[name]: layer for name, layer in (obstacles or {}).items()}


def fittings(
    nodes: Any,
    pipes: Any,
    zones: Any = None,
    *,
    kept: Any = None,
    obstacles: Mapping[str, Any] | None = None,
    dem: Any = None,
    report: str | Path | None = None,
    fields: Fields | None = None,
    **settings: Any,
) -> Result:
    """`kept` is the fittings of an earlier run. `obstacles` are layers by name: "buildings", "utilities", "rivers"…"""
    job = Job({f.NODES: nodes, f.PIPES: pipes, f.ZONES: zones, f.FITTINGS: kept} | _by_schema(obstacles), fields)
    built = Construction(job.tables, job.terrain(dem, 1.0), Settings().changed(**settings), job.log)
    results = built.add_to(Results())
    with job.reporting(partial(construction_report, built, results), report, None):
        return job.result(results, f.FITTINGS)


def drawings(
    project: str | Path,
    folder: str | Path,
    output: str | Path | None = None,
    *,
    obstacles: Mapping[str, Any] | None = None,
    dem: Any = None,
    route: str | Sequence[str] = "",
    scale: float = 0,
    form: Form | None = None,
    report: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Writes the whole set of sheets into the folder and, with `output`, the project with its fittings."""
    job = ProjectJob(project, settings, more=_by_schema(obstacles))
    detailed = detail(job.tables, job.terrain(dem, 1.0), job.settings, job.log)
    sets = drawing_set(detailed, form or Form(project=job.path.stem), scale, route)
    with (
        job.reporting(partial(construction_report, detailed.built, detailed.results), report, None),
        writing_set(sets, detailed, Path(folder), job.path.stem),
    ):
        return job.finish(detailed.results, output)
