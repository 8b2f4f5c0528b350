"""Project GeoPackages without QGIS."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio

from ..documents import geopackage
from ..documents.files import cannot_write
from ..engine import fields as f
from ..engine import purposes
from ..engine.findings import Log
from ..engine.settings import Settings, field_mapping
from ..engine.tables.table import Results
from ..styles import style_path
from . import frames
from .job import Job, Result

_GEOMETRY_TYPES = {f.POINT: "Point", f.LINE: "LineString", f.LINES_AS_ONE: "MultiLineString", f.POLYGON: "MultiPolygon"}


@dataclass(frozen=True)
class Project:
    layers: dict[str, pd.DataFrame]  # the input layers that it has
    settings: Settings
    fields: dict[str, dict[str, str]]  # those chosen by hand


def sample_path(name: str = "town") -> Path:
    """The project of a sample: "town", "streets" (the town with distribution lines), "village", "house" or "sewer"."""
    return Path(__file__).parent.parent / "sample_data" / f"{name}.gpkg"


def read_project(path: str | Path, *, whole: bool = True) -> Project:
    """One that need not be `whole` may lack a network."""
    names, rows = (
        (geopackage.project_layers if whole else geopackage.layer_names)(Path(path)),
        geopackage.read_settings(Path(path)),
    )
    settings, present = Settings.from_rows(rows), [schema for schema in f.INPUT_LAYERS if schema.name in names]
    layers = {schema.name: frames.load(f"{path}|layername={names[schema.name]}", schema, Log()) for schema in present}
    return Project(layers, settings, {schema.name: field_mapping(rows, schema.name) for schema in present})


class ProjectJob(Job):
    def __init__(
        self,
        path: str | Path,
        settings: Mapping[str, Any],
        *,
        whole: bool = True,
        more: Mapping[f.Schema, Any] | None = None,
    ) -> None:
        read = read_project(path, whole=whole)
        self.path, self.settings = Path(path), read.settings.changed(**settings)
        super().__init__(
            {schema: read.layers.get(schema.name) for schema in f.INPUT_LAYERS} | dict(more or {}), read.fields
        )
        self.title = self.path.stem

    def finish(self, results: Results, output: str | Path | None) -> Result:
        result = self.result(results, *(schema for schema in f.INPUT_LAYERS if schema.name in results.columns))
        if output is not None:
            layers = {schema: result.layers[schema.name] for schema in f.PROJECT_LAYERS if schema.name in result.layers}
            write_project(self.path, Path(output), layers, self.settings)
        return result


def calculate(project: str | Path, output: str | Path | None = None, **settings: Any) -> Result:
    """Lengths, demands and balance of a project. With `output`, also writes a copy of it with the results."""
    job = ProjectJob(project, settings)
    return job.finish(purposes.calculate(job.tables, job.settings, job.log), output)


def write_project(
    original: Path | None, target: Path, layers: dict[f.Schema, pd.DataFrame], settings: Settings
) -> None:
    with geopackage.revised(original, target) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        names, styled = (
            (geopackage.layer_names(draft), geopackage.default_styles_are_ours(draft)) if original else ({}, {})
        )
        unused = [x for x in f.CONSTRUCTION_RESULTS if x.name not in names]
        layers = {schema: frame for schema, frame in layers.items() if len(frame) or schema not in unused}
        for schema, frame in layers.items():
            kind = _GEOMETRY_TYPES.get(schema.shape or "") if schema in f.RESULT_LAYERS else None
            keyed = frame.reset_index() if frame.index.name == "fid" and "fid" not in frame.columns else frame
            try:
                name = names.get(schema.name, schema.name)
                multi = kind == "MultiPolygon" or None
                pyogrio.write_dataframe(keyed, draft, layer=name, geometry_type=kind, promote_to_multi=multi)
            except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
                raise cannot_write(target, error) from error
        geopackage.write_settings(draft, settings.as_rows())
        plain = {names.get(schema.name, schema.name): style_path(schema.name) for schema in layers}
        missing = {name: path for name, path in plain.items() if name not in styled and path.exists()}
        geopackage.write_styles(draft, {name: path.read_text(encoding="utf-8") for name, path in missing.items()})
