"""Diameter, material and lock for several pipes at once."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from ..engine.base import fields as f
from ..engine.norms.materials import built_in, find_material
from ..i18n import later, tr
from .edited_layer import size_of
from .widgets import combo

_AS_IT_IS = later("as it is")


def sizes_of(material: str) -> list[str]:
    found = find_material(material, built_in())
    return [f"{size:g}" for size in sorted(found.bores)] if found else []


class SizesDialog(QDialog):
    def __init__(self, count: int, material: str, parent: QWidget) -> None:
        """`material` is that of the first pipe."""
        super().__init__(parent)
        self.setWindowTitle(tr("Selected pipes: {count}", count=count))
        self._own, self.material, self.diameter = material, combo({"": _AS_IT_IS}), QComboBox()
        for known in built_in().values():
            self.material.addItem(known.label, known.name)
        self.diameter.setEditable(True)
        self.diameter.lineEdit().setPlaceholderText(tr(_AS_IT_IS))
        self.locked = combo({"": _AS_IT_IS, **{choice.value: choice.label for choice in f.FLAG}})
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for field, box in ((f.MATERIAL, self.material), (f.DN, self.diameter), (f.LOCKED, self.locked)):
            form.addRow(field.title, box)
        form.addRow(buttons)
        self.material.currentIndexChanged.connect(self._offer_sizes)
        self._offer_sizes()

    def _offer_sizes(self, *_: Any) -> None:
        self.diameter.clear()
        self.diameter.addItems(["", *sizes_of(self.material.currentData() or self._own)])

    def cells(self) -> dict[f.Field, Any]:
        cells = {f.MATERIAL: self.material.currentData(), f.DN: size_of(self.diameter.currentText())}
        cells |= {f.LOCKED: self.locked.currentData()}
        return {field: value for field, value in cells.items() if value}
