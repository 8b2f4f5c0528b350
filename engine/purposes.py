"""Calculates a project of any purpose: a town's network, a building, or a sewer."""

from __future__ import annotations

from collections.abc import Mapping

from ..i18n import tr
from . import fields as f
from . import steps
from .building.drainage import drainage
from .building.supply import Supply
from .findings import Log
from .fingerprint import with_stamp
from .settings import Settings
from .sewer.design import Sewer
from .sewer.manholes import Manholes
from .tables.table import Results, Table
from .terrain import Terrain


def calculate(tables: Mapping[str, Table], settings: Settings, log: Log, terrain: Terrain | None = None) -> Results:
    purpose = settings.option("purpose")
    if purpose == "town":
        return steps.calculate(tables, settings, [schema.name for schema in f.DERIVED_LAYERS], log)
    if purpose == "sewer":
        sewer = Sewer(tables, terrain, settings, log)
        return with_stamp(Manholes(sewer).add_to(sewer.results()), tables, settings)
    results = Supply(tables, settings, log).results()
    note = tr("Peak flow {peak_flow:.2f} L/s. Head required {required_head:.2f} m. Meter DN {meter_dn:g}.")
    log.notes.insert(0, note.format(**results.figures))
    if any(tables.get(schema.name) for schema in f.DRAINAGE):
        results.columns |= drainage(tables, settings, log).columns
    return with_stamp(results, tables, settings)
