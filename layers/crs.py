"""What QGIS knows of CRSs, and its transforms of whole arrays."""

from __future__ import annotations

import struct
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsUnitTypes,
)

from ..engine.base.arrays import Floats
from ..engine.base.tables.plane import Domain
from .compat import METRES, on_earth

_LINE_HEADER = struct.Struct("<BII")


class QgisEarth:
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context

    def transform(self, xy: Floats, source: Any, target: Any) -> Floats:
        operation = QgsCoordinateTransform(
            QgsCoordinateReferenceSystem(source), QgsCoordinateReferenceSystem(target), self._context
        )
        return _apply(operation, xy) if operation.isValid() else np.full_like(xy, np.inf)

    def crs(self, given: Any) -> QgsCoordinateReferenceSystem | None:
        return on_earth(QgsCoordinateReferenceSystem(given))

    def domain(self, crs: QgsCoordinateReferenceSystem) -> Domain | None:
        if crs.isGeographic():
            return None
        box, unit = crs.bounds(), QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), METRES)
        area = (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) if box.height() > 0 else None
        return Domain(area, unit, crs.projectionAcronym() in ("merc", "webmerc", "eqc"))


def _apply(operation: QgsCoordinateTransform, xy: Floats) -> Floats:
    # As one long line, which takes one call however many points there are.
    line = QgsGeometry()
    line.fromWkb(_LINE_HEADER.pack(1, 2, len(xy)) + np.ascontiguousarray(xy, dtype="<f8").tobytes())
    try:
        line.transform(operation)
    except QgsCsException:
        if len(xy) == 1:
            return np.full_like(xy, np.inf)
        # Halve to find the points at fault. Once both halves have some, the layer's CRS is simply wrong.
        first = _apply(operation, xy[: len(xy) // 2])
        hopeless = len(first) > 64 and np.isinf(first).all()
        return np.vstack([first, xy[len(first) :] + np.inf if hopeless else _apply(operation, xy[len(first) :])])
    return np.frombuffer(bytes(line.asWkb()), dtype="<f8", offset=_LINE_HEADER.size).reshape(-1, 2).copy()
