"""The profile on the screen, with a cursor."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QWidget

from ..i18n import tr
from .map_tools import ACCENT

if TYPE_CHECKING:
    from ..engine.network.profile import Profile

_INK, _GRID = QColor("#222222"), QColor("#e3e3e3")
_CENTRED, _RIGHT = Qt.AlignmentFlag.AlignCenter, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class ProfilePlot(QWidget):
    hovered = pyqtSignal(object)  # the chainage under the mouse, or None

    def __init__(self) -> None:
        super().__init__()
        self.profile: Profile | None = None
        self.chainage: float | None = None
        self._curves: list[Any] = []
        self._message = ""
        self.setMouseTracking(True)
        self.setMinimumHeight(240)

    def show_profile(self, profile: Profile | None, message: str = "") -> None:
        self.profile, self._message, self.chainage, self._curves = profile, message, None, []
        if profile is not None:
            from ..documents.profile import curves

            self._curves = curves(profile)
        self.update()

    def show_cursor(self, chainage: float | None) -> None:
        if chainage != self.chainage:
            self.chainage = chainage
            self.update()

    def _field(self) -> QRectF:
        line = self.fontMetrics().height()
        below_the_key = max((place.y() for place in self._key()), default=line) + 2 * line
        return QRectF(self.rect()).adjusted(4 * line, below_the_key, -1.5 * line, -2.6 * line)

    def _key(self) -> list[QPointF]:
        """Where each curve's entry starts, in as many rows as they need."""
        metrics, places = self.fontMetrics(), []
        left, row = 8, 1
        for curve in self._curves:
            width = 30 + metrics.horizontalAdvance(curve.label)
            if left + width > self.width() and left > 8:
                left, row = 8, row + 1
            places.append(QPointF(left, row * metrics.height()))
            left += width + 18
        return places

    def mouseMoveEvent(self, event: Any) -> None:
        if self.profile is not None:
            share = (event.pos().x() - self._field().left()) / self._field().width()
            self.hovered.emit(min(max(share, 0.0), 1.0) * float(self.profile.chainage[-1]))

    def leaveEvent(self, _event: Any) -> None:
        self.hovered.emit(None)

    def paintEvent(self, _event: Any) -> None:
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QColor("white"))
        painter.setPen(_INK)
        if self.profile is None:
            painter.drawText(self.rect(), _CENTRED | Qt.TextFlag.TextWordWrap, self._message)
        else:
            self._paint(painter, self.profile)
        painter.end()

    def _paint(self, painter: QPainter, profile: Profile) -> None:
        import numpy as np

        from ..documents.drawing import figure
        from ..engine.network.contours import round_step

        field, metrics, length = self._field(), self.fontMetrics(), float(profile.chainage[-1])
        line, levels = metrics.height(), np.concatenate([curve.line[:, 1] for curve in self._curves])
        step = round_step(float(np.ptp(levels)), max(2, int(field.height() / line / 1.5)))
        low, high = np.floor(levels.min() / step) * step, np.ceil(levels.max() / step) * step

        def at(chainage: float, level: float) -> QPointF:
            share = (level - low) / (high - low)
            return QPointF(field.left() + field.width() * chainage / length, field.bottom() - field.height() * share)

        for level in np.arange(low, high + step / 2, step).tolist():
            painter.setPen(_GRID)
            painter.drawLine(at(0, level), at(length, level))
            painter.setPen(_INK)
            painter.drawText(
                QRectF(0, at(0, level).y() - line / 2, field.left() - 6, line), _RIGHT, f"{figure(level)} {tr('m')}"
            )
        free_from = 0.0
        for name, chainage, head in zip(profile.nodes, profile.chainage.tolist(), profile.head.tolist()):
            foot, texts = at(chainage, low), [name, f"{chainage:.0f} {tr('m')}"]
            painter.setPen(QColor("#b5b5b5"))
            painter.drawLine(foot, at(chainage, head))
            width = max(map(metrics.horizontalAdvance, texts)) + 6
            left = min(foot.x() - width / 2, self.width() - width)
            if left >= free_from:
                painter.setPen(_INK)
                painter.drawText(QRectF(left, foot.y() + 3, width, 2 * line), _CENTRED, "\n".join(texts))
                free_from = left + width

        for curve, key in zip(self._curves, self._key()):
            pen = QPen(QColor(curve.pen.colour), 3 * curve.pen.width)
            pen.setStyle(Qt.PenStyle.DashLine if curve.pen.dashes else Qt.PenStyle.SolidLine)
            painter.setPen(pen)
            painter.drawPolyline(QPolygonF([at(*point) for point in curve.line.tolist()]))
            painter.drawLine(key + QPointF(0, -0.3 * line), key + QPointF(24, -0.3 * line))
            painter.setPen(_INK)
            painter.drawText(key + QPointF(30, 0), curve.label)

        if self.chainage is not None:
            painter.setPen(QPen(ACCENT, 1.5))
            painter.drawLine(at(self.chainage, low), at(self.chainage, high))
            head, ground = (
                np.interp(self.chainage, profile.chainage, profile.head),
                np.interp(self.chainage, *profile.ground_line.T),
            )
            reading = tr(
                "At {distance} m: piezometric level {head} m, ground {ground} m, free head {free} m",
                distance=figure(self.chainage, 0),
                head=figure(float(head), 2),
                ground=figure(float(ground), 2),
                free=figure(float(head - ground), 2),
            )
            painter.drawText(QPointF(8, field.top() - 0.8 * line), reading)
