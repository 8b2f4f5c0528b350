"""Edits of the network that keep it whole: new nodes and pipes, tees, and moving a node with its pipes.

Points are in the CRS of the map.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsDistanceArea,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QVariant

from ..engine.base import fields as f
from ..engine.base.tables import values
from ..i18n import tr
from .edits import Edits
from .session import Connections, Session

DEFAULT_DIAMETER, DEFAULT_MATERIAL = "150", "cast_iron"
_SNAP = 12  # pixels
_TOUCHING = 0.02  # m


@dataclass(frozen=True)
class Spot:
    """Where a click lands: on a node, on a pipe, or on open ground."""

    point: QgsPointXY
    node: QgsFeature | None = None
    pipe: QgsFeature | None = None


def _text(value: Any) -> str:
    return "" if isinstance(value, QVariant) else values.text(value)


class _Layer:
    """One of the two layers, with its fields found and its ids at hand."""

    def __init__(self, session: Session, schema: f.Schema, connections: Connections) -> None:
        layer = session.layer(schema)
        assert layer is not None
        self.layer: QgsVectorLayer = layer
        self._session, self._schema = session, schema
        self._read()
        connections.add(layer, "featureAdded", lambda key: self._note(key, self.id_of(layer.getFeature(key))))
        connections.add(layer, "featureDeleted", lambda key: self._note(key, ""))
        connections.add(layer, "attributeValueChanged", self._changed)
        for signal in ("afterCommitChanges", "afterRollBack", "updatedFields"):
            connections.add(layer, signal, self._read)

    def _read(self) -> None:
        self.index = self._session.field_indexes(self._schema)
        self._id = self.index.get(self._schema.inputs[0], -1)
        request = QgsFeatureRequest().setSubsetOfAttributes([self._id] if self._id >= 0 else [])
        self._ids = {feature.id(): self.id_of(feature) for feature in self.layer.getFeatures(request)}
        self.taken = Counter(self._ids.values())
        self._highest = max((int(name) for name in self.taken if name.isdecimal() and len(name) < 10), default=0)

    def _note(self, key: int, name: str) -> None:
        self.taken[self._ids.pop(key, "")] -= 1
        self._ids[key] = name
        self.taken[name] += 1

    def _changed(self, key: int, index: int, value: Any) -> None:
        if index == self._id:
            self._note(key, _text(value))

    def id_of(self, feature: QgsFeature) -> str:
        return _text(feature.attribute(self._id)) if self._id >= 0 and feature.isValid() else ""

    def get(self, feature: QgsFeature, field: f.Field) -> str:
        return _text(feature.attribute(self.index[field])) if field in self.index else ""

    def in_its_unit(self, field: f.Field, value: float | None) -> float | None:
        return value and float(f"{value / self.per_unit(field):.10g}")

    def per_unit(self, field: f.Field) -> float:
        return self._session.per_unit(self._schema, field)

    def next_number(self) -> str:
        if self.taken[str(self._highest)] <= 0:  # undone or deleted
            self._highest = max(
                (int(n) for n, uses in self.taken.items() if uses > 0 and n.isdecimal() and len(n) < 10), default=0
            )
        while self.taken[str(self._highest + 1)] > 0:
            self._highest += 1
        return str(self._highest + 1)

    def name_between(self, first: str, last: str) -> str:
        if not (first and last) or (self._id >= 0 and self.layer.fields().at(self._id).isNumeric()):
            return self.next_number()
        name, copy = f"{first}-{last}", 1
        while self.taken[name] > 0:
            copy += 1
            name = f"{first}-{last}_{copy}"
        return name

    def _typed(self, cells: dict[f.Field, Any]) -> dict[int, Any]:
        typed = {}
        for field, value in cells.items():
            if field in self.index:
                numeric = self.layer.fields().at(self.index[field]).isNumeric()
                typed[self.index[field]] = float(value) if numeric and isinstance(value, str) else value
        return typed

    def add(self, geometry: QgsGeometry, cells: dict[f.Field, Any], like: QgsFeature | None = None) -> QgsFeature:
        feature, given = QgsFeature(self.layer.fields()), self._typed(cells)
        keys = self.layer.primaryKeyAttributes()
        for index in range(self.layer.fields().count()):
            if index in given:
                feature.setAttribute(index, given[index])
            elif index not in keys:
                feature.setAttribute(index, like.attribute(index) if like else self.layer.defaultValue(index, feature))
        feature.setGeometry(self.fitted(geometry))
        self.layer.addFeature(feature)
        return feature

    def fitted(self, geometry: QgsGeometry) -> QgsGeometry:
        """Multipart, curved or with Z, as the layer's features are."""
        return geometry.coerceToType(self.layer.wkbType())[0]

    def change(self, feature: QgsFeature, cells: dict[f.Field, Any]) -> None:
        for index, value in self._typed(cells).items():
            self.layer.changeAttributeValue(feature.id(), index, value, feature.attribute(index))


def _on_map(canvas: QgsMapCanvas, layer: QgsVectorLayer, geometry: QgsGeometry) -> QgsGeometry:
    geometry = QgsGeometry(geometry)
    geometry.transform(canvas.mapSettings().layerTransform(layer))
    return geometry


def features_near(
    canvas: QgsMapCanvas, layer: QgsVectorLayer, point: QgsPointXY, condition: str = ""
) -> list[tuple[QgsFeature, QgsPointXY]]:
    """The features within a click's reach, the nearest first, each with its nearest point."""
    reach = _SNAP * canvas.mapUnitsPerPixel()
    box = QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach)
    request = QgsFeatureRequest(canvas.mapSettings().mapToLayerCoordinates(layer, box))
    found, place = [], QgsGeometry.fromPointXY(point)
    for feature in layer.getFeatures(request.setFilterExpression(condition) if condition else request):
        nearest = _on_map(canvas, layer, feature.geometry()).nearestPoint(place)
        if not nearest.isNull() and nearest.distance(place) <= reach:
            found.append((feature, nearest.asPoint()))
    return sorted(found, key=lambda pair: pair[1].distance(point))


class Tracer:
    def __init__(self, session: Session, edits: Edits, canvas: QgsMapCanvas) -> None:
        self._session, self._edits, self._canvas, self._connections = session, edits, canvas, Connections()
        self.nodes, self.pipes = (_Layer(session, schema, self._connections) for schema in (f.NODES, f.PIPES))
        self._connections.add(self.pipes.layer, "attributeValueChanged", self._carry_on)
        self._purpose = session.purpose
        self.lacks_level = ""  # the id of the last new node, if the DEM had no level for it

    def close(self) -> None:
        self._connections.clear()

    def _carry_on(self, _key: int, index: int, value: Any) -> None:
        """A diameter or material typed into a pipe's form is the last one used."""
        for field in (f.DN, f.MATERIAL):
            if index == self.pipes.index.get(field) and _text(value) and not self._edits.busy:
                size = _size(_text(value)) if field == f.DN else None
                self._session.choose(field.name, f"{size * self.pipes.per_unit(field):g}" if size else _text(value))

    def _onto(self, layer: Any, point: QgsPointXY) -> QgsPointXY:
        return self._canvas.mapSettings().mapToLayerCoordinates(layer, point)

    def position(self, node: QgsFeature) -> QgsPointXY:
        return QgsPointXY(_on_map(self._canvas, self.nodes.layer, node.geometry()).vertexAt(0))

    def spot(self, point: QgsPointXY) -> Spot:
        try:
            if nodes := features_near(self._canvas, self.nodes.layer, point):
                return Spot(nodes[0][1], node=nodes[0][0])
            if pipes := features_near(self._canvas, self.pipes.layer, point):
                return Spot(pipes[0][1], pipe=pipes[0][0])
        except QgsCsException:  # the cursor is off the layer's projection
            return Spot(point)
        return Spot(point)

    def _level(self, point: QgsPointXY) -> float | None:
        from ..layers.terrain import level_at

        dem = self._session.dem
        return None if dem is None else self.nodes.in_its_unit(f.ELEV, level_at(dem, self._onto(dem, point)))

    def _in_pipes_crs(self, node: QgsFeature) -> QgsPointXY:
        """Exactly where the node is, with no trip through the map's CRS."""
        onto = QgsCoordinateTransform(self.nodes.layer.crs(), self.pipes.layer.crs(), self._session.project)
        return onto.transform(QgsPointXY(node.geometry().vertexAt(0)))

    def trace(self, spot: Spot, start: QgsFeature | None, bends: Sequence[QgsPointXY]) -> QgsFeature:
        """Put a node at the spot unless it has one, and a pipe to it from `start`."""
        self.lacks_level = ""
        if spot.node is not None and (start is None or start.id() == spot.node.id()):
            return spot.node
        with self._edits.step(tr("Trace"), [self.nodes.layer, self.pipes.layer]):
            node = self._add_node(spot.point) if spot.node is None else spot.node
            if spot.pipe is not None:
                self._split(spot.pipe, node)
            if start is not None:
                self._add_pipe(start, bends, node)
        return node

    def _add_node(self, point: QgsPointXY) -> QgsFeature:
        name, level = self.nodes.next_number(), self._level(point)
        cells: dict[f.Field, Any] = {f.NODE_ID: name, f.ELEV: level}
        if self.nodes.layer.featureCount() == 0 and self._purpose != "sewer":
            cells[f.KIND] = "source"  # tracing usually starts where the water enters
        if level is None and self._session.dem is not None:
            self.lacks_level = name
        return self.nodes.add(QgsGeometry.fromPointXY(self._onto(self.nodes.layer, point)), cells)

    def _add_pipe(self, start: QgsFeature, bends: Sequence[QgsPointXY], end: QgsFeature) -> None:
        points = [
            self._in_pipes_crs(start),
            *(self._onto(self.pipes.layer, bend) for bend in bends),
            self._in_pipes_crs(end),
        ]
        cells = {
            f.PIPE_ID: self.pipes.name_between(self.nodes.id_of(start), self.nodes.id_of(end)),
            f.DN: self.pipes.in_its_unit(f.DN, _size(self._session.choice(f.DN.name, DEFAULT_DIAMETER))),
            f.MATERIAL: self._session.choice(f.MATERIAL.name, DEFAULT_MATERIAL) or None,
        }
        if (element := self._session.choice(f.ELEMENT.name) or "pipe") != "pipe":
            cells[f.ELEMENT] = element
        if element not in ("pipe", "cv"):
            cells |= {f.MATERIAL: None} | ({f.DN: None} if element == "pump" else {})
        if self._purpose != "town":  # there the calculation chooses the sizes
            cells = {f.PIPE_ID: cells[f.PIPE_ID]}
        self.pipes.add(QgsGeometry.fromPolylineXY(points), cells)

    def _node_at(self, point: QgsPointXY) -> str:
        spot = self.spot(self._canvas.mapSettings().layerToMapCoordinates(self.pipes.layer, point))
        return "" if spot.node is None else self.nodes.id_of(spot.node)

    def _split(self, pipe: QgsFeature, node: QgsFeature) -> None:
        whole = QgsGeometry(pipe.geometry())
        whole.convertToStraightSegment()
        whole = whole.mergeLines() if whole.isMultipart() else whole
        if whole.isMultipart():  # parts that do not join; "Check network" names it
            return
        at, points = self._in_pipes_crs(node), whole.asPolyline()
        following = whole.closestSegmentWithContext(at)[2]
        halves = [QgsGeometry.fromPolylineXY(part) for part in ([*points[:following], at], [at, *points[following:]])]
        names = [self._node_at(points[0]), self.nodes.id_of(node), self._node_at(points[-1])]
        typed = [self.pipes.get(pipe, field) for field in (f.FROM_NODE, f.TO_NODE)]
        backwards = (typed[0] and typed[0] == names[2]) or (typed[1] and typed[1] == names[0])
        inner_ends = [(f.TO_NODE, f.AUTO_TO), (f.FROM_NODE, f.AUTO_FROM)][:: -1 if backwards else 1]

        cells: list[dict[f.Field, Any]] = [{}, {}]
        for half, own, (end, echo), pair in zip(halves, cells, inner_ends, (names[:2], names[1:])):
            own.update({f.PIPE_ID: self.pipes.name_between(*pair), end: None, echo: None})
            for field in (f.LENGTH, f.MINOR_LOSS):
                if total := _size(self.pipes.get(pipe, field)):
                    own[field] = total * half.length() / whole.length()
        if self.pipes.id_of(pipe) != f"{names[0]}-{names[2]}":  # a name of the user's own stays
            del cells[0][f.PIPE_ID]
        if self.pipes.get(pipe, f.ELEMENT) not in ("", "pipe"):  # a pump or valve is not doubled
            cells[1][f.ELEMENT] = "pipe"
        self.pipes.layer.changeGeometry(pipe.id(), self.pipes.fitted(halves[0]))
        self.pipes.change(pipe, cells[0])
        self.pipes.add(halves[1], cells[1], like=pipe)

    def pipes_at(self, node: QgsFeature) -> list[tuple[QgsFeature, int, QgsPointXY]]:
        """Each pipe end at the node: the pipe, the number of that vertex, and the next vertex on the map."""
        layer, here, ruler = self.pipes.layer, self._in_pipes_crs(node), QgsDistanceArea()
        ruler.setSourceCrs(layer.crs(), self._session.project.transformContext())
        ruler.setEllipsoid("WGS84" if layer.crs().isGeographic() else "NONE")
        ends = []
        for pipe, _ in features_near(self._canvas, layer, self.position(node)):
            geometry = pipe.geometry()
            last = geometry.constGet().nCoordinates() - 1
            for vertex, neighbour in ((0, 1), (last, last - 1)):
                if ruler.measureLine(QgsPointXY(geometry.vertexAt(vertex)), here) <= _TOUCHING:
                    ends.append((pipe, vertex, QgsPointXY(_on_map(self._canvas, layer, geometry).vertexAt(neighbour))))
        return ends

    def move(self, node: QgsFeature, point: QgsPointXY) -> None:
        """A level that came from the DEM is taken afresh; a typed one stays."""
        ends, level = self.pipes_at(node), _size(self.nodes.get(node, f.ELEV))
        from_dem = self._session.dem is not None and level in (None, self._level(self.position(node)))
        self.lacks_level = self.nodes.id_of(node) if from_dem and self._level(point) is None else ""
        with self._edits.step(tr("Move node"), [self.nodes.layer, self.pipes.layer]):
            moved = _with_vertex(node.geometry(), 0, self._onto(self.nodes.layer, point))
            self.nodes.layer.changeGeometry(node.id(), moved)
            if from_dem:
                self.nodes.change(node, {f.ELEV: self._level(point)})
            there = self._in_pipes_crs(self.nodes.layer.getFeature(node.id()))
            for pipe, vertex, _ in ends:
                current = self.pipes.layer.getFeature(pipe.id()).geometry()
                self.pipes.layer.changeGeometry(pipe.id(), _with_vertex(current, vertex, there))


def _size(text: str) -> float | None:
    try:
        number = values.number(text, f.MILLIMETRE)
    except ValueError:
        return None
    return number if number == number else None


def _with_vertex(geometry: QgsGeometry, vertex: int, point: QgsPointXY) -> QgsGeometry:
    """A copy with one vertex moved, keeping its Z and M."""
    geometry, place = QgsGeometry(geometry), geometry.vertexAt(vertex)
    place.setX(point.x())
    place.setY(point.y())
    geometry.moveVertex(place, vertex)
    return geometry
