"""What if: a fire at every node, every pipe out, the cheapest diameters. Further keywords are settings."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any

from ..documents.report.study_sections import fire_report, outage_report
from ..engine import fields as f
from ..engine.findings import refusal
from ..engine.norms.limits import LEAST_SHARE, MIN_FREE_HEAD
from ..engine.studies import cheapest, steps
from ..engine.studies.fires import Fire
from ..i18n import tr
from .job import Result
from .project import ProjectJob


def _check_positive(**numbers: float | None) -> None:
    for name, value in numbers.items():
        if value is not None and not 0 < value < math.inf:
            raise refusal(
                "", tr("the setting {name} cannot be “{value}”", name=name, value=value), tr("Must be above zero.")
            )


def fire_flow(
    project: str | Path,
    flow: float,
    *,
    min_head: float = MIN_FREE_HEAD,
    max_velocity: float | None = None,
    available: bool = False,
    hydrants: Any = None,
    hour: float = 0,
    report: str | Path | None = None,
    **settings: Any,
) -> Result:
    """A fire of `flow` L/s at every node, and at every hydrant. The results are in `nodes` and `fire_hydrants`."""
    _check_positive(flow=flow, max_velocity=max_velocity)
    job, fire = (
        ProjectJob(project, settings, more={f.HYDRANTS: hydrants}),
        Fire(flow / 1000, min_head, max_velocity or math.inf, available),
    )
    results = steps.fire_flow(job.tables, job.settings, fire, hour, job.log)
    with job.reporting(partial(fire_report, fire, results, job.log), report, None):
        return job.finish(results, None)


def outages(
    project: str | Path,
    *,
    min_share: float = LEAST_SHARE,
    valves: Any = None,
    hour: float = 0,
    report: str | Path | None = None,
    **settings: Any,
) -> Result:
    """Each pipe, or each segment between `valves`, shut in turn. The results are in `pipes` and `outage_segments`."""
    job = ProjectJob(project, settings, more={f.GATES: valves})
    results = steps.outages(job.tables, job.settings, min_share, hour, job.log)
    with job.reporting(partial(outage_report, min_share, results, job.log), report, None):
        return job.finish(results, None)


def optimize(
    project: str | Path,
    catalogue: Any,
    output: str | Path | None = None,
    *,
    min_head: float | None = None,
    max_velocity: float | None = None,
    seconds: float = 60,
    seed: int = 0,
    hour: float = 0,
    **settings: Any,
) -> Result:
    """The cheapest diameters of a table with `diameter_mm` and `cost_per_m`. The "cost" is in `figures`."""
    _check_positive(seconds=seconds, max_velocity=max_velocity)
    job, limits = (
        ProjectJob(project, settings, more={f.PRICE_LIST: catalogue}),
        cheapest.Limits(min_head, max_velocity, hour),
    )
    return job.finish(cheapest.optimize(job.tables, job.settings, limits, seconds, seed, job.log), output)
