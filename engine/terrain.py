"""Ground levels from a terrain model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .arrays import Floats

_LOWEST, _HIGHEST = -500.0, 9000.0  # m: beyond these a value stands for no data, declared or not
_NO_DATA = (-999, 9999)
_FAR_FROM_ZERO = 5.0  # m


@dataclass(frozen=True)
class Terrain:
    name: str
    sample: Callable[[Floats], Floats]  # levels at x, y of the plane; NaN where there is none
    cell: float = 1.0  # m
    metres_per_unit: float = 1.0

    def levels(self, xy: Floats) -> Floats:
        """Levels in m, and NaN on no-data. Zeros that stand apart from all the other levels are no-data too."""
        levels = self.sample(xy)
        levels = np.where(np.isin(levels, _NO_DATA), np.nan, levels * self.metres_per_unit)
        levels[~((levels > _LOWEST) & (levels < _HIGHEST))] = np.nan
        if not (np.abs(levels[levels != 0]) < _FAR_FROM_ZERO).any():
            levels[levels == 0] = np.nan
        return levels
