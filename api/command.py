"""The `watermains` command."""

from __future__ import annotations

import argparse
import io
import shutil
import sys
import warnings
from collections.abc import Sequence
from pathlib import Path

from ..documents.drawing import PAPERS
from ..documents.files import check_suffix, staged, write_csv
from ..documents.sheet_form import FORM_PAPERS, Form
from ..engine.design.options import MAIN_FIGURES
from ..engine.fields import NETWORK_INPUTS
from ..engine.findings import ERROR, WaterMainsError, describe, refusal
from ..engine.norms.limits import MIN_FREE_HEAD
from ..engine.operation.units import FLOWS
from ..engine.settings import LAWS, METHODS
from ..i18n import LANGUAGES, set_language, tr
from . import building, construction, design_steps, network, operation, project, studies
from .job import Result, WaterMainsWarning


def _calculate(options: argparse.Namespace) -> Result:
    chosen = {name: value for name in ("law", "method", "reach") if (value := getattr(options, name)) is not None}
    output = _beside(options, "-calculated.gpkg")
    return _written(project.calculate(options.project, output, **chosen), output)


def _design(options: argparse.Namespace) -> Result:
    output = _beside(options, "-designed.gpkg")
    result = design_steps.design(options.project, output, report=options.report, template=options.template)
    figures = result.design_figures.set_index("key")
    for _, row in figures.loc[[key for key in MAIN_FIGURES if key in figures.index]].iterrows():
        result.notes.append(f"{row['title']}: {row['value']:.2f} {row['unit'] or ''}")
    result.notes.extend(tr("Written: {path}", path=path) for path in (output, options.report) if path)
    return result


def _written(result: Result, output: Path) -> Result:
    result.notes.append(tr("Written: {path}", path=output))
    return result


def _beside(options: argparse.Namespace, ending: str) -> Path:
    return options.output or options.project.with_name(options.project.stem + ending)


def _simulate(options: argparse.Namespace) -> Result:
    output, chosen = _beside(options, "-simulated.gpkg"), {} if options.hours is None else {"hours": options.hours}
    return _written(operation.simulate(options.project, output, **chosen), output)


def _import(options: argparse.Namespace) -> Result:
    return _written(operation.import_inp(options.source, options.output, options.crs), options.output)


def _export(options: argparse.Namespace) -> Result:
    return _written(operation.export_inp(options.project, options.output, units=options.units), options.output)


def _with_table(result: Result, layer: str, output: Path) -> Result:
    check_suffix(output, (".csv",))
    table = result.layers[layer].drop(columns="geometry")
    with staged(output) as draft:
        write_csv(draft, list(table), table.astype(object).where(table.notna(), "").to_numpy().tolist(), 3)
    return _written(result, output)


def _fire_flow(options: argparse.Namespace) -> Result:
    chosen = {name: getattr(options, name) for name in ("min_head", "available", "report")}
    return _with_table(
        studies.fire_flow(options.project, options.flow, **chosen), "fire_nodes", _beside(options, "-fires.csv")
    )


def _outages(options: argparse.Namespace) -> Result:
    return _with_table(
        studies.outages(options.project, report=options.report), "outage_pipes", _beside(options, "-outages.csv")
    )


def _optimize(options: argparse.Namespace) -> Result:
    output = _beside(options, "-cheapest.gpkg")
    chosen = {name: getattr(options, name) for name in ("min_head", "max_velocity", "seconds", "seed")}
    return _written(studies.optimize(options.project, options.catalogue, output, **chosen), output)


def _drawings(options: argparse.Namespace) -> Result:
    chosen = {name: getattr(options, name) for name in ("dem", "route", "scale", "report")}
    form = Form(options.paper, options.project.stem)
    return _written(
        construction.drawings(options.project, options.folder, options.output, form=form, **chosen), options.folder
    )


def _building(options: argparse.Namespace) -> Result:
    read = project.read_project(options.project)
    layers = {name: read.layers.get(name) for name in ("nodes", "pipes", "user_groups", "pipe_catalogue")}
    return building.building_supply(
        **layers, report=options.report, scheme=options.sheets, **read.settings.as_keywords()
    )


def _sewer(options: argparse.Namespace) -> Result:
    read = project.read_project(options.project)
    layers = {name: read.layers.get(name) for name in ("nodes", "pipes", "zones", "user_groups")}
    return building.sewer(**layers, report=options.report, profile=options.sheets, **read.settings.as_keywords())


def _check(options: argparse.Namespace) -> Result:
    read = project.read_project(options.project)
    return network.check_network(
        **{name: frame for name, frame in read.layers.items() if name in [schema.name for schema in NETWORK_INPUTS]},
        fields=read.fields,
        **read.settings.as_keywords(),
    )


def _profile(options: argparse.Namespace) -> Result:
    # Calculated afresh, so that the profile never shows stale results.
    read, calculated = project.read_project(options.project), project.calculate(options.project)
    sheet = {name: getattr(options, name) for name in ("dem", "paper", "horizontal_scale", "vertical_scale")}
    drawn = network.profile(
        calculated.nodes,
        calculated.pipes,
        options.output,
        options.route,
        fields=read.fields,
        **sheet,
        **read.settings.as_keywords(),
    )
    notes = [*calculated.notes, tr("Written: {path}", path=options.output)]
    return Result({}, "", notes, calculated.findings + drawn.findings)


def _sample(options: argparse.Namespace) -> Result:
    if options.output.exists():
        raise refusal("", tr("the file “{path}” exists already", path=options.output), tr("Choose another name."))
    with staged(options.output) as draft:
        shutil.copyfile(project.sample_path("village" if options.village else options.name), draft)
    return Result({}, "", [tr("Written: {path}", path=options.output)], [])


def _parser() -> tuple[argparse.ArgumentParser, list[str]]:
    parser = argparse.ArgumentParser(prog="watermains", description="Calculates water supply projects without QGIS.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(action: object, name: str, summary: str, *, on_project: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.set_defaults(action=action)
        added.add_argument("--language", choices=LANGUAGES, default="en", help="of messages and sheets")
        if on_project:
            added.add_argument("project", type=Path, help="a project GeoPackage")
        return added

    calculate = command(_calculate, "calculate", "find lengths, demands, flows and heads (the default command)")
    calculate.add_argument("-o", "--output", type=Path, help="default: PROJECT-calculated.gpkg")
    calculate.add_argument("--law", choices=LAWS, help="default: the project's")
    calculate.add_argument("--method", choices=METHODS, help="default: the project's")
    calculate.add_argument("--reach", type=float, help="m; default: the project's")
    design = command(_design, "design", "design the supply, from residents to tower and pumps")
    design.add_argument("-o", "--output", type=Path, help="default: PROJECT-designed.gpkg")
    design.add_argument("--report", type=Path, help=".docx, .html or .xlsx")
    design.add_argument("--template", type=Path, help="of the report")
    simulate = command(_simulate, "simulate", "run pumps, tanks and valves for one instant or a period")
    simulate.add_argument("-o", "--output", type=Path, help="default: PROJECT-simulated.gpkg")
    simulate.add_argument("--hours", type=float, help="default: the project's")
    reading = command(_import, "importinp", "make a project from an EPANET file", on_project=False)
    reading.add_argument("source", type=Path, help=".inp")
    reading.add_argument("-o", "--output", type=Path, required=True, help=".gpkg")
    reading.add_argument("--crs", help="such as EPSG:32635")
    writing = command(_export, "exportinp", "write a project as an EPANET file")
    writing.add_argument("-o", "--output", type=Path, required=True, help=".inp")
    writing.add_argument("--units", choices=FLOWS, default="", help="default: as imported, else LPS")
    fires = command(_fire_flow, "fireflow", "put a fire at every node")
    fires.add_argument("flow", type=float, help="L/s")
    fires.add_argument("--min-head", type=float, default=MIN_FREE_HEAD, help="m")
    fires.add_argument("--available", action="store_true", help="find the flow available at the least head")
    for study in (fires, command(_outages, "outages", "shut each pipe or repair segment in turn")):
        study.add_argument("-o", "--output", type=Path, help=".csv; default: beside the project")
        study.add_argument("--report", type=Path, help=".docx, .html or .xlsx")
    optimize = command(_optimize, "optimize", "search for the cheapest diameters")
    optimize.add_argument("catalogue", type=Path, help="a table of diameter_mm and cost_per_m")
    optimize.add_argument("-o", "--output", type=Path, help="default: PROJECT-cheapest.gpkg")
    optimize.add_argument("--min-head", type=float, help="m; default: each node's required head")
    optimize.add_argument("--max-velocity", type=float, help="m/s")
    optimize.add_argument("--seconds", type=float, default=60)
    optimize.add_argument("--seed", type=int, default=0)
    drawings = command(_drawings, "drawings", "place fittings, and write the working drawings")
    drawings.add_argument("folder", type=Path, help="for the sheets")
    drawings.add_argument("-o", "--output", type=Path, help="the project with its fittings")
    drawings.add_argument("--report", type=Path, help=".docx, .html or .xlsx")
    drawings.add_argument("--dem", type=Path, help="a raster of ground levels")
    drawings.add_argument("--route", default="", help="of the profile; default: all streets")
    drawings.add_argument("--paper", choices=FORM_PAPERS, default="A1")
    drawings.add_argument("--scale", type=float, default=0, metavar="N", help="1:N; default: chosen to fit")
    for other in (
        command(_building, "buildingsupply", "write the report and scheme of a building's project"),
        command(_sewer, "sewer", "write the design table and profiles of a sewer's project"),
    ):
        other.add_argument("--report", type=Path, help=".docx, .html or .xlsx")
        other.add_argument("--sheets", type=Path, help=".dxf, .pdf, .svg or .png")
    command(_check, "check", "list every error and warning; the exit status is 1 if there are errors")
    profile = command(_profile, "profile", "calculate, and draw a longitudinal profile")
    profile.add_argument("-o", "--output", type=Path, required=True, help=".dxf, .pdf, .svg, .png or .csv")
    profile.add_argument("--route", default="", help="node ids with commas; default: the outer contour")
    profile.add_argument("--dem", type=Path, help="a raster of ground levels")
    profile.add_argument("--paper", choices=PAPERS, default="A3")
    for scale in ("--horizontal-scale", "--vertical-scale"):
        profile.add_argument(scale, type=float, default=0, metavar="N", help="1:N; default: chosen to fit")
    sample = command(_sample, "sample", "write the sample town", on_project=False)
    sample.add_argument("output", type=Path)
    sample.add_argument("--name", choices=("town", "streets", "village", "house", "sewer"), default="town")
    sample.add_argument("--village", action="store_true", help="the sample village instead")
    return parser, list(commands.choices)


def main(arguments: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if arguments is None else arguments)
    parser, commands = _parser()
    options = parser.parse_args(
        ["calculate", *words] if words and words[0] not in (*commands, "-h", "--help") else words
    )
    set_language(options.language)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page lacks some of our signs
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", WaterMainsWarning)
            result = options.action(options)
    except WaterMainsError as error:
        print(error, file=sys.stderr)
        return 1
    errors = [finding for finding in result.findings if finding.severity == ERROR]
    for note in result.notes:
        print(note)
    for title, findings in (
        (tr("Warning"), [x for x in result.findings if x.severity != ERROR]),
        (tr("Error"), errors),
    ):
        for line in describe(findings):
            print(f"{title}: {line}", file=sys.stderr)
    return 1 if errors else 0
