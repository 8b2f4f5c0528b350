"""Lines that are drawn twice, wholly or in part."""

from __future__ import annotations

import numpy as np
import shapely

from ...i18n import tr
from ..base import fields as f
from ..base.arrays import Flags, Ints, Shapes
from ..base.findings import REPAIR
from ..base.tables.rows import Rows
from ..base.tables.shapes import TOUCHING, coordinates
from .model import components

_SAME_LINE = 1.0  # m: however wide the tolerance, lines further apart than this are two pipes


def _alongside(shapes: Shapes, reach: float) -> dict[int, list[int]]:
    """For each line, the others that lie wholly within the reach of it."""
    middles = shapely.line_interpolate_point(shapes, 0.5, normalized=True)
    xy = coordinates(middles)
    inner, outer = shapely.STRtree(shapes).query(shapely.linestrings(np.stack([xy - reach, xy + reach], axis=1)))
    inner, outer = inner[inner != outer], outer[inner != outer]
    for points in (middles, shapely.get_point(shapes, 0), shapely.get_point(shapes, -1)):
        near = shapely.distance(points[inner], shapes[outer]) <= reach
        inner, outer = inner[near], outer[near]
    covered = shapely.covers(shapely.buffer(shapes[outer], 1.01 * reach), shapes[inner])
    found: dict[int, list[int]] = {}
    for line, other in zip(outer[covered].tolist(), inner[covered].tolist()):
        found.setdefault(line, []).append(other)
    return found


def not_doubled(shapes: Shapes, lines: Rows, row: Ints, tolerance: float, nodes: Ints | None = None) -> Flags:
    """Which to keep. A line goes if others of its size and material run along it and join its `nodes`.

    Before there are nodes, one other must run along the whole of it. The better described stays.
    """
    reach, keep = max(min(tolerance, _SAME_LINE), TOUCHING), np.ones(len(shapes), dtype=bool)
    alongside = _alongside(shapes, reach)
    if not alongside:
        return keep
    facts = np.column_stack([lines.texts(field) for field in (f.DN, f.D_INNER, f.MATERIAL)])[row]
    for line in sorted(alongside, key=lambda line: ((facts[line] == "").sum(), row[line], line), reverse=True):
        others = [x for x in alongside[line] if keep[x] and ((facts[line] == facts[x]) | (facts[line] == "")).all()]
        if nodes is None:
            others = [x for x in others if line in alongside.get(x, ()) and shapes[line].length > 4 * tolerance]
        elif others:
            own, ends = np.unique(nodes[[line, *others]].ravel(), return_inverse=True)
            part = components(len(own), ends[2::2], ends[3::2])
            others *= bool(part[ends[0]] == part[ends[1]])
        if others:
            keep[line] = False
            place = coordinates(shapely.line_interpolate_point(shapes[[line]], 0.5, normalized=True))
            details = [tr("pipe {pipe}", pipe=lines.ids[row[others[0]]])]
            lines.report(REPAIR, row[[line]], tr("left out where it was drawn over another"), "", place, details)
    return keep
