"""A building's supply and drainage, and sewers. Further keywords are settings, such as `system` or `least_dn`."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any

from ..documents.axonometry import scheme as draw_scheme
from ..documents.drawing import Sheet
from ..documents.report import building_sections as reports
from ..documents.sewer_profile import sewer_profiles
from ..documents.sheet_form import Form
from ..documents.sheets import drafting
from ..engine import fields as f
from ..engine.building.drainage import drainage
from ..engine.building.loads import Loads
from ..engine.building.supply import Supply
from ..engine.settings import Settings
from ..engine.sewer.design import Sewer
from ..engine.sewer.manholes import Manholes
from .job import Fields, Job, Result

File = Any  # a path, or None


def _drawing(job: Job, draw: Callable[[Form], list[Sheet]], form: Form, path: File) -> AbstractContextManager[None]:
    return drafting(partial(draw, form), Path(path), job.log) if path else nullcontext()


def building_loads(users: Any, *, user_groups: Any = None, report: File = None, **settings: Any) -> Result:
    """From a table of `consumer` and `users`. Gives `loads`; the heat is in `figures`."""
    job = Job({f.BUILDING_USERS: users, f.USER_GROUPS: user_groups}, None)
    loads = Loads(job.tables, Settings().changed(**settings), job.log)
    with job.reporting(partial(reports.loads_report, loads), report, None):
        return job.result(loads.results())


def building_supply(
    nodes: Any,
    pipes: Any,
    *,
    user_groups: Any = None,
    pipe_catalogue: Any = None,
    report: File = None,
    scheme: File = None,
    form: Form | None = None,
    fields: Fields | None = None,
    **settings: Any,
) -> Result:
    """Gives `nodes`, `pipes` and `loads`, and "peak_flow", "required_head" and "meter_dn" in `figures`."""
    job = Job(
        {
            f.BUILDING_NODES: nodes,
            f.BUILDING_PIPES: pipes,
            f.USER_GROUPS: user_groups,
            f.PIPE_CATALOGUE: pipe_catalogue,
        },
        fields,
    )
    supply = Supply(job.tables, Settings().changed(**settings), job.log)
    results = supply.results()
    with (
        _drawing(job, partial(draw_scheme, supply), form or Form("A3"), scheme),
        job.reporting(partial(reports.supply_report, supply, results), report, None),
    ):
        return job.result(results, f.BUILDING_NODES, f.BUILDING_PIPES)


def building_drainage(
    stacks: Any = None,
    drains: Any = None,
    roofs: Any = None,
    *,
    user_groups: Any = None,
    report: File = None,
    **settings: Any,
) -> Result:
    """Gives those of `stacks`, `drains` and `roofs` that it is given."""
    job = Job({f.STACKS: stacks, f.DRAINS: drains, f.ROOFS: roofs, f.USER_GROUPS: user_groups}, None)
    results = drainage(job.tables, Settings().changed(**settings), job.log)
    with job.reporting(partial(reports.drainage_report, job.tables, results, job.log), report, None):
        return job.result(results, *(schema for schema in f.DRAINAGE if schema.name in results.columns))


def sewer(
    nodes: Any,
    pipes: Any,
    zones: Any = None,
    *,
    user_groups: Any = None,
    dem: Any = None,
    report: File = None,
    profile: File = None,
    form: Form | None = None,
    fields: Fields | None = None,
    **settings: Any,
) -> Result:
    """Gives `nodes`, `pipes` and `sewer_manholes`."""
    job = Job({f.SEWER_NODES: nodes, f.SEWER_PIPES: pipes, f.SEWER_ZONES: zones, f.USER_GROUPS: user_groups}, fields)
    manholes = Manholes(Sewer(job.tables, job.terrain(dem, 1.0), Settings().changed(**settings), job.log))
    results = manholes.add_to(manholes.sewer.results())
    with (
        _drawing(job, partial(sewer_profiles, manholes), form or Form("A2"), profile),
        job.reporting(partial(reports.sewer_report, manholes.sewer, results), report, None),
    ):
        return job.result(results, f.SEWER_NODES, f.SEWER_PIPES)
