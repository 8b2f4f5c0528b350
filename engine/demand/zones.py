"""Building zones: polygons grouped by id, with the values that describe each whole zone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...i18n import tr
from ..base import fields as f
from ..base.arrays import Flags, Floats, Ints, Shapes, Texts, objects, pair_keys
from ..base.findings import Log
from ..base.tables import values
from ..base.tables.rows import Rows
from ..base.tables.shapes import POLYGON, parts_of, read_polygons
from ..base.tables.table import Table

_SLIVER = 0.5  # m: an overlap narrower than this is a slip of the mouse
_BATCH = 100_000  # points at a time, to bound the memory


@dataclass(frozen=True)
class Zones:
    rows: Rows
    ids: Texts  # in natural order, so that nothing depends on the order of features
    row_zone: Ints
    polygons: Shapes
    polygon_zone: Ints
    overlapping: Ints  # zones in which polygons of their own overlap

    def __len__(self) -> int:
        return len(self.ids)

    def error(self, zones: Flags, cause: str, remedy: str) -> None:
        self.rows.error(self.first_rows(zones), cause, remedy)

    def first_rows(self, zones: Flags) -> Ints:
        return np.unique(self.row_zone, return_index=True)[1][zones]

    def values(self, field: f.Field, *, required: bool = False) -> Floats:
        """One value for each zone, whether it stands on one of its polygons or on all."""
        numbers = self.rows.numbers(field)
        least, most = np.full(len(self), np.nan), np.full(len(self), np.nan)
        np.fmin.at(least, self.row_zone, numbers)
        np.fmax.at(most, self.row_zone, numbers)
        self._disagreeing(field, most - least > 1e-9 * most)
        if required:
            given = np.bincount(self.row_zone, ~self.rows.blank(field), len(self)) > 0
            self.rows.require(field, np.isin(np.arange(len(self.rows)), self.first_rows(~given)))
        return most

    def texts(self, field: f.Field) -> Texts:
        found: list[set[str]] = [set() for _ in self.ids]
        for zone, text in zip(self.row_zone.tolist(), self.rows.texts(field).tolist()):
            found[zone] |= {text} - {""}
        self._disagreeing(field, np.array([len(texts) > 1 for texts in found], dtype=bool))
        return objects([min(texts, default="") for texts in found])

    def _disagreeing(self, field: f.Field, zones: Flags) -> None:
        self.error(
            zones,
            tr("the polygons of one zone disagree on {field}", field=field.name),
            tr("The value describes the whole zone: give it once, or the same on every polygon."),
        )

    def containing(self, xy: Floats) -> tuple[Ints, Ints]:
        """Pairs of a point and a zone that it lies in or on, ordered by point."""
        polygon, point = shapely.STRtree(shapely.points(xy)).query(self.polygons, predicate="intersects")
        pairs = np.unique(pair_keys(point, self.polygon_zone[polygon], len(self)))
        return np.divmod(pairs, max(len(self), 1))

    def at(self, xy: Floats) -> Ints:
        """The zone at each point, or −1."""
        zone = np.full(len(xy), -1)
        for first in range(0, len(xy), _BATCH):
            self.rows.log.progress()
            point, found = self.containing(xy[first : first + _BATCH])
            zone[first + point] = found
        return zone


def read_zones(table: Table, log: Log) -> Zones:
    rows = Rows(table, f.ZONES, log)
    if len(rows) == 0:
        rows.error(None, tr("it has no features"), tr("Draw the zones first, or choose another layer."))
    rows.check_ids(unique=False)
    ids = sorted(set(rows.ids.tolist()), key=lambda name: (values.natural_order(name), name))
    number = {name: index for index, name in enumerate(ids)}
    row_zone = np.array([number[name] for name in rows.ids], dtype=int)
    polygons, row = parts_of(read_polygons(rows), POLYGON)
    shapely.prepare(polygons)

    a, b = shapely.STRtree(polygons).query(polygons, predicate="intersects")
    a, b = a[a < b], b[a < b]
    inner = ~shapely.touches(polygons[a], polygons[b])
    a, b = a[inner], b[inner]
    own = row_zone[row[a]] == row_zone[row[b]]
    cores = shapely.buffer(shapely.intersection(polygons[a[~own]], polygons[b[~own]]), -_SLIVER / 2)
    for first, second, core in zip(row[a[~own]], row[b[~own]], cores):
        if not core.is_empty:
            rows.error(
                [first],
                tr("the zone overlaps zone {zone}", zone=rows.ids[second]),
                tr("Redraw one of them so that they only touch."),
                shapely.get_coordinates(core.representative_point()),
            )
    return Zones(rows, objects(ids), row_zone, polygons, row_zone[row], np.unique(row_zone[row[a[own]]]))
