"""The choices of a design or a simulation, in pages. An empty box takes the default."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QLineEdit,
    QListWidget,
    QStackedWidget,
    QWidget,
)

from ..engine.design.options import Option
from ..engine.findings import WaterMainsError
from ..engine.settings import Settings
from ..i18n import later, tr
from .session import Session
from .widgets import combo, paragraph

_AUTOMATIC = later("automatic")


class ChoicesDialog(QDialog):
    def __init__(
        self, title: str, steps: Mapping[str, str], options: Mapping[str, Option], rows: dict[str, str], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._options = options
        self.boxes: dict[str, QComboBox | QLineEdit] = {}
        self.steps, pages, self._problem = QListWidget(), QStackedWidget(), paragraph()
        forms = {}
        for step, name in steps.items():
            self.steps.addItem(tr(name))
            pages.addWidget(page := QWidget())
            forms[step] = QFormLayout(page)
            forms[step].setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        for name, option in options.items():
            if option.choices:
                box = combo(
                    {"": _AUTOMATIC, **option.choices} if option.default is None else option.choices,
                    rows.get(name, str(option.default)),
                )
            else:
                box = QLineEdit(rows.get(name, ""))
                box.setPlaceholderText(tr(_AUTOMATIC) if option.default is None else str(option.default))
                box.setMinimumWidth(90 if option.bounds else 300)
            self.boxes[name] = box
            forms[option.step].addRow(tr(option.label), box)
        self.steps.currentRowChanged.connect(pages.setCurrentIndex)
        self.steps.setCurrentRow(0)
        self.steps.setFixedWidth(self.steps.sizeHintForColumn(0) + 24)
        self._problem.setStyleSheet("color: #b03a00")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        grid = QGridLayout(self)
        grid.addWidget(self.steps, 0, 0)
        grid.addWidget(pages, 0, 1)
        grid.addWidget(self._problem, 1, 0, 1, 2)
        grid.addWidget(buttons, 2, 0, 1, 2)
        self.setMinimumWidth(760)

    def rows(self) -> dict[str, str | None]:
        texts = {
            name: box.text().strip() if isinstance(box, QLineEdit) else box.currentData()
            for name, box in self.boxes.items()
        }
        return {name: None if text in ("", self._options[name].default) else text for name, text in texts.items()}

    def accept(self) -> None:
        try:
            Settings.from_rows({name: text for name, text in self.rows().items() if text})
        except WaterMainsError as error:
            self._problem.setText(str(error))
        else:
            super().accept()


def edit_choices(
    title: str, steps: Mapping[str, str], options: Mapping[str, Option], session: Session, parent: QWidget
) -> None:
    dialog = ChoicesDialog(title, steps, options, session.rows(), parent)
    if dialog.exec():
        session.update_settings(dialog.rows())
    dialog.deleteLater()
