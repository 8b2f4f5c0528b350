"""What algorithms that write a project share: writing it whole, and loading its layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ..engine import fields as f
from ..i18n import tr
from .base import Algorithm

if TYPE_CHECKING:
    from ..engine.settings import Settings
    from ..engine.tables.plane import Plane
    from ..engine.tables.table import NewLayer, Results
    from ..layers.writing import Output
    from .run import Run

_FILTER = "GeoPackage (*.gpkg)"


class ProjectAlgorithm(Algorithm):
    GROUP = "project"
    _to_load: Path | None = None

    def add_project_input(self) -> None:
        self.add(QgsProcessingParameterFile("PROJECT", tr("Project"), fileFilter=_FILTER))

    def add_hour(self, *, advanced: bool = False) -> None:
        self.add_number("HOUR", tr("Hour of the simulation"), 0.0, 0.0, 1e5, advanced=advanced)

    def add_project_output(self, label: str) -> None:
        self.add(QgsProcessingParameterBoolean("LOAD", tr("Open its layers when done"), True))
        self.add(QgsProcessingParameterFileDestination("OUTPUT", label, _FILTER))
        for schema in (f.NODES, f.PIPES):  # for the next step of a model
            self.addOutput(QgsProcessingOutputVectorLayer(f"OUTPUT_{schema.name.upper()}", tr(schema.label)))

    def write_results(self, run: Run, results: Results, settings: Settings) -> dict[str, Any]:
        changed = [schema for schema in f.PROJECT_LAYERS if schema.name in (*results.columns, *results.layers)]
        layers = {schema: run.output(schema, results) for schema in changed}
        return self.write_project(run, run.input_file("PROJECT"), layers, settings.as_rows())

    def write_model(
        self,
        run: Run,
        made: Iterable[NewLayer],
        settings: Settings,
        plane: Plane,
        crs: QgsCoordinateReferenceSystem,
        kept: Mapping[f.Schema, Output] | None = None,
    ) -> dict[str, Any]:
        """A new project of these layers, with empty ones for the rest that a simulation uses."""
        from ..layers.writing import empty_layer, new_layer

        usual = (f.ZONES, f.PIPE_CATALOGUE, *f.OPERATION_INPUTS, *f.DERIVED_LAYERS, *f.OPERATION_RESULTS)
        layers = {schema: empty_layer(schema, crs) for schema in usual} | dict(kept or {})
        layers |= {layer.schema: new_layer(layer, plane, crs) for layer in made}
        return self.write_project(run, None, layers, settings.as_rows())

    def write_project(
        self, run: Run, original: Path | None, layers: Mapping[f.Schema, Output], settings: Mapping[str, str]
    ) -> dict[str, Any]:
        """A copy of the original with these layers and settings in it."""
        from ..documents import geopackage
        from ..layers.project import write_layer
        from .loading import save_styles

        target = run.output_file("OUTPUT")
        with geopackage.revised(original, target) as draft:
            existing = geopackage.layer_names(draft) if original else {}
            empty = geopackage.empty_layers(draft) if original else set()
            empty |= {x.name for x in f.CONSTRUCTION_RESULTS if original and x.name not in existing}
            layers = {schema: output for schema, output in layers.items() if len(output) or schema.name not in empty}
            for number, (schema, output) in enumerate(layers.items()):
                run.log.progress(75 + 22 * number / len(layers))
                write_layer(draft, existing.get(schema.name, schema.name), output, run.log)
            geopackage.write_settings(draft, settings)
            names = geopackage.layer_names(draft)
            save_styles(draft, layers)
            run.log.progress()
        self._to_load = target if run.flag("LOAD") else None
        layer_outputs = {
            f"OUTPUT_{name.upper()}": f"{target}|layername={names[name]}"
            for name in ("nodes", "pipes")
            if name in names
        }
        return {"OUTPUT": str(target)} | layer_outputs

    def postProcessAlgorithm(self, context: QgsProcessingContext, _feedback: Any) -> dict[str, Any]:
        if self._to_load is not None and context.project() is not None:
            from .loading import load_on_completion

            load_on_completion(self._to_load, context)
        return {}
