"""A project carried through to construction: calculated afresh, so that no drawing shows stale figures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from .. import fields as f
from ..design.chain import Design
from ..design.results import design_results, with_columns, work_out
from ..design.works import is_a_design
from ..findings import Log
from ..settings import Settings
from ..steps import calculate
from ..tables.table import Columns, Results, Table
from ..terrain import Terrain
from .works import Construction


@dataclass(frozen=True)
class Detailed:
    built: Construction
    results: Results
    design: Design | None

    def cases(self) -> dict[str, tuple[Columns, Columns]]:
        """The results at the nodes and in the pipes, by the case's title."""
        if self.design is None:
            return {tr("Balance"): (self.results.columns["nodes"], self.results.columns["pipes"])}

        def of(schema: f.Schema, name: str) -> Columns:
            columns = self.results.layers[schema.name].columns
            return {field: cells[np.flatnonzero(columns[f.LOAD_CASE] == name)] for field, cells in columns.items()}

        solved = self.design.sized.solved
        return {str(x.case.title): (of(f.CASE_NODES, name), of(f.CASE_PIPES, name)) for name, x in solved.items()}


def detail(tables: Mapping[str, Table], terrain: Terrain | None, settings: Settings, log: Log) -> Detailed:
    design = work_out("report", tables, settings, log) if is_a_design(tables) else None
    wanted = [schema.name for schema in f.DERIVED_LAYERS]
    results = design_results(design) if design else calculate(tables, settings, wanted, log)
    built = Construction(with_columns(tables, results), terrain, settings, log)
    return Detailed(built, built.add_to(results), design)
