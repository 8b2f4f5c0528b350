"""The design of a project, whole or step by step. Further keywords are settings and design options."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import pandas as pd

from ..documents.report.blocks import Report
from ..engine.design.chain import Design
from ..engine.design.results import design_results, variants_layer, work_out
from ..engine.tables.table import Results
from ..i18n import speaking
from . import frames
from .job import Result
from .project import ProjectJob


def _report_of(worked: Design, name: str) -> Report:
    from ..documents.report.content import build_report

    return build_report(worked, name)


def _step(
    step: str, project: Any, output: Any, options: dict[str, Any], report: Any = None, template: Any = None
) -> Result:
    job = ProjectJob(project, options, whole=step != "consumption")
    worked = work_out(step, job.tables, job.settings, job.log)
    with job.reporting(lambda name: _report_of(worked, name), report, template):
        result = job.finish(Results() if step == "report" else design_results(worked), output)
    result.figures.update({key: figure.value for key, figure in worked.working.figures.items()})
    return result


def design(
    project: str | Path,
    output: str | Path | None = None,
    *,
    report: str | Path | None = None,
    template: str | Path | None = None,
    language: str | None = None,
    **options: Any,
) -> Result:
    """Every step. Writes the designed project to `output` and the report to `report`, if given."""
    with speaking(language):
        return _step("design", project, output, options, report, template)


def report(
    project: str | Path,
    output: str | Path,
    *,
    template: str | Path | None = None,
    language: str | None = None,
    **options: Any,
) -> Result:
    """Writes the report, with the diameters as they stand, as .docx, .html or .xlsx."""
    with speaking(language):
        return _step("report", project, None, options, output, template)


def consumption(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """Daily, yearly and hourly use, and the pump steps."""
    return _step("consumption", project, output, options)


def fires(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """The design fires, placed if the pipes have diameters."""
    return _step("fires", project, output, options)


def diameters(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """New diameters for the pipes that are not locked."""
    return _step("diameters", project, output, options)


def design_cases(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """Every case, with the diameters as they stand."""
    return _step("designcases", project, output, options)


def tower(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """The tower's volume, height and levels."""
    return _step("tower", project, output, options)


def reservoirs(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """The reservoirs' volume and levels."""
    return _step("reservoirs", project, output, options)


def conduits(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """The conduits' diameter and cross-connections."""
    return _step("conduits", project, output, options)


def pumps(project: str | Path, output: str | Path | None = None, **options: Any) -> Result:
    """The pumps' duty points and number."""
    return _step("pumps", project, output, options)


def compare_variants(projects: Iterable[str | Path], **options: Any) -> pd.DataFrame:
    """The discounted cost of each project, the cheapest first."""
    jobs = {str(project): ProjectJob(project, options) for project in projects}
    layer = variants_layer({name: work_out("costs", job.tables, job.settings, job.log) for name, job in jobs.items()})[
        0
    ]
    return frames.new_frame(layer, None)
