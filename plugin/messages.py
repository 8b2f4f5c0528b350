"""What the plugin says in QGIS's message bar."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ..engine.base.findings import WaterMainsError
from ..i18n import tr

Offers = Mapping[str, Callable[[], object]]  # buttons, by their titles
_A_LINE = 55  # letters, in the bar of a small screen


class Messages(QObject):
    overflowed = pyqtSignal(str)  # a warning that the bar may clip; empty once it is past

    def __init__(self, bar: Any, parent: QObject) -> None:
        super().__init__(parent)
        self._bar = bar

    def _push(self, text: str, level: Any, seconds: int, offers: Offers | None) -> None:
        for old in [item for item in self._bar.items() if item.title() == "WaterMains"]:
            self._bar.popWidget(old)
        item = self._bar.createMessage("WaterMains", html.escape(text, quote=False))
        for title, action in (offers or {}).items():
            item.layout().addWidget(button := QPushButton(title))
            button.clicked.connect(lambda _checked=False, action=action: self.guarded(action))
        self._bar.pushWidget(item, level, 0 if offers else seconds)

    def tell(self, text: str, offers: Offers | None = None) -> None:
        self.overflowed.emit("")
        self._push(text, Qgis.MessageLevel.Success, 6, offers)

    def warn(self, text: str) -> None:
        self.overflowed.emit(text if len(text) > _A_LINE else "")
        self._push(text, Qgis.MessageLevel.Warning, 15, None)

    def written(self, paths: Sequence[Path]) -> None:
        offers = {
            tr("Open {name}", name=path.suffix[1:].upper()) if path.is_file() else tr("Open the folder"): partial(
                QDesktopServices.openUrl, QUrl.fromLocalFile(str(path))
            )
            for path in paths
        }
        self.tell(tr("Written.") if paths[1:] else tr("Written: {path}", path=paths[0].name), offers)

    def guarded(self, action: Callable[..., object], *arguments: Any) -> None:
        """Do the action, showing a refusal as a message and not as a traceback."""
        self.overflowed.emit("")
        try:
            action(*arguments)
        except WaterMainsError as error:
            self.warn(str(error))
