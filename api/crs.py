"""What pyproj knows of CRSs."""

from __future__ import annotations

from typing import Any

import numpy as np
import pyproj

from ..engine.base.arrays import Floats
from ..engine.base.findings import refusal
from ..engine.base.tables.plane import Domain
from ..i18n import tr


def on_earth(crs: pyproj.CRS | None) -> pyproj.CRS | None:
    return None if crs is None or crs.is_engineering or crs.name.lower().startswith("undefined") else crs


class ProjEarth:
    def transform(self, xy: Floats, source: Any, target: Any) -> Floats:
        try:
            return np.column_stack(
                pyproj.Transformer.from_crs(source, target, always_xy=True).transform(*xy.T.tolist())
            )
        except pyproj.exceptions.ProjError:
            return np.full_like(xy, np.inf)

    def crs(self, given: Any) -> pyproj.CRS | None:
        try:
            return on_earth(pyproj.CRS(given))
        except pyproj.exceptions.CRSError:
            raise refusal("", tr("the CRS “{crs}” is unknown", crs=given), tr("Give one such as EPSG:32635.")) from None

    def domain(self, crs: pyproj.CRS) -> Domain | None:
        if not crs.is_projected:
            return None
        plain = crs.source_crs if crs.is_bound else crs.sub_crs_list[0] if crs.is_compound else crs
        method = getattr(plain.coordinate_operation, "method_name", "")
        for_maps = method.startswith(("Mercator", "Popular", "Equidistant Cylindrical"))
        return Domain(
            plain.area_of_use and plain.area_of_use.bounds, plain.axis_info[0].unit_conversion_factor, for_maps
        )
