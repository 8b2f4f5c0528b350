"""Drawing and reshaping zones, and placing consumers. Points are in the CRS of the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsPoint, QgsPointXY
from qgis.gui import QgsMapCanvas

from ..engine.base import fields as f
from ..engine.base.findings import refusal
from ..i18n import tr
from ..layers.compat import GEOMETRY_TYPES
from .edited_layer import features_near, on_map
from .edits import Edits
from .session import Session
from .tracing import Tracer, with_vertex

_GRIP = 9  # pixels


@dataclass(frozen=True)
class Handle:
    """A vertex that can be dragged, or with `new` the one that dragging an edge makes."""

    schema: f.Schema
    feature: QgsFeature
    vertex: int
    neighbours: list[QgsPointXY]
    new: bool = False


class Shaper:
    def __init__(self, session: Session, edits: Edits, tracer: Tracer, canvas: QgsMapCanvas) -> None:
        self._session, self._edits, self._tracer, self._canvas = session, edits, tracer, canvas

    def near(self, schema: f.Schema, point: QgsPointXY) -> QgsFeature | None:
        layer = self._session.layer(schema)
        found = features_near(self._canvas, layer, point) if layer is not None and layer.isSpatial() else []
        return found[0][0] if found else None

    def handle(self, schema: f.Schema, feature: QgsFeature, point: QgsPointXY) -> Handle | None:
        shape, reach = (
            on_map(self._canvas, self._session.layer(schema), feature.geometry()),
            _GRIP * self._canvas.mapUnitsPerPixel(),
        )
        corner, vertex, before, after, _ = shape.closestVertex(point)
        at_an_end = schema == f.PIPES and min(before, after) < 0
        if schema == f.CONSUMERS or (corner.distance(point) <= reach and not at_an_end):
            return Handle(schema, feature, vertex, [QgsPointXY(shape.vertexAt(n)) for n in (before, after) if n >= 0])
        squared, _, following, _ = shape.closestSegmentWithContext(point)
        if not 0 <= squared <= (1.4 * reach) ** 2:
            return None
        return Handle(
            schema, feature, following, [QgsPointXY(shape.vertexAt(n)) for n in (following - 1, following)], True
        )

    def drag(self, handle: Handle, point: QgsPointXY) -> None:
        edited, shape = self._tracer.edited(handle.schema), QgsGeometry(handle.feature.geometry())
        there = self._canvas.mapSettings().mapToLayerCoordinates(edited.layer, point)
        if handle.new:
            shape.insertVertex(QgsPoint(there), handle.vertex)
        else:
            shape = with_vertex(shape, handle.vertex, there)
        shape = self._clear_of_others(shape, handle.feature) if handle.schema == f.ZONES else shape
        with self._edits.step(tr("Reshape"), [edited.layer]):
            edited.layer.changeGeometry(handle.feature.id(), shape)

    def _clear_of_others(self, shape: QgsGeometry, own: QgsFeature | None = None) -> QgsGeometry:
        """Zones may not overlap, so one that is drawn over another is cut back to it."""
        zones = self._tracer.edited(f.ZONES)
        if not shape.isGeosValid() or shape.area() == 0:
            raise refusal("", tr("the outline crosses itself"), tr("Draw it again."))
        for other in zones.layer.getFeatures(QgsFeatureRequest(shape.boundingBox())):
            if (own is None or other.id() != own.id()) and other.geometry().intersects(shape):
                shape = shape.difference(other.geometry().makeValid())
                shape.convertGeometryCollectionToSubclass(GEOMETRY_TYPES[f.POLYGON])
        fitted = [] if shape.isEmpty() else shape.coerceToType(zones.layer.wkbType())
        if len(fitted) != 1:
            raise refusal("", tr("other zones cover it, or cut it in two"), tr("Draw it again."))
        return fitted[0]

    def outline(self, points: Sequence[QgsPointXY]) -> QgsGeometry:
        """Of a new zone, in its layer's CRS."""
        layer, settings = self._session.layer(f.ZONES), self._canvas.mapSettings()
        return self._clear_of_others(
            QgsGeometry.fromPolygonXY([[settings.mapToLayerCoordinates(layer, x) for x in points]])
        )

    def place(self, point: QgsPointXY) -> QgsGeometry:
        """Of a new consumer."""
        return QgsGeometry.fromPointXY(
            self._canvas.mapSettings().mapToLayerCoordinates(self._session.layer(f.CONSUMERS), point)
        )
