from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ..engine import fields as f
from ..engine.findings import describe
from ..i18n import later, tr
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class CheckNetwork(Algorithm):
    ID = "checknetwork"
    TITLE = later("Check network")
    HELP = (
        later("Maps every error that would stop a calculation, each with its cause and remedy."),
        later("It also warns of dead ends over 200 m, pipes over 1000 m and diameters under the least allowed."),
    )

    def define(self) -> None:
        self.add_layer(f.NODES, *f.NODE_INPUTS)
        self.add_layer(f.PIPES, *f.PIPE_INPUTS)
        self.add_layer(f.ZONES, *f.ZONE_INPUTS, optional=True)
        self.add_setting("min_diameter")
        self.add_setting("law", advanced=True, override=True)
        self.add_layer(f.PIPE_CATALOGUE, optional=True, advanced=True)
        for name in ("reach", "diameter_unit"):
            self.add_setting(name, advanced=True)
        self.add_sink("OUTPUT", f.FINDINGS)
        self.addOutput(QgsProcessingOutputNumber("ERRORS", tr("Errors")))
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", tr("Warnings")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine import review
        from ..engine.tables.table import Results

        def step(tables: Any, settings: Any, *_unused: Any) -> Results:
            review.check_network(tables, settings if run.given("LAW") else review.likely_law(tables, settings), run.log)
            return Results(layers={f.FINDINGS.name: review.findings_layer(run.log.findings, tables)})

        outputs = run.step(step)[1]
        for error in describe(run.log.errors):
            run.log.note(error)
        return outputs | {"ERRORS": len(run.log.errors), "WARNINGS": len(run.log.warnings)}
