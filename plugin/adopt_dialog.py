"""Chooses the user's own layers, and which of their fields hold what."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QTabWidget,
    QWidget,
)

from ..engine.base import fields as f
from ..engine.base.quantities import quantity_of
from ..engine.base.tables.matching import candidates, stated, with_unit
from ..engine.network.options import DIAMETER_UNITS, OPTIONS
from ..i18n import later, tr
from ..layers.compat import GEOMETRY_TYPES
from ..styles.apply import apply_look, source_field
from .project_layers import remember
from .session import Session
from .widgets import combo, paragraph

_GUESS = "\0"  # no field has this name


class _Page(QWidget):
    def __init__(self, schema: f.Schema, session: Session) -> None:
        super().__init__()
        self.schema, self._session = schema, session
        self.layers, self.fields, self._notice = (
            QComboBox(),
            {field: QComboBox() for field in schema.inputs},
            paragraph(),
        )
        kinds = [GEOMETRY_TYPES[schema.shape], *([GEOMETRY_TYPES[f.POLYGON]] if schema == f.BUILDINGS else [])]
        derived = list(session.layers(f.RESULT_LAYERS).values())
        self.layers.addItem(tr("None"), "")
        for layer in session.project.layerTreeRoot().findLayers():
            found = layer.layer()
            if isinstance(found, QgsVectorLayer) and found.geometryType() in kinds and found not in derived:
                self.layers.addItem(found.name(), found.id())
        current = session.layer(schema)
        required = schema in (f.NODES, f.PIPES)
        self.layers.setCurrentIndex(
            self.layers.findData(current.id()) if current is not None else min(required, self.layers.count() - 1)
        )
        form = QFormLayout(self)
        form.addRow(QLabel(f"<b>{tr('Layer')}</b>"), self.layers)
        self.units: dict[f.Field, QComboBox] = {}
        for field, box in self.fields.items():
            row = QHBoxLayout()
            row.addWidget(box, 1)
            if offered := quantity_of(field)[0].offered:
                self.units[field] = combo({"": later("Unit as headed")} | {unit: unit for unit in offered}, "")
                row.addWidget(self.units[field])
            form.addRow(field.title, row)
        form.addRow(self._notice)
        self.layers.currentIndexChanged.connect(self._fill)
        self._fill()

    @property
    def layer(self) -> QgsVectorLayer | None:
        return self._session.project.mapLayer(self.layers.currentData() or "")

    def _fill(self) -> None:
        layer = self.layer
        chosen = self._session.mapping(self.schema) if layer is self._session.layer(self.schema) else {}
        names = [] if layer is None else layer.fields().names()
        for field, box in self.fields.items():
            guess = None if layer is None else source_field(layer, field)
            box.clear()
            box.addItem(tr("Found: {field}", field=guess) if guess else tr("Not found"), _GUESS)
            box.addItem(tr("Do not use"), "")
            for name in names:
                box.addItem(name, name)
            column, unit = stated(chosen[field.name], names) if field.name in chosen else (None, "")
            box.setCurrentIndex(max(box.findData(_GUESS if column is None else column), 0))
            if (units := self.units.get(field)) is not None:
                if units.findData(unit) < 0:  # as typed in a command
                    units.addItem(unit, unit)
                units.setCurrentIndex(units.findData(unit))
            box.setEnabled(layer is not None)
        replaced = [name for field in self.schema.results for name in candidates(field, names)]
        ours = {f.STAMP.name, f.FLOW_DIR.name} & set(names)
        notice = tr("Calculating writes results over the fields {names}.", names=", ".join(replaced))
        self._notice.setText(notice if replaced and not ours else "")

    def rows(self) -> dict[str, str | None]:
        rows = {}
        for field, box in self.fields.items():
            unit = self.units[field].currentData() if field in self.units else ""
            column = None if box.currentData() == _GUESS else box.currentData()
            rows[f"field.{self.schema.name}.{field.name}"] = with_unit(column, unit)
        return rows


class AdoptDialog(QDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Adopt layers"))
        self._session = session
        self.pages, tabs = {schema: _Page(schema, session) for schema in (*f.NETWORK_INPUTS, f.CONSUMERS)}, QTabWidget()
        for schema, page in self.pages.items():
            scroll = QScrollArea()
            scroll.setWidgetResizable(True)
            scroll.setWidget(page)
            tabs.addTab(scroll, tr(schema.label))
            page.layers.currentIndexChanged.connect(self._enable)
        self.unit = combo(DIAMETER_UNITS, session.rows().get("diameter_unit", "mm"))
        self.restyle = QCheckBox(tr("Give the layers WaterMains's symbols and labels"))
        self.restyle.setChecked(True)
        self.buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        form.addRow(
            paragraph(tr("Choose the layers of nodes and pipes, and correct any field that was guessed wrongly."))
        )
        form.addRow(tabs)
        form.addRow(tr(OPTIONS["diameter_unit"].label), self.unit)
        form.addRow(self.restyle)
        form.addRow(self.buttons)
        self.resize(820, 560)
        self._enable()

    def _enable(self) -> None:
        chosen = all(self.pages[schema].layer is not None for schema in (f.NODES, f.PIPES))
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(chosen)

    def adopt(self) -> None:
        session = self._session
        if self.pages[f.NODES].layer is not session.layer(f.NODES):
            for schema in f.PROJECT_LAYERS:  # they belong to the other network
                remember(session.project, schema.name, None)
        rows: dict[str, str | None] = {"diameter_unit": self.unit.currentData()}
        for schema, page in self.pages.items():
            remember(session.project, schema.name, page.layer)
            rows |= page.rows()
        session.update_settings(rows)
        for schema, layer in session.layers(f.INPUT_LAYERS).items() if self.restyle.isChecked() else ():
            apply_look(layer, schema, mapping=session.mapping(schema))
            layer.triggerRepaint()
        session.layers_changed.emit()
