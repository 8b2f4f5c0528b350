"""What the runs inside QGIS share: those of Processing and those of the panel."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ..engine.base import fields as f
from ..engine.base.findings import Log
from ..engine.base.tables.table import Results, Table
from ..engine.network.terrain import Terrain
from ..jobs import Job
from ..jobs.run import Run
from .crs import QgisEarth
from .reading import Source, from_table
from .terrain import Dem
from .writing import Output, new_layer, with_results


class LayerRun(Run):
    def __init__(self, job: Job, given: Mapping[str, Any], log: Log, context: QgsCoordinateTransformContext) -> None:
        super().__init__(job, given, log)
        self.earth = QgisEarth(context)
        self.sources: dict[str, Source] = {}

    def read_terrain(self, dem: Dem, metres_per_unit: float) -> Terrain:
        return dem.terrain(self.plane, self.log, metres_per_unit)

    def output(self, schema: f.Schema, results: Results) -> Output:
        if schema.name in results.layers:
            crs = next((source.crs for source in self.sources.values()), self["CRS"] or QgsCoordinateReferenceSystem())
            return new_layer(results.layers[schema.name], self.plane, crs)
        role = "lines" if schema == f.PIPES and "lines" in self.sources else schema.name
        source = self.sources.get(role) or from_table(Table(schema.name, {}, []), {})
        return with_results(source, schema, results, self.plane)
