"""A project at work over time, and EPANET files. Further keywords are settings and options."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
import pyproj

from ..documents.epanet.reading import read_inp
from ..documents.epanet.writing import write_inp
from ..documents.files import refuse_to_replace
from ..engine import fields as f
from ..engine import simulation
from ..engine.findings import Log, refusal
from ..engine.operation.units import FLOWS
from ..engine.settings import Settings
from ..engine.tables.plane import Plane
from ..engine.tables.table import NewLayer, Results
from ..i18n import tr
from . import frames
from .job import Result, reported
from .project import ProjectJob, write_project


def simulate(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """One instant, or `hours`. The pumps' "energy" and "energy_cost" are in `figures`."""
    job = ProjectJob(project, options)
    return job.finish(
        simulation.simulate(job.tables, job.settings, [x.name for x in f.DERIVED_LAYERS], job.log), output
    )


def _new_project(
    output: str | Path,
    made: Iterable[NewLayer],
    plane: Plane,
    settings: Settings,
    log: Log,
    kept: Mapping[f.Schema, pd.DataFrame],
) -> Result:
    layers = {layer.schema: frames.new_frame(layer, plane) for layer in made} | dict(kept)
    write_project(None, Path(output), layers, settings)
    return reported(Result({schema.name: frame for schema, frame in layers.items()}, "", log.notes, log.findings), log)


def import_inp(source: str | Path, output: str | Path, crs: Any = None) -> Result:
    """Writes a project made from an EPANET input file."""
    try:
        crs = None if crs is None else frames.on_earth(pyproj.CRS(crs))
    except pyproj.exceptions.CRSError:
        raise refusal("", tr("the CRS “{crs}” is unknown", crs=crs), tr("Give one such as EPSG:32635.")) from None
    imported = read_inp(Path(source), log := Log())
    plane = Plane(frames.transform, None, imported.checked_crs(crs, frames.transform, log))
    return _new_project(output, imported.layers, plane, imported.settings, log, {})


def export_inp(project: str | Path, output: str | Path, *, units: str = "", **options: Any) -> Result:
    """Writes an EPANET input file, in `units` such as "LPS" or "GPM"; by default, in those it was imported from."""
    if units and units.upper() not in FLOWS:
        cause = tr("the setting {name} cannot be “{value}”", name="units", value=units)
        raise refusal("", cause, tr("Choose one of: {names}.", names=", ".join(FLOWS)))
    job = ProjectJob(project, options)
    write_inp(Path(output), job.tables, job.settings, job.plane, job.log, units)
    return job.result(Results())


def design_model(project: str | Path, output: str | Path, **options: Any) -> Result:
    """Writes a new project in which the design's reservoirs, pumps, conduits and tower are elements."""
    refuse_to_replace(Path(output), {Path(project).resolve()})
    job = ProjectJob(project, options)
    works = simulation.design_model(job.tables, job.settings, job.log)
    kept = {schema: job.frames[schema.name] for schema in (f.PIPE_CATALOGUE,) if schema.name in job.frames}
    return _new_project(output, works.layers(), job.plane, works.settings(), job.log, kept)


def pump_curves(project: str | Path, output: str | Path, pump: str = "", *, hour: float = 0, **options: Any) -> Result:
    """Draws the pump's and the system's curves. The operating point's "flow" and "head" are in `figures`."""
    from ..documents.charts import write_duty

    job = ProjectJob(project, options)
    duty = simulation.pump_duty(job.tables, job.settings, pump, hour, job.log)
    write_duty(duty, Path(output))
    flow, head = duty.point or (0.0, 0.0)
    return job.result(Results(figures={"flow": 1000 * flow, "head": head}))
