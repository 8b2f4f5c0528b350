"""The panel's part for the project of a building or of a sewer."""

from __future__ import annotations

from typing import Any

from ..engine import fields as f
from ..engine.building import options as building
from ..engine.settings import CHOICES
from ..engine.sewer import options as sewer
from ..i18n import tr
from .choices_dialog import edit_choices
from .session import Session
from .tables_menu import open_table

_ALGORITHMS = {"building": "buildingsupply", "sewer": "sewer"}


class OtherPurposes:
    def __init__(self, iface: Any, session: Session) -> None:
        self._iface, self._session = iface, session

    def edit_choices(self) -> None:
        own = building if self._session.purpose == "building" else sewer
        edit_choices(tr("Design choices"), own.PAGES, own.OPTIONS, self._session, self._iface.mainWindow())

    def open_table(self) -> None:
        open_table(self._iface, self._session, (f.NODES, f.PIPES, f.ZONES, f.USER_GROUPS, *f.DRAINAGE), (f.MANHOLES,))

    def parameters(self) -> dict[str, Any]:
        """The open layers and the project's choices, as an algorithm takes them."""
        layers = {schema.name.upper(): layer for schema, layer in self._session.layers(f.INPUT_LAYERS).items()}
        given: dict[str, Any] = {name: layer for name, layer in layers.items() if layer.featureCount() != 0}
        for name, value in self._session.settings().as_keywords().items():
            given[name.upper()] = list(CHOICES[name]).index(value) if name in CHOICES else value
        return given | {"DEM": self._session.dem}

    def ask_for_documents(self) -> None:
        import processing

        processing.execAlgorithmDialog(f"watermains:{_ALGORITHMS[self._session.purpose]}", self.parameters())
