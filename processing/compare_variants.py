from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterMultipleLayers

from ..engine import fields as f
from ..engine.design.options import OPTIONS
from ..i18n import later, tr
from ..layers import compat
from .base import Algorithm

if TYPE_CHECKING:
    from .run import Run


class CompareVariants(Algorithm):
    ID = "comparevariants"
    TITLE = later("Compare variants")
    GROUP = "design"
    HELP = (
        later(
            "Compares projects, with their diameters as they stand, by the discounted cost of pipes, energy and upkeep."
        ),
        later(
            "It needs the price of energy, and prices of pipes from the pipe catalogue or from the formula a + b·d^α."
        ),
    )

    def define(self) -> None:
        files = compat.enum("ProcessingSourceType.File", "QgsProcessing.SourceType.TypeFile")
        self.add(QgsProcessingParameterMultipleLayers("PROJECTS", tr("Projects"), files))
        for name, option in OPTIONS.items():
            if option.step == "costs":
                self.add_setting(name, advanced=name not in ("tariff", "price_factor"), override=True)
        self.add_sink("OUTPUT", f.VARIANTS)
        self.addOutput(QgsProcessingOutputString("CHEAPEST", tr("The cheapest that passes every check")))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..engine.design.results import variants_layer, work_out
        from ..engine.tables.table import Results
        from .sinks import Sinks

        paths = [Path(name) for name in self.parameterAsFileList(run.parameters, "PROJECTS", run.context)]
        sinks = Sinks(self, run.parameters, run.context, {path.resolve() for path in paths})
        layer, cheapest = variants_layer(
            {str(path): work_out("costs", *run.read_project(path), run.log) for path in paths}
        )
        results = Results(layers={f.VARIANTS.name: layer})
        return sinks.write(lambda schema: run.output(schema, results), run.log) | {"CHEAPEST": cheapest}
