"""The tools that change what is already on the map, and that add zones and consumers."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeyEvent

from ..engine.base import fields as f
from .editing import Editor
from .map_tools import NetworkTool
from .shaping import Handle

_DRAG = 4  # pixels
Found = tuple[f.Schema, QgsFeature]


class PickingTool(NetworkTool):
    def _pick(self, event: QgsMapMouseEvent) -> Found | None:
        """What a click is on: a node before a consumer, a pipe and a zone."""
        spot, near = self._spot(event), partial(self._editor().shaper.near, point=event.originalMapPoint())
        if spot.node is not None:
            return f.NODES, spot.node
        if (consumer := near(f.CONSUMERS)) is not None:
            return f.CONSUMERS, consumer
        if spot.pipe is not None:
            return f.PIPES, spot.pipe
        return None if (zone := near(f.ZONES)) is None else (f.ZONES, zone)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self._spot(event)


class EditTool(PickingTool):
    """A drag moves what it starts on, or else selects the pipes in a box. A click opens a form."""

    def __init__(self, canvas: QgsMapCanvas, editor: Callable[[], Editor]) -> None:
        super().__init__(canvas, editor)
        self.reset()

    def reset(self) -> None:
        super().reset()
        self._pressed: tuple[Any, QgsPointXY] | None = None
        self._found: Found | None = None
        self._handle: Handle | None = None
        self._neighbours: list[QgsPointXY] | None = None  # None while a box is drawn

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self.reset()
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._pressed, self._found = (event.originalPixelPoint(), event.originalMapPoint()), self._pick(event)
        if self._found and self._found[0] == f.NODES:
            self._neighbours = [neighbour for _, _, neighbour in self._tracer().pipes_at(self._found[1])]
        elif self._found:
            self._handle = self._editor().shaper.handle(*self._found, event.originalMapPoint())
            self._neighbours = self._handle.neighbours if self._handle else None

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        here = event.originalMapPoint()
        if self._pressed is None:
            self._spot(event)
        elif self._neighbours is None:
            self._show(QgsGeometry.fromRect(QgsRectangle(self._pressed[1], here)).asPolygon())
        else:
            self._show([[neighbour, here] for neighbour in self._neighbours])

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        pressed, found, handle, editor = self._pressed, self._found, self._handle, self._editor()
        self.reset()
        if pressed is None:
            return
        adding, pipes = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier), editor.tracer.pipes.layer
        if (event.originalPixelPoint() - pressed[0]).manhattanLength() <= _DRAG:
            if adding and found and found[0] == f.PIPES:
                pipes.selectByIds(list(set(pipes.selectedFeatureIds()) ^ {found[1].id()}))
            elif found:
                self._edit(partial(editor.open_form, *found))
            else:
                pipes.removeSelection()
        elif found and found[0] == f.NODES:
            self._edit(partial(editor.tracer.move, found[1], event.snapPoint()))
        elif handle:
            self._edit(partial(editor.shaper.drag, handle, event.snapPoint()))
        else:
            box = (
                self.canvas()
                .mapSettings()
                .mapToLayerCoordinates(pipes, QgsRectangle(pressed[1], event.originalMapPoint()))
            )
            inside = QgsGeometry.fromRect(box).intersects
            keys = [pipe.id() for pipe in pipes.getFeatures(QgsFeatureRequest(box)) if inside(pipe.geometry())]
            pipes.selectByIds([*keys, *pipes.selectedFeatureIds() * adding])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and (chosen := self._tracer().pipes.layer.selectedFeatures()):
            self._edit(partial(self._editor().delete, f.PIPES, chosen))
            event.ignore()  # to the canvas this means that it is dealt with, and QGIS must not delete as well
        else:
            super().keyPressEvent(event)


class DeleteTool(PickingTool):
    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (found := self._pick(event)):
            self._edit(partial(self._editor().delete, found[0], [found[1]]))
            self.reset()


class MergeTool(PickingTool):
    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (node := self._spot(event).node) is not None:
            self._edit(partial(self._editor().merge, node))
            self.reset()


class ConsumerTool(NetworkTool):
    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._edit(lambda: self._editor().add(f.CONSUMERS, self._editor().shaper.place(event.snapPoint())))


class ZoneTool(NetworkTool):
    def __init__(self, canvas: QgsMapCanvas, editor: Callable[[], Editor]) -> None:
        super().__init__(canvas, editor)
        self._corners: list[QgsPointXY] = []

    def reset(self) -> None:
        super().reset()
        self._corners = []

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self._show([[*self._corners, event.snapPoint(), self._corners[0]]] if self._corners else [])

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        corners, editor = self._corners, self._editor()
        if event.button() == Qt.MouseButton.LeftButton:
            corners.append(event.snapPoint())
            self.canvasMoveEvent(event)
        elif event.button() == Qt.MouseButton.RightButton:
            if len(corners) > 2:
                self._edit(lambda: editor.add(f.ZONES, editor.shaper.outline(corners)))
            self.reset()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Backspace and self._corners:
            self._corners.pop()
            event.ignore()
        else:
            super().keyPressEvent(event)
