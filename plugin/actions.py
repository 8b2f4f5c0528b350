"""Every action of the panel, the menu and the toolbar: its title, what it does, and where it applies."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu

from ..engine.base import fields as f
from ..engine.building import options as building
from ..engine.construction import options as construction
from ..engine.design import options as design
from ..engine.operation import options as operation
from ..engine.projects import options as general
from ..engine.sewer import options as sewer
from ..i18n import tr
from ..jobs import GROUPS, JOBS
from ..jobs.parameters import TABLES
from ..styles import icon_path
from .choices_dialog import edit_choices
from .tables_menu import open_table

if TYPE_CHECKING:
    from .desktop import Desktop

ALWAYS, ANY, TOWN, OTHER = None, ("town", "building", "sewer"), ("town",), ("building", "sewer")
Entry = tuple[str, Callable[[], object], Any]  # the title, the handler, and the purposes of project that it suits

_QGIS_ICONS = {
    "plan": "/mActionAddRasterLayer.svg",
    "save": "/mActionSaveAllEdits.svg",
    "settings": "/mActionOptions.svg",
    "choices": "/mActionOptions.svg",
    "options": "/mActionOptions.svg",
    "tables": "/mActionOpenTable.svg",
    "documents": "/mActionFilePrint.svg",
    "laying": "/mActionOptions.svg",
    "timing": "/mActionOptions.svg",
    "curves": "/mActionOpenTable.svg",
    "play": "/mActionPlay.svg",
}
_DESIGN_TABLES = (f.CONSUMERS, f.ZONES, f.CASES, f.DAY_PATTERNS, f.PUMP_CATALOGUE, f.PIPE_CATALOGUE, *f.NORM_TABLES)
_DESIGN_RESULTS = (f.FIGURES, f.CHECKS, f.DAILY_USE, f.HOURLY_USE)
_OTHER_TABLES = (f.NODES, f.PIPES, f.ZONES, f.USER_GROUPS, *f.DRAINAGE)


def entries(desktop: Desktop) -> dict[str, Entry]:
    iface, session, projects, dialogs, use = (
        desktop.iface,
        desktop.session,
        desktop.projects,
        desktop.dialogs,
        desktop.use,
    )

    def choices(title: str, pages: dict[str, str], options: Any, purposes: Any = TOWN) -> Entry:
        return title, partial(edit_choices, title, pages, options, session, iface.mainWindow()), purposes

    def other_choices() -> None:
        own = building if session.purpose == "building" else sewer
        choices(tr("Design choices"), own.PAGES, own.OPTIONS)[1]()

    def run(job: str) -> None:
        desktop.calculation.run(job)

    def write(job: str) -> None:
        desktop.calculation.ask_to_write(job)

    def bring(schema: f.Schema) -> None:
        desktop.calculation.ask_to_import(schema)

    def jobs(action: Callable[[str], object], purposes: Any, *names: str) -> dict[str, Entry]:
        return {name: (tr(JOBS[name].title), partial(action, name), purposes) for name in names}

    imports = {tr("Import from CSV or XLSX: {table}", table=tr(x.label)): partial(bring, x.schema) for x in TABLES}
    return {
        "sample": (tr("Sample town"), projects.open_sample, ALWAYS),
        "village": (tr("Sample village"), partial(projects.open_sample, "village"), ALWAYS),
        "house": (tr("Sample house"), partial(projects.open_sample, "house"), ALWAYS),
        "sewer": (tr("Sample sewer"), partial(projects.open_sample, "sewer"), ALWAYS),
        **jobs(dialogs.make_project, ALWAYS, "newbuilding"),
        **jobs(partial(dialogs.make_project, CRS="ProjectCrs"), ALWAYS, "newsewer"),
        "newproject": (tr("New project"), projects.ask_to_create, ALWAYS),
        "openproject": (tr("Open project"), projects.ask_to_open, ALWAYS),
        "adopt": (tr("Adopt layers"), projects.ask_to_adopt, ALWAYS),
        **jobs(partial(dialogs.open, parameters={}), ALWAYS, "buildnetwork"),
        "plan": (tr("Add plan or DEM"), iface.actionAddRasterLayer().trigger, ALWAYS),
        "trace": (tr("Trace"), partial(use, "trace"), ANY),
        "move": (tr("Move or edit"), partial(use, "move"), ANY),
        "zone": (tr("Draw zone"), desktop.draw_zone, ANY),
        "calculate": (tr("Calculate"), partial(run, "calculate"), ANY),
        **jobs(run, TOWN, "checknetwork"),
        "consumer": (tr("Add consumer"), desktop.add_consumer, TOWN),
        "normtables": (
            tr("Tables"),
            partial(open_table, iface, session, _DESIGN_TABLES, _DESIGN_RESULTS, imports),
            TOWN,
        ),
        "choices": choices(tr("Design choices"), design.PAGES, design.OPTIONS),
        **jobs(run, TOWN, "design"),
        **jobs(write, TOWN, "report"),
        **jobs(dialogs.make_project, ALWAYS, "importinp"),
        "curves": (tr("Curves, controls"), desktop.operating.open_table, TOWN),
        **jobs(dialogs.make_project, TOWN, "designmodel"),
        "timing": choices(tr("Simulation choices"), operation.PAGES, operation.OPTIONS),
        **jobs(run, TOWN, "simulate"),
        "play": (tr("Play"), lambda: desktop.view.play(not session.choice("play")), TOWN),
        "series": (tr("Plot"), partial(use, "series"), TOWN),
        **jobs(write, TOWN, "exportinp"),
        **jobs(dialogs.open, TOWN, "fireflow", "outages"),
        "shut": (tr("Shut a pipe"), partial(use, "shut"), TOWN),
        **jobs(dialogs.make_project, TOWN, "optimize"),
        "laying": choices(tr("Construction choices"), construction.PAGES, construction.OPTIONS),
        "fittings": (tr("Place fittings"), desktop.place_fittings, TOWN),
        **jobs(dialogs.make_project, TOWN, "drawings"),
        "options": (tr("Design choices"), other_choices, OTHER),
        "tables": (tr("Tables"), partial(open_table, iface, session, _OTHER_TABLES, (f.MANHOLES,)), OTHER),
        "documents": (
            tr("Report and sheets"),
            lambda: dialogs.open("buildingsupply" if session.purpose == "building" else "sewer"),
            OTHER,
        ),
        "profile": (tr("Profile"), desktop.show_profile, TOWN),
        "layout": (
            tr("Print layout"),
            lambda: desktop.view.print_layout(desktop.freshness, desktop.dock.case.currentText()),
            TOWN,
        ),
        "save": (tr("Save edits"), desktop.save, ANY),
        "settings": choices(tr("Settings"), general.GENERAL_PAGES, general.OPTIONS, ANY),
    }


def make_action(desktop: Desktop, name: str, title: str, handler: Callable[[], object] | None) -> QAction:
    icon = QgsApplication.getThemeIcon(_QGIS_ICONS[name]) if name in _QGIS_ICONS else QIcon(icon_path(name))
    action = QAction(icon, title, desktop)
    if handler is not None:
        action.triggered.connect(lambda _checked=False: desktop.messages.guarded(handler))
    return action


def jobs_menu(desktop: Desktop) -> QMenu:
    """Every job, on the open project."""
    menu = QMenu(tr("All calculations"), desktop.iface.mainWindow())
    groups = {name: menu.addMenu(tr(title)) for name, title in GROUPS.items()}
    for name, job in JOBS.items():
        groups[job.group].addAction(make_action(desktop, name, tr(job.title), partial(desktop.dialogs.open, name)))
    return menu
