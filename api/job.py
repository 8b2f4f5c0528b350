"""One calculation: its inputs on the plane, its log, and its result."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyproj

from ..documents.report.blocks import Report
from ..documents.report.writing import reporting
from ..engine import fields as f
from ..engine.arrays import Floats
from ..engine.findings import Finding, Log, describe, refusal
from ..engine.tables.plane import flatten
from ..engine.tables.table import Results
from ..engine.terrain import Terrain
from ..i18n import tr
from . import frames

Fields = Mapping[str, Mapping[str, str]]


class WaterMainsWarning(UserWarning):
    """Something to know before relying on the result."""


@dataclass(frozen=True)
class Result:
    """The layers of a calculation, which are also its attributes: ``result.nodes``, ``result.loops``."""

    layers: dict[str, pd.DataFrame] = field(repr=False)
    dictating_node: str
    notes: list[str]
    findings: list[Finding]
    figures: dict[str, float] = field(default_factory=dict)  # by key

    def __getattr__(self, name: str) -> pd.DataFrame:
        try:
            return self.__dict__["layers"][name]
        except KeyError:
            raise AttributeError(f"this result has no layer {name!r}") from None


class Job:
    def __init__(self, sources: Mapping[f.Schema, Any], fields: Fields | None) -> None:
        self.log, self.title = Log(), ""
        self.frames = {
            schema.name: frames.load(source, schema, self.log)
            for schema, source in sources.items()
            if source is not None
        }
        tables = {
            name: frames.as_table(frame, name, (fields or {}).get(name, {})) for name, frame in self.frames.items()
        }
        self.tables, self.plane = flatten(tables, frames.transform, self.log)

    def terrain(self, dem: Any, factor: float) -> Terrain | None:
        if dem is None:
            return None
        try:
            import rasterio
        except ImportError:
            raise refusal("", tr("reading a DEM needs the library rasterio"), "pip install rasterio") from None
        try:
            with rasterio.open(dem) as raster:
                crs = frames.on_earth(pyproj.CRS(raster.crs.to_wkt()) if raster.crs else None)
                pixel = np.array([raster.xy(raster.height // 2, raster.width // 2 + step) for step in (0, 1)])
        except rasterio.errors.RasterioError as error:
            raise refusal(Path(dem).stem, str(error).rstrip("."), tr("Choose another layer.")) from error

        def sample(xy: Floats) -> Floats:
            with rasterio.open(dem) as raster:
                column, row = ~raster.transform * tuple(self.plane.off(xy, crs).T)
                inside = (row >= 0) & (row < raster.height) & (column >= 0) & (column < raster.width)
                levels = np.full(len(xy), np.nan)
                if inside.any():
                    row, column = row[inside].astype(int), column[inside].astype(int)
                    window = ((row.min(), row.max() + 1), (column.min(), column.max() + 1))
                    cells = raster.read(1, window=window, masked=True)[row - row.min(), column - column.min()]
                    levels[inside] = cells.astype(float).filled(np.nan) * raster.scales[0] + raster.offsets[0]
                return levels

        cell = float(np.linalg.norm(np.diff(self.plane.onto(pixel, crs), axis=0)))
        return Terrain(Path(dem).stem, sample, cell if np.isfinite(cell) else 1.0, factor)

    def reporting(self, build: Callable[[str], Report], path: Any, template: Any) -> AbstractContextManager[None]:
        """Draft the report if there is a path, and keep it if the block succeeds. `build` takes the project's name."""
        if not path:
            return nullcontext()
        return reporting(
            lambda: build(self.title or Path(path).stem), Path(path), self.log, template and Path(template)
        )

    def result(self, results: Results, *schemas: f.Schema, warn: bool = True) -> Result:
        layers = {name: frames.new_frame(layer, self.plane) for name, layer in results.layers.items()}
        for schema in schemas:
            role = "lines" if schema == f.PIPES and "lines" in self.frames else schema.name
            layers[schema.name] = frames.with_results(
                self.frames.get(role, pd.DataFrame()), schema, results, self.plane
            )
        result = Result(layers, results.dictating_node, self.log.notes, self.log.findings, dict(results.figures))
        return reported(result, self.log) if warn else result


def reported(result: Result, log: Log) -> Result:
    for line in describe(log.warnings):
        warnings.warn(line, WaterMainsWarning, stacklevel=4)
    return result
