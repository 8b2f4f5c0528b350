"""What the last run found. Like findings share a line, and each click on it zooms to the next of them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QListView, QListWidget, QListWidgetItem

from ..engine.base.findings import ERROR, Finding, describe, grouped
from ..i18n import tr

_MOST, _NAMED = 200, 5
_CLOSE_UP = 4000  # scale
FailedCheck = tuple[str, str, str, str]  # its words, its key, and the node and pipe that it names


def zoom_to(canvas: QgsMapCanvas, point: QgsPointXY, crs: QgsCoordinateReferenceSystem) -> None:
    point = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), QgsProject.instance()).transform(point)
    canvas.setCenter(point)
    canvas.zoomScale(min(canvas.scale(), _CLOSE_UP))
    canvas.refresh()
    canvas.flashGeometries([QgsGeometry.fromPointXY(point)])


class FindingsList(QListWidget):
    mend_asked = pyqtSignal(str, str, str)  # a check's key, node and pipe

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self._canvas, self._crs = canvas, QgsCoordinateReferenceSystem()
        self._places: dict[int, Any] = {}
        self._checks: dict[int, FailedCheck] = {}
        self.setWordWrap(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setAlternatingRowColors(True)
        self.setMinimumHeight(90)
        self.itemClicked.connect(self._follow)

    def _add(self, icon: str, text: str, tip: str = "") -> int:
        self.addItem(item := QListWidgetItem(QgsApplication.getThemeIcon(icon), text))
        item.setToolTip(tip)
        return self.count() - 1

    def show_findings(
        self,
        findings: Sequence[Finding],
        notes: Sequence[str],
        crs: QgsCoordinateReferenceSystem,
        headline: Sequence[str] = (),
        checks: Sequence[FailedCheck] = (),
    ) -> None:
        """Failed checks come first, then the main figures, the other findings, and the notes."""
        self.clear()
        self._crs, self._places, self._checks = crs, {}, {}
        for check in checks:
            self._checks[self._add("/mIconCritical.svg", f"{check[0]} {tr('Click to mend it.')}")] = check
        if headline:
            self._add("/mIconSuccess.svg" if not checks else "/mIconInfo.svg", "\n".join(headline))
        groups = grouped(sorted(findings, key=lambda finding: finding.severity != ERROR))
        for group in groups[:_MOST]:
            places = [finding.place for finding in group if finding.place]
            icon = "/mIconCritical.svg" if group[0].severity == ERROR else "/mIconWarning.svg"
            row = self._add(icon, describe(group, _NAMED)[0], tr("Click to see each on the map.") * bool(places))
            self._places |= {row: cycle(places)} if places else {}
        if len(groups) > _MOST:
            self.addItem(tr("And {count} more. “Check network” maps them all.", count=len(groups) - _MOST))
        for note in dict.fromkeys(note for note in notes if note not in headline):
            self._add("/mIconInfo.svg", note)

    def _follow(self, item: QListWidgetItem) -> None:
        if (row := self.row(item)) in self._checks:
            self.mend_asked.emit(*self._checks[row][1:])
        elif row in self._places:
            zoom_to(self._canvas, QgsPointXY(*next(self._places[row])), self._crs)
