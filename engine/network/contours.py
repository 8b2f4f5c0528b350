"""Contours of a value that is known at the corners of triangles, and linear within them."""

from __future__ import annotations

import numpy as np
import shapely

from ..base import fields as f
from ..base.arrays import Floats, Ints, ranges
from ..base.tables.table import NewLayer
from .model import components

_LEVELS = 15
_MOST_LEVELS = 500


def round_step(span: float, count: int) -> float:
    """The least of 1, 2 or 5 × 10ⁿ that divides the span into at most `count` steps."""
    decade = 10.0 ** np.floor(np.log10(span / count))
    return float(next(decade * factor for factor in (1, 2, 5, 10) if decade * factor * count >= span))


def _usual_span(triangles: Ints, value: Floats) -> float:
    """Within one unbroken patch, since the leaps between pressure zones need no contours."""
    part = components(len(value), triangles[:, :2].ravel(), triangles[:, 1:].ravel())[triangles[:, 0]]
    sizes = np.bincount(part)
    largest = np.argsort(-sizes)[:10]
    largest = largest[sizes[largest] > 0]
    spans = [np.ptp(np.percentile(value[triangles[part == own]], (1, 99))) for own in largest]
    return float(np.average(spans, weights=sizes[largest]))


def contours_layer(
    schema: f.Schema, xy: Floats, triangles: Ints, value: Floats, step: float, shortest: float
) -> NewLayer:
    triangles = triangles[~np.isnan(value[triangles]).any(axis=1)]
    span = float(np.ptp(value[triangles])) if len(triangles) else 0.0
    if span < 0.01:
        return NewLayer.empty(schema)
    step = (
        max(step, round_step(span, _MOST_LEVELS))
        if step
        else round_step(max(_usual_span(triangles, value), span / 20), _LEVELS)
    )
    # Corners by rising value, so that neighbours cut their common edge at exactly the same point.
    triangles = np.take_along_axis(triangles, np.argsort(value[triangles], axis=1), axis=1)
    height = value / step
    lowest, highest = (np.floor(height[triangles[:, corner]]).astype(int) for corner in (0, 2))
    level, triangle = ranges(lowest + 1, highest - lowest)
    order = np.argsort(level, kind="stable")
    level, (low, middle, high) = level[order], triangles[triangle[order]].T

    def cut(a: Ints, b: Ints) -> Floats:
        share = ((level - height[a]) / (height[b] - height[a]))[:, None]
        return xy[a] * (1 - share) + xy[b] * share

    below = level <= height[middle]
    ends = np.stack([cut(low, high), cut(np.where(below, low, middle), np.where(below, middle, high))], axis=1)
    levels, group = np.unique(level, return_inverse=True)
    merged = np.empty(0, dtype=object)
    if len(level):
        merged = shapely.line_merge(shapely.multilinestrings(shapely.linestrings(ends), indices=group))
    lines, owner = shapely.get_parts(merged, return_index=True)
    kept = shapely.length(lines) > shortest
    return NewLayer(schema, {f.LEVEL: (levels[owner[kept]] * step).round(6)}, lines[kept])
