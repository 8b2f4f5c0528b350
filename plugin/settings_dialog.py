"""The settings that are seldom changed."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QDoubleSpinBox, QFormLayout, QWidget

from ..engine.settings import LABELS, RANGES, Settings
from ..i18n import tr


class SettingsDialog(QDialog):
    def __init__(self, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Settings"))
        form = QFormLayout(self)
        self.boxes = {name: QDoubleSpinBox() for name in RANGES}
        for name, box in self.boxes.items():
            box.setDecimals(0 if isinstance(RANGES[name][0], int) else 2)
            box.setRange(*RANGES[name])
            box.setValue(getattr(settings, name))
            form.addRow(tr(LABELS[name]), box)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)

    def rows(self) -> dict[str, str | None]:
        return {name: f"{box.value():g}" for name, box in self.boxes.items()}
