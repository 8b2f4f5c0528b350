"""One run of an algorithm: its parameters as the engine's input."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from ..documents import geopackage
from ..documents.drawing import Sheet
from ..documents.files import refuse_to_replace
from ..documents.report.blocks import Report
from ..documents.report.writing import reporting
from ..documents.sheet_form import Form
from ..documents.sheets import drafting
from ..documents.spreadsheets import read_spreadsheet
from ..engine import fields as f
from ..engine.findings import Log, refusal
from ..engine.settings import CHOICES, LABELS, RANGES, Settings
from ..engine.tables.plane import Plane, flatten
from ..engine.tables.table import Results, Table
from ..engine.terrain import Terrain
from ..i18n import LANGUAGES, tr
from ..layers import compat
from ..layers.crs import transformer
from ..layers.project import read_layers
from ..layers.reading import Source, file_of, from_table, in_its_own_encoding, read_features
from ..layers.terrain import Dem
from ..layers.writing import Output, new_layer, with_results
from .base import FORM_PAPERS, TITLE_BLOCK, Algorithm, field_parameter, spreadsheet
from .sinks import Sinks

Step = Callable[[dict[str, Table], Settings, Collection[str], Log], Results]


class Run:
    plane: Plane

    def __init__(
        self, algorithm: Algorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self.algorithm, self.parameters, self.context, self.log = algorithm, parameters, context, log
        self.sources: dict[str, Source] = {}
        self.input_files: set[Path] = set()

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not (value is None or isinstance(value, QVariant) or (isinstance(value, str) and not value))

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def language(self) -> str | None:
        return self.choice("LANGUAGE", [None, *LANGUAGES])

    def choice(self, name: str, values: Collection[Any]) -> Any:
        return list(values)[self.algorithm.parameterAsEnum(self.parameters, name, self.context)]

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        if self.given(name) and not crs.isValid() and self.text(name) not in ("ProjectCrs", ""):
            raise refusal("", tr("the CRS “{crs}” is unknown", crs=self.text(name)), tr("Give one such as EPSG:32635."))
        return crs

    def input_file(self, name: str) -> Path:
        return Path(self.algorithm.parameterAsFile(self.parameters, name, self.context).partition("|")[0])

    def output_file(self, name: str) -> Path:
        return Path(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context))

    def settings(self, base: Settings | None = None) -> Settings:
        """The settings, with those that were given as parameters in their place."""
        given: dict[str, Any] = {}
        for setting in LABELS:
            name = setting.upper()
            if self.algorithm.parameterDefinition(name) and self.given(name):
                read = self.number if setting in RANGES else self.text
                given[setting] = self.choice(name, CHOICES[setting]) if setting in CHOICES else read(name)
        return (base or Settings()).changed(**given)

    def form(self, name: str) -> Form:
        title, *others = map(self.text, TITLE_BLOCK)
        return Form(self.choice("PAPER", FORM_PAPERS), title or name, *others)

    def terrain(self) -> Terrain | None:
        if not self.given("DEM"):
            return None
        layer = self.algorithm.parameterAsRasterLayer(self.parameters, "DEM", self.context)
        if layer is None:
            raise refusal("", self.algorithm.invalidRasterError(self.parameters, "DEM"), tr("Choose another layer."))
        return Dem(layer).terrain(self.plane, self.log, self.number("DEM_FACTOR"))

    def read(self) -> dict[str, Table]:
        """The input layers, on the plane."""
        for number, (name, schema) in enumerate(self.algorithm.layers.items()):
            self.log.progress(30 * number / len(self.algorithm.layers))
            if self.given(name):
                self.sources[schema.name] = self._source(name, schema)
        return self.flatten()

    def read_project(self, path: Path, *, whole: bool = True) -> tuple[dict[str, Table], Settings]:
        """A project's layers on the plane, and its settings with the parameters laid over them.

        One that need not be `whole` may lack a network.
        """
        rows = geopackage.read_settings(path)
        settings = self.settings(Settings.from_rows(rows))
        self.sources = read_layers(path, rows, self.log, whole=whole)
        self.input_files.add(path.resolve())
        for name, schema in self.algorithm.layers.items():
            if self.given(name):
                self.sources[schema.name] = self._source(name, schema)
        return self.flatten(), settings

    def protect_inputs(self, output: Path, *others: Path) -> None:
        refuse_to_replace(output, self.input_files | {path.resolve() for path in others})

    @contextmanager
    def reporting(self, build: Callable[[str], Report], name: str = "REPORT") -> Iterator[dict[str, str]]:
        """Draft the report if it is asked for, and keep it if the block succeeds. `build` takes the project's name."""
        if not self.given(name):
            yield {}
            return
        path, template = self.output_file(name), self.input_file("TEMPLATE") if self.given("TEMPLATE") else None
        self.protect_inputs(path, *filter(None, [template]))
        title = self.input_file("PROJECT").stem if self.given("PROJECT") else path.stem
        with reporting(lambda: build(title), path, self.log, template):
            yield {name: str(path)}

    @contextmanager
    def drawing(self, name: str, draw: Callable[[Form], Sequence[Sheet]]) -> Iterator[dict[str, str]]:
        """Draft the sheets if they are asked for, and keep them if the block succeeds."""
        if not self.given(name):
            yield {}
            return
        self.protect_inputs(path := self.output_file(name))
        with drafting(lambda: draw(self.form("")), path, self.log):
            yield {name: str(path)}

    def flatten(self) -> dict[str, Table]:
        plain = [schema.name for schema in self.algorithm.layers.values() if schema.shape is None]
        tables = {role: replace(x.table, shapes=None) if role in plain else x.table for role, x in self.sources.items()}
        tables, self.plane = flatten(tables, transformer(self.context.transformContext()), self.log)
        self.log.progress(30)
        return tables

    def _source(self, name: str, schema: f.Schema) -> Source:
        chosen = {field.name: field_parameter(schema, field) for field in schema.inputs}
        mapping = {field: self.text(parameter) for field, parameter in chosen.items() if self.given(parameter)}
        value = self.parameters[name]
        layer = None if spreadsheet(value) else self._layer(name)
        if layer is not None and (file := file_of(layer)):
            self.input_files.add(file[0].resolve())
        if sheet := spreadsheet(value) or (layer is not None and self._whole_spreadsheet(layer, value)):
            self.input_files.add(sheet[0].resolve())
            return from_table(read_spreadsheet(sheet[0], schema, self.log, sheet[1]), mapping)
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise refusal("", self.algorithm.invalidSourceError(self.parameters, name), tr("Choose another layer."))
        features = source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)
        if layer is not None and (decoded := in_its_own_encoding(layer, self.log)) is not layer:
            request = QgsFeatureRequest().setFilterFids([feature.id() for feature in features])
            source, features = decoded, decoded.getFeatures(request)
        title = schema.name if layer is None or layer.name() in ("", "output") else layer.name()
        return read_features(title, source, features, self.log, mapping)

    def _layer(self, name: str) -> QgsVectorLayer | None:
        value = self.parameters[name]
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            layer = QgsProcessingUtils.mapLayerFromString(str(value.source.staticValue()), self.context)
            return layer if isinstance(layer, QgsVectorLayer) else None
        return self.algorithm.parameterAsVectorLayer(self.parameters, name, self.context)

    @staticmethod
    def _whole_spreadsheet(layer: QgsVectorLayer, value: Any) -> tuple[Path, str] | None:
        """A table that was dropped into QGIS, which takes its first row for the header whatever it holds."""
        partial = isinstance(value, QgsProcessingFeatureSourceDefinition) or layer.subsetString() or layer.isModified()
        joined = layer.fields().count() != layer.dataProvider().fields().count()
        return None if layer.isSpatial() or partial or joined else spreadsheet(layer.source())

    def output(self, schema: f.Schema, results: Results) -> Output:
        if schema.name in results.layers:
            crs = next((source.crs for source in self.sources.values()), QgsCoordinateReferenceSystem())
            return new_layer(results.layers[schema.name], self.plane, crs)
        role = "lines" if schema == f.PIPES and "lines" in self.sources else schema.name
        source = self.sources.get(role) or from_table(Table(schema.name, {}, []), {})
        return with_results(source, schema, results, self.plane)

    def sinks(self) -> Sinks:
        return Sinks(self.algorithm, self.parameters, self.context, self.input_files)

    def optional(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def step(self, step: Step) -> tuple[Results, dict[str, Any]]:
        """Read the layers, calculate, and write the sinks that were asked for."""
        settings, tables = self.settings(), self.read()
        sinks = self.sinks()
        results = step(tables, settings, [schema.name for schema in sinks.schemas.values()], self.log)
        del tables
        return results, self.write(sinks, results)

    def write(self, sinks: Sinks, results: Results) -> dict[str, Any]:
        return sinks.write(lambda schema: self.output(schema, results), self.log)
