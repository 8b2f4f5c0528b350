"""The toolbar, the menu and the docks, wired together."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import count
from typing import Any

from qgis.core import QgsApplication, QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from .. import libraries
from ..engine import fields as f
from ..engine.construction.options import OPTIONS, PAGES
from ..engine.findings import refusal
from ..i18n import later, tr
from ..styles import icon_path
from ..styles.apply import apply_look, has_our_zone_colours
from .calculation import Calculation
from .choices_dialog import edit_choices
from .designing import Designing
from .dock import VIEWS, Dock
from .edits import Edits
from .freshness import STALE, Freshness
from .map_tools import EditTool, RouteTool, SeriesTool, TraceTool
from .messages import Messages
from .operating import Operating
from .other_purposes import OtherPurposes
from .print_layout import make_layout
from .profile_dock import ProfileDock
from .project_layers import add_tables
from .projects import Projects, network_extent
from .series_dock import SeriesDock
from .session import Session
from .settings_dialog import SettingsDialog
from .shutting import ShutTool
from .tracing import Tracer

_MENU = "&WaterMains"
_TOOLBAR = ("watermains", "sample", "newproject", "trace", "move", "calculate", "design", "profile")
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
_DESIGN_ACTIONS = ("consumer", "normtables", "choices", "design", "report", "laying", "fittings", "drawings")
_OPERATION_ACTIONS = (
    "curves",
    "designmodel",
    "timing",
    "simulate",
    "play",
    "exportinp",
    "fireflow",
    "outages",
    "optimize",
)
_OTHER_ACTIONS = ("options", "tables", "documents")  # of a building or a sewer
_ANY_PURPOSE = ("trace", "move", "zone", "calculate", "save", "settings")
_HINTS = {
    "trace": later("Click to put a node, or a tee on a pipe. Shift+click puts a bend. A right click ends the run."),
    "move": later("Drag a node to move it with its pipes. Click a node or a pipe to open its form."),
    "profile": later("Click the nodes of the route in turn. A right click starts another route."),
    "series": later("Click a node or a pipe to see it over time. A pump also shows its operating point."),
    "shut": later("Click a pipe to see which valves to close and who loses water."),
}
# The styles of nodes and pipes, and the contours, of each view.
_LOOKS = {
    "": ("nodes", "pipes", f.HEAD_CONTOURS),
    "free_head": ("nodes", "pipes", f.FREE_HEAD_CONTOURS),
    "head": ("nodes_head", "pipes", f.HEAD_CONTOURS),
    "velocity": ("nodes", "pipes_velocity", None),
    "gradient": ("nodes", "pipes_gradient", None),
}


class Desktop(QObject):
    def __init__(self, iface: Any) -> None:
        super().__init__(iface.mainWindow())
        self.iface, canvas = iface, iface.mapCanvas()
        self.messages, self.session = Messages(iface.messageBar()), Session(self)
        self.edits, self.projects = Edits(self.session), Projects(iface, self.session)
        self.freshness = Freshness(self.session, self.edits)
        self._tracer: Tracer | None = None
        self.tools: dict[str, Any] = {
            "trace": TraceTool(canvas, self.tracer),
            "move": EditTool(canvas, self.tracer),
            "profile": RouteTool(canvas, self.tracer),
            "series": SeriesTool(canvas, self.session),
            "shut": ShutTool(canvas, self.session),
        }
        self.actions: dict[str, QAction] = {}
        self._add_actions()
        self.dock = Dock(self.session, self.freshness, canvas, self.actions)
        self.profile = ProfileDock(self.session, self.freshness, canvas)
        self.calculation = Calculation(
            self.session, self.edits, self.freshness, self.dock, self.messages, self._written
        )
        self.designing = Designing(iface, self.session, self.calculation)
        self.operating = Operating(iface, self.session, self.edits, self.projects, self.calculation)
        self.others = OtherPurposes(iface, self.session)
        self.series = SeriesDock(self.session, self.freshness, canvas)
        for dock, area in (
            (self.series, Qt.DockWidgetArea.BottomDockWidgetArea),
            (self.dock, Qt.DockWidgetArea.RightDockWidgetArea),
            (self.profile, Qt.DockWidgetArea.BottomDockWidgetArea),
        ):
            iface.addDockWidget(area, dock)
            dock.hide()
        self.dock.setToggleVisibilityAction(self.actions["watermains"])
        self.toolbar = iface.addToolBar("WaterMains")
        self.toolbar.setObjectName("WaterMainsToolbar")
        self.toolbar.addActions([self.actions[name] for name in _TOOLBAR])
        self._connect()
        self._layers_changed()

    def _add_actions(self) -> None:
        entries: dict[str, tuple[str, Callable[[], object] | None]] = {
            "watermains": (tr("WaterMains panel"), None),
            "sample": (tr("Sample town"), self.projects.open_sample),
            "village": (tr("Sample village"), partial(self.projects.open_sample, "village")),
            "house": (tr("Sample house"), partial(self.projects.open_sample, "house")),
            "sewer": (tr("Sample sewer"), partial(self.projects.open_sample, "sewer")),
            "newbuilding": (tr("New building"), lambda: self.operating.make_project("newbuilding", {})),
            "newsewer": (tr("New sewer"), lambda: self.operating.make_project("newsewer", {"CRS": "ProjectCrs"})),
            "newproject": (tr("New project"), self.projects.ask_to_create),
            "openproject": (tr("Open project"), self.projects.ask_to_open),
            "adopt": (tr("Adopt layers"), self.projects.ask_to_adopt),
            "buildnetwork": (tr("Build network"), partial(self._open_algorithm, "buildnetwork")),
            "plan": (tr("Add plan or DEM"), self.iface.actionAddRasterLayer().trigger),
            "trace": (tr("Trace"), partial(self._use, "trace")),
            "move": (tr("Move or edit"), partial(self._use, "move")),
            "zone": (tr("Draw zone"), self._draw_zone),
            "calculate": (tr("Calculate"), lambda: self.calculation.calculate()),
            "checknetwork": (tr("Check network"), lambda: self.calculation.check()),
            "consumer": (tr("Add consumer"), self._add_consumer),
            "normtables": (tr("Tables"), lambda: self.designing.open_table()),
            "choices": (tr("Design choices"), lambda: self.designing.edit_choices()),
            "design": (tr("Design"), lambda: self.calculation.design()),
            "report": (tr("Report"), lambda: self.designing.ask_for_report()),
            "importinp": (tr("Import from EPANET"), lambda: self.operating.ask_to_import()),
            "curves": (tr("Curves, controls"), lambda: self.operating.open_table()),
            "designmodel": (tr("Model of the design"), lambda: self.operating.ask_for_project("designmodel")),
            "timing": (tr("Simulation choices"), lambda: self.operating.edit_choices()),
            "simulate": (tr("Simulate"), lambda: self.calculation.simulate()),
            "play": (tr("Play"), lambda: self._play(not self.session.choice("play"))),
            "series": (tr("Plot"), partial(self._use, "series")),
            "exportinp": (tr("Export to EPANET"), lambda: self.operating.ask_to_export()),
            "fireflow": (tr("Fire flow"), lambda: self._open_algorithm("fireflow", self.operating.saved_project())),
            "outages": (tr("Outages"), lambda: self._open_algorithm("outages", self.operating.saved_project())),
            "shut": (tr("Shut a pipe"), partial(self._use, "shut")),
            "optimize": (tr("Cheapest diameters"), lambda: self.operating.ask_for_project("optimize")),
            "laying": (tr("Construction choices"), self._edit_construction),
            "fittings": (tr("Place fittings"), self._place_fittings),
            "drawings": (tr("Working drawings"), lambda: self.operating.ask_for_project("drawings")),
            "options": (tr("Design choices"), lambda: self.others.edit_choices()),
            "tables": (tr("Tables"), lambda: self.others.open_table()),
            "documents": (tr("Report and sheets"), lambda: self.others.ask_for_documents()),
            "profile": (tr("Profile"), self._show_profile),
            "layout": (tr("Print layout"), self._print_layout),
            "save": (tr("Save edits"), self._save),
            "settings": (tr("Settings"), self._edit_settings),
        }
        for name, (title, handler) in entries.items():
            icon = QgsApplication.getThemeIcon(_QGIS_ICONS[name]) if name in _QGIS_ICONS else QIcon(icon_path(name))
            action = self.actions[name] = QAction(icon, title, self)
            action.setObjectName(f"watermains_{name}")
            action.setCheckable(handler is None or name in (*self.tools, "play"))
            if handler is not None:
                action.triggered.connect(lambda _checked=False, handler=handler: self.messages.guarded(handler))
            if name not in _OTHER_ACTIONS:
                self.iface.addPluginToMenu(_MENU, action)

    def _edit_construction(self) -> None:
        edit_choices(tr("Construction choices"), PAGES, OPTIONS, self.session, self.iface.mainWindow())

    def _place_fittings(self) -> None:
        lacking = {*f.CONSTRUCTION_INPUTS, *f.CONSTRUCTION_RESULTS} - set(self.session.layers())
        if add_tables(self.session.project, self.session.file, lacking, self.session.layers()[f.NODES].crs()):
            self.session.layers_changed.emit()
        self.calculation.place_fittings()

    def _connect(self) -> None:
        for name, tool in self.tools.items():
            tool.setAction(self.actions[name])
            tool.warned.connect(self.messages.warn)
            tool.deactivated.connect(partial(self.dock.show_hint, ""))
        self.tools["move"].picked.connect(self._open_form)
        self.tools["profile"].routed.connect(self._routed)
        self.tools["series"].picked.connect(self.series.show_element)
        self.tools["shut"].answered.connect(self.dock.show_hint)
        self.dock.element_chosen.connect(lambda element: self.messages.guarded(self._trace_element, element))
        self.profile.warned.connect(self.messages.warn)
        self.profile.exported.connect(lambda path: self.messages.tell(tr("Written: {path}", path=path)))
        self.dock.case_chosen.connect(self._show_case)
        self.dock.view_chosen.connect(self.show_view)
        self.dock.setting_chosen.connect(
            lambda name, value: self.messages.guarded(self.session.update_settings, {name: value})
        )
        self.session.layers_changed.connect(self._layers_changed)

    def close(self) -> None:
        self.calculation.cancel()
        self._drop_tracer()
        parts: list[Any] = [self.freshness, self.edits, self.session, *self.tools.values()]
        for part in parts:
            part.close()
        self.profile.close_down()
        self.series.close_down()
        for action in self.actions.values():
            self.iface.removePluginMenu(_MENU, action)
        for dock in (self.dock, self.profile, self.series):
            self.iface.removeDockWidget(dock)
        self.iface.mainWindow().removeToolBar(self.toolbar)
        for item in (self.dock, self.profile, self.series, self.toolbar, *self.tools.values(), self):
            item.setParent(None)
            item.deleteLater()

    def tracer(self) -> Tracer:
        self._tracer = self._tracer or Tracer(self.session, self.edits, self.iface.mapCanvas())
        return self._tracer

    def _drop_tracer(self) -> None:
        for tool in self.tools.values():
            self.iface.mapCanvas().unsetMapTool(tool)
        if self._tracer is not None:
            self._tracer.close()
            self._tracer = None

    def _layers_changed(self) -> None:
        self._drop_tracer()
        of_a_town = self.session.purpose == "town"
        for name in (
            *self.tools,
            "zone",
            "calculate",
            "checknetwork",
            "layout",
            "save",
            "settings",
            *_DESIGN_ACTIONS,
            *_OPERATION_ACTIONS,
        ):
            self.actions[name].setEnabled(self.session.ready and (of_a_town or name in _ANY_PURPOSE))
        self.actions["play"].setChecked(bool(self.session.choice("play")))
        if self.session.ready:
            self.dock.setUserVisible(True)
        else:
            self.dock.findings.clear()

    def _use(self, name: str) -> None:
        self.actions[name].setChecked(False)
        libraries.require(*libraries.ENGINE)
        from ..layers import terrain  # noqa: F401 (now, and not at the first click)

        self.tracer()
        if name in ("trace", "move"):  # what is edited must be in sight
            if self.session.choice("case"):
                self._show_case("")
            if self.session.choice("play"):
                self._play(False)
        self.iface.setActiveLayer(self.session.layer(f.NODES))  # Ctrl+Z acts on the active layer
        self.iface.mapCanvas().setMapTool(self.tools[name])
        self.actions[name].setChecked(True)
        self.dock.show_hint(tr(_HINTS[name]))

    def _trace_element(self, element: str) -> None:
        self.operating.add_elements()
        self.session.choose(f.ELEMENT.name, element)
        self._use("trace")

    def _play(self, on: bool) -> None:
        self.actions["play"].setChecked(False)
        if on and self.session.choice("case"):
            self._show_case("")
        self.operating.play(on)
        self.actions["play"].setChecked(on)
        self._show_contours()

    def _open_form(self, layer: QgsVectorLayer, feature: QgsFeature) -> None:
        layer.startEditing()
        self.iface.setActiveLayer(layer)
        self.iface.openFeatureForm(layer, feature)

    def _start_drawing(self, schema: f.Schema, if_absent: str) -> None:
        layer = self.session.layer(schema)
        if layer is None:
            raise refusal("", if_absent, tr("Choose one in “Adopt layers”."))
        layer.startEditing()
        self.iface.setActiveLayer(layer)
        self.iface.actionAddFeature().trigger()

    def _add_consumer(self) -> None:
        self._start_drawing(f.CONSUMERS, tr("there is no layer of consumers"))

    def _draw_zone(self) -> None:
        self._start_drawing(f.ZONES, tr("there is no layer of zones"))
        self.dock.show_hint(tr("Click round the built-up land, right-click to finish, and enter the zone's flow."))

    def _open_algorithm(self, name: str, parameters: dict[str, Any] | None = None) -> None:
        import processing

        processing.execAlgorithmDialog(f"watermains:{name}", parameters or {})

    def _show_profile(self) -> None:
        self._use("profile")
        self.profile.setUserVisible(True)

    def _routed(self, route: list[str]) -> None:
        if len(route) > 1:
            self.profile.set_route(", ".join(route))
        else:
            self.profile.route.setText(route[0])

    def _save(self) -> None:
        self.edits.save()
        self.messages.tell(tr("The edits are saved."))

    def _edit_settings(self) -> None:
        dialog = SettingsDialog(self.session.settings(), self.iface.mainWindow())
        if dialog.exec():
            self.session.update_settings(dialog.rows())
        dialog.deleteLater()

    def _restyle(self, schema: f.Schema, style: str = "") -> None:
        if (layer := self.session.layer(schema)) is not None:
            apply_look(layer, schema, style, self.session.mapping(schema))
            layer.triggerRepaint()
            self.iface.layerTreeView().refreshLayerSymbology(layer.id())

    def _written(self) -> None:
        self.iface.setActiveLayer(self.session.layer(f.NODES))
        if self.session.choice("play"):
            series = self.session.layer(f.NODE_SERIES)
            self._play(series is not None and series.featureCount() != 0)
        # These styles have classes that come from the values.
        self._restyle(f.SIDES)
        if has_our_zone_colours(self.session.layer(f.ZONES)):
            self._restyle(f.ZONES)
        if self.session.choice("view") == "head":
            self._restyle(f.NODES, "nodes_head")

    def _show_case(self, case: str) -> None:
        if self.session.choice("play"):
            self._play(False)
        self.designing.show_case(case)
        self._show_contours()

    def show_view(self, view: str) -> None:
        self.session.choose("view", view)
        nodes, pipes, _ = _LOOKS[view]
        self._restyle(f.NODES, nodes)
        for schema in (f.PIPES, f.CASE_PIPES):
            self._restyle(schema, pipes)
        self._show_contours()

    def _show_contours(self) -> None:
        contours = (
            None
            if self.session.choice("case") or self.session.choice("play")
            else _LOOKS[self.session.choice("view")][2]
        )
        for schema, layer in self.session.layers((f.HEAD_CONTOURS, f.FREE_HEAD_CONTOURS)).items():
            self.session.show(layer, schema == contours)

    def _print_layout(self) -> None:
        project, canvas = self.session.project, self.iface.mapCanvas()
        if self.freshness.state == STALE:
            raise refusal("", tr("the results are stale"), tr("Calculate it again."))
        title = tr("Water supply network: {view}", view=tr(VIEWS[self.session.choice("view")]).lower())
        if self.session.choice("case"):
            title += f", {self.dock.case.currentText().lower()}"
        shown = [
            layer for layer in project.layerTreeRoot().layerOrder() if layer in project.layerTreeRoot().checkedLayers()
        ]
        layout = make_layout(project, shown, network_extent(self.session, canvas) or canvas.extent(), title)
        names = (f"WaterMains {number}" for number in count(1))
        layout.setName(next(name for name in names if project.layoutManager().layoutByName(name) is None))
        project.layoutManager().addLayout(layout)
        self.iface.openLayoutDesigner(layout)
