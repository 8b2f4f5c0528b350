"""A raster layer as the engine's terrain."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsPointXY, QgsRasterLayer

from ..engine.base.arrays import Floats
from ..engine.base.findings import Log
from ..engine.base.tables.plane import Plane
from ..engine.network.terrain import Terrain
from .compat import on_earth


class Dem:
    """The first band of a raster. It has a provider of its own, so that another thread may read it."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        self.name, self.crs = layer.name(), on_earth(layer.crs())
        self._provider = layer.dataProvider().clone()
        self._pixel = layer.rasterUnitsPerPixelX()
        centre = layer.extent().center()
        self._centre = np.array([centre.x(), centre.y()])

    def _levels(self, xy: Floats, log: Log) -> Floats:
        levels = np.full(len(xy), np.nan)
        # Row by row, which keeps GDAL's cache of blocks warm.
        for count, index in enumerate(np.argsort(xy[:, 1]).tolist()):
            if np.isfinite(xy[index, 0]):
                levels[index] = self._provider.sample(QgsPointXY(*xy[index].tolist()), 1)[0]
            if count % 5000 == 0:
                log.progress()
        return levels

    def terrain(self, plane: Plane, log: Log, metres_per_unit: float = 1.0) -> Terrain:
        pixel = plane.onto(np.array([self._centre, self._centre + [self._pixel, 0]]), self.crs)
        cell = float(np.linalg.norm(pixel[1] - pixel[0])) if np.isfinite(pixel).all() else 1.0
        return Terrain(self.name, lambda xy: self._levels(plane.off(xy, self.crs), log), cell, metres_per_unit)


def level_at(layer: QgsRasterLayer, point: QgsPointXY) -> float | None:
    """The level at one point in the raster's CRS, to the centimetre."""
    provider, cell = layer.dataProvider(), layer.rasterUnitsPerPixelX()
    # The cells around tell a true 0 from one that stands for no data.
    xy = np.array([point.x(), point.y()]) + cell * np.array([[0, 0], [1, 0], [-1, 0], [0, 1], [0, -1]])
    terrain = Terrain(layer.name(), lambda xy: np.array([provider.sample(QgsPointXY(*at), 1)[0] for at in xy.tolist()]))
    level = float(terrain.levels(xy)[0])
    return None if np.isnan(level) else round(level, 2)
